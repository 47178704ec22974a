package org.psml.engine.derive;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Site;
import org.psml.engine.base.Spelling;
import org.psml.engine.code.Fault;
import org.psml.engine.model.Origin;

/** Counts a run's work and stops it at the limits. Reused subtrees are charged like fresh ones. */
final class Budget {
  /** The end of the hint of each limit that can be raised. */
  static final String RAISE = "the limits can be raised (psml run --limits N)";

  private static final int MOST_LEVELS = 20_000;
  private static final int MOST_TERMINALS = 6_000_000;
  private static final long MOST_NODES = 50_000_000;
  private static final long MOST_STEPS = 150_000_000;
  private static final long MOST_CALLS = 250_000_000;
  private static final int NODES_PER_HEAP_CHECK = 20_000;

  /**
   * What a subtree used.
   *
   * @param terminals those that remain
   * @param peak the most terminals that it had at once
   */
  record Cost(long steps, long calls, long nodes, long terminals, long peak, int levels) {}

  final int mostTerminals;
  private final int mostLevels;
  private final long mostNodes;
  private final long mostSteps;
  private final long mostCalls;
  private final Run run;
  private long nextHeapCheck = NODES_PER_HEAP_CHECK;
  private long steps;
  private long calls;
  private long nodes;
  private long terminals;
  private long peak;
  private int level;
  private int deepest;

  /** A budget of {@code times} the usual limits. */
  Budget(Run run, int times) {
    this.run = run;
    mostTerminals = times * MOST_TERMINALS;
    mostLevels = times * MOST_LEVELS;
    mostNodes = times * MOST_NODES;
    mostSteps = times * MOST_STEPS;
    mostCalls = times * MOST_CALLS;
  }

  Fault past(Site site, String deed, @Nullable String hint) {
    return new Fault(
        site, "'" + (run.place.depth == 0 ? "main" : run.place.name()) + "' " + deed, hint);
  }

  void spend(long count, Site site) {
    run.cancellation.check();
    steps += count;
    if (steps > mostSteps) {
      throw past(
          site,
          "takes more than " + Spelling.count(mostSteps, "loop step"),
          "does this loop ever end? If so, " + RAISE);
    }
  }

  /** Goes one level of rules or methods deeper. */
  void descend(Origin origin) {
    run.cancellation.check();
    deepest = Math.max(deepest, ++level);
    if (level > mostLevels) {
      throw new Fault(
          origin.site(),
          "'"
              + origin.name()
              + "' is nested more than "
              + Spelling.count(mostLevels, "level")
              + " deep",
          "a recursion needs a condition that ends it");
    }
    if (++calls > mostCalls) {
      throw new Fault(
          origin.site(),
          "'" + origin.name() + "' takes the run past " + Spelling.count(mostCalls, "call"),
          "does this recursion ever end? If so, " + RAISE);
    }
  }

  void ascend() {
    level--;
  }

  void addNodes(long count, Site site) {
    nodes += count;
    if (nodes >= nextHeapCheck) {
      nextHeapCheck = nodes + NODES_PER_HEAP_CHECK;
      checkHeap();
    }
    if (nodes > mostNodes) {
      throw past(site, "takes the run past " + Spelling.count(mostNodes, "shape"), RAISE);
    }
  }

  /** Java itself gives up only after a long while of collecting a heap that is all but full. */
  private static void checkHeap() {
    if (isHeapFullerThan(0.93)) {
      System.gc();
      if (isHeapFullerThan(0.88)) {
        throw new OutOfMemoryError();
      }
    }
  }

  private static boolean isHeapFullerThan(double share) {
    Runtime java = Runtime.getRuntime();
    return (double) (java.totalMemory() - java.freeMemory()) > share * (double) java.maxMemory();
  }

  void addTerminal(Site site) {
    peak = Math.max(peak, ++terminals);
    if (terminals > mostTerminals) {
      throw past(site, "takes the model past " + Spelling.count(mostTerminals, "terminal"), RAISE);
    }
  }

  void removeTerminals(long count) {
    terminals -= count;
  }

  /** Starts measuring a subtree. The result is only for {@link #since}. */
  Cost mark() {
    Cost mark = new Cost(steps, calls, nodes, terminals, peak, deepest);
    peak = terminals;
    deepest = level;
    return mark;
  }

  Cost since(Cost mark) {
    Cost cost =
        new Cost(
            steps - mark.steps,
            calls - mark.calls,
            nodes - mark.nodes,
            terminals - mark.terminals,
            peak - mark.terminals,
            deepest - level);
    peak = Math.max(peak, mark.peak);
    deepest = Math.max(deepest, mark.levels);
    return cost;
  }

  /**
   * Whether a subtree fits. One that does not is derived, so that the error arises where it would.
   */
  boolean allows(Cost cost) {
    return steps + cost.steps <= mostSteps
        && calls + cost.calls <= mostCalls
        && nodes + cost.nodes <= mostNodes
        && terminals + cost.peak <= mostTerminals
        && level + cost.levels <= mostLevels;
  }

  void charge(Cost cost) {
    steps += cost.steps;
    calls += cost.calls;
    nodes += cost.nodes;
    peak = Math.max(peak, terminals + cost.peak);
    terminals += cost.terminals;
    deepest = Math.max(deepest, level + cost.levels);
  }
}
