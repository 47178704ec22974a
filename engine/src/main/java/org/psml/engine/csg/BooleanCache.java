package org.psml.engine.csg;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.plan.BatchSolver;
import org.psml.engine.csg.plan.PosedSolid;

/** Keeps the results of Booleans from one run to the next. One serves an engine, on any thread. */
public final class BooleanCache {
  private static final int BYTES_PER_ENTRY = 256;

  private final Cache<Digest, Optional<PosedSolid>> results;
  private final Cache<Digest, BoundaryRep> operands;
  private final AtomicLong computed = new AtomicLong();

  /** With room for an eighth of the heap, up to 256 MB. */
  public BooleanCache() {
    this(Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8));
  }

  /** With room for about this many bytes. */
  public BooleanCache(long bytes) {
    results =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(bytes - bytes / 4)
            .<Digest, Optional<PosedSolid>>weigher(
                (key, part) -> weight(part.map(known -> known.boundary().bytes()).orElse(0L)))
            .build();
    operands =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(bytes / 4)
            .<Digest, BoundaryRep>weigher((key, faces) -> weight(faces.bytes()))
            .build();
  }

  private static int weight(long bytes) {
    return (int) Math.min(Integer.MAX_VALUE, BYTES_PER_ENTRY + bytes);
  }

  /** A kernel for one run, in which a full turn has so many flat sides. */
  public BooleanKernel kernel(int segments, Cancellation cancellation) {
    return new BooleanKernel(new BatchSolver(this, segments, cancellation), segments);
  }

  /** How many Booleans have really been worked out, and not found in the cache or passed over. */
  public long computed() {
    return computed.get();
  }

  /** Forgets all results. Bodies that have been settled still remember their own. */
  public void clear() {
    results.invalidateAll();
    operands.invalidateAll();
  }

  public Cache<Digest, Optional<PosedSolid>> results() {
    return results;
  }

  public Cache<Digest, BoundaryRep> operands() {
    return operands;
  }

  public void count(int booleans) {
    computed.addAndGet(booleans);
  }
}
