package org.psml.engine.derive;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.code.Program;
import org.psml.engine.code.input.InputRegistry;
import org.psml.engine.csg.BooleanCache;
import org.psml.engine.csg.plan.Preview;
import org.psml.engine.derive.cache.SubtreeCache;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.input.Assets;
import org.psml.engine.derive.input.Options;

/** Derives one version of a model after another, and keeps what can be reused between them. */
public final class Deriver {
  private final InputRegistry inputs;
  private final SubtreeCache cache;

  private final MirrorResolver mirrors = new MirrorResolver();
  private final long cacheBytes;
  private @Nullable BooleanCache booleans;
  private int limits;
  private boolean mayReflect;

  /** A deriver for programs compiled with these inputs, whose cache holds about so many bytes. */
  public Deriver(InputRegistry inputs, long cacheBytes) {
    this.inputs = inputs;
    this.cacheBytes = cacheBytes;
    this.cache = new SubtreeCache(cacheBytes);
  }

  /**
   * Runs a program's {@code main}.
   *
   * @param timed whether to measure the time of each rule, which slows the run
   * @throws CancellationException if it was cancelled
   * @throws WrongOption if a group is redirected to one that its file lacks
   */
  public DerivationResult derive(
      Program program,
      Options options,
      Assets assets,
      Cancellation cancellation,
      Preview preview,
      boolean timed) {
    if (options.limits() < limits) {
      cache.clear(); // it may hold what only the wider limits allowed
    }
    limits = options.limits();
    cache.startRun(program);
    DerivationContext context =
        new DerivationContext(
            program, options, assets, cancellation, inputs, this::booleans, preview, timed);
    context.mayReflect = mayReflect;
    try {
      return new Derivation(context, cache, mirrors).result();
    } finally {
      mayReflect = context.mayReflect;
    }
  }

  /** Made on first use, so that a model without Booleans does not wait for the kernel to load. */
  private BooleanCache booleans() {
    if (booleans == null) {
      booleans = new BooleanCache(Math.max(0, cacheBytes / 2));
    }
    return booleans;
  }

  /** How many Booleans have been worked out so far. */
  public long booleansComputed() {
    return booleans == null ? 0 : booleans.computed();
  }
}
