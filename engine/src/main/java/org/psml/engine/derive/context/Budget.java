package org.psml.engine.derive.context;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Wording;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.model.Origin;

/** Counts a run's work and stops it at the limits. Reused subtrees are charged like fresh ones. */
public final class Budget {
  /** The end of the hint of each limit that can be raised. */
  public static final String RAISE = "the limits can be raised (psml run --limits N)";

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
  public record Cost(long steps, long calls, long nodes, long terminals, long peak, int levels) {}

  public final int maxTerminals;
  private final int maxLevels;
  private final long maxNodes;
  private final long maxSteps;
  private final long maxCalls;
  private final DerivationContext context;
  private long nextHeapCheck = NODES_PER_HEAP_CHECK;
  private long steps;
  private long calls;
  private long nodes;
  private long terminals;
  private long peak;
  private int level;
  private int deepest;

  /** A budget of {@code times} the usual limits. */
  Budget(DerivationContext context, int times) {
    this.context = context;
    maxTerminals = times * MOST_TERMINALS;
    maxLevels = times * MOST_LEVELS;
    maxNodes = times * MOST_NODES;
    maxSteps = times * MOST_STEPS;
    maxCalls = times * MOST_CALLS;
  }

  public ModelRuntimeError exceeded(CodeSite site, String problem, @Nullable String hint) {
    return new ModelRuntimeError(
        site,
        "'" + (context.activeNode.depth == 0 ? "main" : context.activeNode.name()) + "' " + problem,
        hint);
  }

  public void spend(long count, CodeSite site) {
    context.cancellation.check();
    steps += count;
    if (steps > maxSteps) {
      throw exceeded(
          site,
          "takes more than " + Wording.count(maxSteps, "loop step"),
          "does this loop ever end? If so, " + RAISE);
    }
  }

  /** Goes one level of rules or methods deeper. */
  public void descend(Origin origin) {
    context.cancellation.check();
    deepest = Math.max(deepest, ++level);
    if (level > maxLevels) {
      throw new ModelRuntimeError(
          origin.site(),
          "'"
              + origin.name()
              + "' is nested more than "
              + Wording.count(maxLevels, "level")
              + " deep",
          "a recursion needs a condition that ends it");
    }
    if (++calls > maxCalls) {
      throw new ModelRuntimeError(
          origin.site(),
          "'" + origin.name() + "' takes the run past " + Wording.count(maxCalls, "call"),
          "does this recursion ever end? If so, " + RAISE);
    }
  }

  public void ascend() {
    level--;
  }

  public void addNodes(long count, CodeSite site) {
    nodes += count;
    if (nodes >= nextHeapCheck) {
      nextHeapCheck = nodes + NODES_PER_HEAP_CHECK;
      checkHeap();
    }
    if (nodes > maxNodes) {
      throw exceeded(site, "takes the run past " + Wording.count(maxNodes, "shape"), RAISE);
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

  public void addTerminal(CodeSite site) {
    peak = Math.max(peak, ++terminals);
    if (terminals > maxTerminals) {
      throw exceeded(
          site, "takes the model past " + Wording.count(maxTerminals, "terminal"), RAISE);
    }
  }

  public void removeTerminals(long count) {
    terminals -= count;
  }

  /** Starts measuring a subtree. The result is only for {@link #since}. */
  public Cost mark() {
    Cost mark = new Cost(steps, calls, nodes, terminals, peak, deepest);
    peak = terminals;
    deepest = level;
    return mark;
  }

  public Cost since(Cost mark) {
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
  public boolean allows(Cost cost) {
    return steps + cost.steps <= maxSteps
        && calls + cost.calls <= maxCalls
        && nodes + cost.nodes <= maxNodes
        && terminals + cost.peak <= maxTerminals
        && level + cost.levels <= maxLevels;
  }

  public void charge(Cost cost) {
    steps += cost.steps;
    calls += cost.calls;
    nodes += cost.nodes;
    peak = Math.max(peak, terminals + cost.peak);
    terminals += cost.terminals;
    deepest = Math.max(deepest, level + cost.levels);
  }
}
