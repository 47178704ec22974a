package org.psml.engine.derive.context;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Wording;
import org.psml.engine.code.SlowWork;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.model.Origin;

/** Counts a run's work and stops it at the limits. Reused subtrees are charged like fresh ones. */
public final class Budget implements SlowWork {
  /** The end of the hint of each limit that can be raised. */
  public static final String RAISE = "the limits can be raised (psml run --limits N)";

  private static final String END_IT = "a recursion needs a condition that ends it";
  private static final int MOST_LEVELS = 20_000;
  private static final int MOST_TERMINALS = 6_000_000;
  private static final long MOST_NODES = 50_000_000;
  private static final long MOST_STEPS = 150_000_000;
  private static final long MOST_CALLS = 250_000_000;
  private static final int NODES_PER_HEAP_CHECK = 20_000;
  private static final int WORK_PER_STEP = 64;
  private static final int WORK_PER_HEAP_CHECK = 1 << 24;
  private static final int SLOW_WORK_PER_TERMINAL = 50;

  /** From this level down, slow work is limited as it is in a loop. */
  private static final int DEEP = 100;

  /**
   * What a subtree used.
   *
   * @param terminals those that remain
   * @param peak the most terminals that it had at once
   */
  public record Cost(
      long steps,
      long work,
      long slowWork,
      long calls,
      long nodes,
      long terminals,
      long peak,
      int levels) {}

  public final int maxTerminals;
  private final int maxLevels;
  private final long maxNodes;
  private final long maxSteps;
  private final long maxCalls;
  private final DerivationContext context;
  private final CallStack stack = new CallStack();
  private long nextHeapCheck = NODES_PER_HEAP_CHECK;
  private long nextWorkHeapCheck = WORK_PER_HEAP_CHECK;
  private long steps;
  private long work;
  private long slowWork;
  private long slowWorkAboveDeep;
  private long calls;
  private long nodes;
  private long terminals;
  private long peak;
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

  /** The error for a crossed limit, which names the symbol at work. */
  public ModelRuntimeError exceeded(CodeSite site, String problem, @Nullable String hint) {
    return new ModelRuntimeError(site, "'" + activeName() + "' " + problem, hint);
  }

  private String activeName() {
    return context.activeNode.depth == 0 ? "main" : context.activeNode.name();
  }

  /** The error for a limit that a recursion may have crossed. */
  private ModelRuntimeError outgrown(CodeSite site, String name, String problem) {
    String cycle = stack.cycle();
    String message = "'" + name + "' " + problem;
    if (cycle == null) {
      return new ModelRuntimeError(site, message, RAISE);
    }
    return new ModelRuntimeError(
        site,
        message + ", in the cycle " + cycle,
        stack.size() > DEEP ? END_IT : END_IT + "; if it has one, " + RAISE);
  }

  public void spend(long count, CodeSite site) {
    context.cancellation.check();
    steps += count;
    if (steps + work / WORK_PER_STEP > maxSteps) {
      throw tooManySteps(site, "");
    }
  }

  private ModelRuntimeError tooManySteps(CodeSite site, String how) {
    return exceeded(
        site,
        "takes more than " + Wording.count(maxSteps, "loop step") + how,
        "does this loop ever end? If so, " + RAISE);
  }

  /** Charges work to the run's steps. A unit is about a nanosecond on a desktop machine. */
  public void spendWork(long units, CodeSite site) {
    work += units;
    spend(0, site);
    if (work >= nextWorkHeapCheck) {
      nextWorkHeapCheck = work + WORK_PER_HEAP_CHECK;
      checkHeap();
    }
  }

  @Override
  public void add(long units) {
    slowWork += units;
  }

  @Override
  public long total() {
    return slowWork;
  }

  @Override
  public void checkLoop(long start, CodeSite site) {
    if (isTooSlow(slowWork - start)) {
      throw tooManySteps(site, ", counting its slow work");
    }
  }

  private boolean isTooSlow(long units) {
    return units > maxSteps * WORK_PER_STEP;
  }

  /** Goes one level of rules or methods deeper. */
  public void descend(Origin origin) {
    context.cancellation.check();
    stack.push(origin);
    int level = stack.size();
    deepest = Math.max(deepest, level);
    if (level > maxLevels) {
      throw outgrown(
          origin.site(),
          origin.name(),
          "is nested more than " + Wording.count(maxLevels, "level") + " deep");
    }
    if (++calls > maxCalls) {
      throw outgrown(
          origin.site(), origin.name(), "takes the run past " + Wording.count(maxCalls, "call"));
    }
    if (level == DEEP) {
      slowWorkAboveDeep = slowWork;
    } else if (level > DEEP && isTooSlow(slowWork - slowWorkAboveDeep)) {
      throw outgrown(
          origin.site(),
          origin.name(),
          "does the work of more than " + Wording.count(maxSteps, "loop step"));
    }
  }

  public void ascend() {
    stack.pop();
  }

  public void addNodes(long count, CodeSite site) {
    nodes += count;
    if (nodes >= nextHeapCheck) {
      nextHeapCheck = nodes + NODES_PER_HEAP_CHECK;
      checkHeap();
    }
    if (nodes > maxNodes) {
      throw outgrown(site, activeName(), "takes the run past " + Wording.count(maxNodes, "shape"));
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
    slowWork += SLOW_WORK_PER_TERMINAL;
    peak = Math.max(peak, ++terminals);
    if (terminals > maxTerminals) {
      throw outgrown(
          site, activeName(), "takes the model past " + Wording.count(maxTerminals, "terminal"));
    }
  }

  public void removeTerminals(long count) {
    terminals -= count;
  }

  /** Starts measuring a subtree. The result is only for {@link #since}. */
  public Cost mark() {
    Cost mark = new Cost(steps, work, slowWork, calls, nodes, terminals, peak, deepest);
    peak = terminals;
    deepest = stack.size();
    return mark;
  }

  public Cost since(Cost mark) {
    Cost cost =
        new Cost(
            steps - mark.steps,
            work - mark.work,
            slowWork - mark.slowWork,
            calls - mark.calls,
            nodes - mark.nodes,
            terminals - mark.terminals,
            peak - mark.terminals,
            deepest - stack.size());
    peak = Math.max(peak, mark.peak);
    deepest = Math.max(deepest, mark.levels);
    return cost;
  }

  /**
   * Whether a subtree fits. One that does not is derived, so that the error arises where it would.
   */
  public boolean allows(Cost cost) {
    int level = stack.size();
    long deepSoFar = level >= DEEP ? slowWork - slowWorkAboveDeep : 0;
    return steps + cost.steps + (work + cost.work) / WORK_PER_STEP <= maxSteps
        && calls + cost.calls <= maxCalls
        && nodes + cost.nodes <= maxNodes
        && terminals + cost.peak <= maxTerminals
        && level + cost.levels <= maxLevels
        && !(level + cost.levels > DEEP && isTooSlow(deepSoFar + cost.slowWork));
  }

  public void charge(Cost cost) {
    steps += cost.steps;
    work += cost.work;
    slowWork += cost.slowWork;
    calls += cost.calls;
    nodes += cost.nodes;
    peak = Math.max(peak, terminals + cost.peak);
    terminals += cost.terminals;
    deepest = Math.max(deepest, stack.size() + cost.levels);
  }
}
