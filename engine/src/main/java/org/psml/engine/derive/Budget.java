package org.psml.engine.derive;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Site;
import org.psml.engine.base.Spelling;
import org.psml.engine.code.Fault;
import org.psml.engine.model.Origin;

/** Counts a run's work and stops it at the limits. Reused subtrees are charged like fresh ones. */
final class Budget {
  static final int MOST_LEVELS = 20_000;
  static final int MOST_TERMINALS = 6_000_000;
  static final long MOST_NODES = 50_000_000;
  static final long MOST_STEPS = 150_000_000;
  static final long MOST_CALLS = 250_000_000;

  /**
   * What a subtree used.
   *
   * @param terminals those that remain
   * @param peak the most terminals that it had at once
   */
  record Cost(long steps, long calls, long nodes, long terminals, long peak, int levels) {}

  private final Run run;
  private long steps;
  private long calls;
  private long nodes;
  private long terminals;
  private long peak;
  private int level;
  private int deepest;

  Budget(Run run) {
    this.run = run;
  }

  Fault past(Site site, String deed, @Nullable String hint) {
    return new Fault(
        site, "'" + (run.place.depth == 0 ? "main" : run.place.name()) + "' " + deed, hint);
  }

  void spend(long count, Site site) {
    run.cancellation.check();
    steps += count;
    if (steps > MOST_STEPS) {
      throw past(
          site,
          "takes more than " + Spelling.count(MOST_STEPS, "loop step"),
          "does this loop ever end?");
    }
  }

  /** Goes one level of rules or methods deeper. */
  void descend(Origin origin) {
    run.cancellation.check();
    deepest = Math.max(deepest, ++level);
    if (level > MOST_LEVELS) {
      throw new Fault(
          origin.site(),
          "'"
              + origin.name()
              + "' is nested more than "
              + Spelling.count(MOST_LEVELS, "level")
              + " deep",
          "a recursion needs a condition that ends it");
    }
    if (++calls > MOST_CALLS) {
      throw new Fault(
          origin.site(),
          "'" + origin.name() + "' takes the run past " + Spelling.count(MOST_CALLS, "call"),
          "does this recursion ever end?");
    }
  }

  void ascend() {
    level--;
  }

  void addNodes(long count, Site site) {
    nodes += count;
    if (nodes > MOST_NODES) {
      throw past(site, "takes the run past " + Spelling.count(MOST_NODES, "shape"), null);
    }
  }

  void addTerminal(Site site) {
    peak = Math.max(peak, ++terminals);
    if (terminals > MOST_TERMINALS) {
      throw past(site, "takes the model past " + Spelling.count(MOST_TERMINALS, "terminal"), null);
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
    return steps + cost.steps <= MOST_STEPS
        && calls + cost.calls <= MOST_CALLS
        && nodes + cost.nodes <= MOST_NODES
        && terminals + cost.peak <= MOST_TERMINALS
        && level + cost.levels <= MOST_LEVELS;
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
