package org.psml.engine.csg;

import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.plan.BatchSolver;
import org.psml.engine.csg.plan.Preview;
import org.psml.engine.csg.plan.ResultCache;

/** Keeps the results of Booleans from one run to the next. One serves an engine, on any thread. */
public final class BooleanCache {
  private final ResultCache results;

  /** With room for an eighth of the heap, up to 256 MB. */
  public BooleanCache() {
    this(Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8));
  }

  /** With room for about this many bytes. */
  public BooleanCache(long bytes) {
    results = new ResultCache(bytes);
  }

  /** A kernel for one run, in which a full turn has so many flat sides. */
  public BooleanKernel kernel(int segments, Cancellation cancellation) {
    return kernel(segments, cancellation, new Preview(false));
  }

  /** The same for a run that may be a preview. */
  public BooleanKernel kernel(int segments, Cancellation cancellation, Preview preview) {
    return new BooleanKernel(new BatchSolver(results, segments, cancellation, preview), segments);
  }

  /** How many Booleans have been computed, as against found in the cache or skipped. */
  public long computed() {
    return results.computed();
  }

  /** Forgets all results. Bodies that have been evaluated still remember their own. */
  public void clear() {
    results.clear();
  }
}
