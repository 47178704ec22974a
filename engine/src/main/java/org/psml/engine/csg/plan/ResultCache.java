package org.psml.engine.csg.plan;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.psml.engine.base.Digest;
import org.psml.engine.csg.brep.BoundaryRep;

/** The results of batches, and the faces of operands, by digest. Safe on any thread. */
public final class ResultCache {
  private static final int BYTES_PER_ENTRY = 256;

  final Cache<Digest, Optional<PosedSolid>> results;
  final Cache<Digest, BoundaryRep> operands;
  private final AtomicLong computed = new AtomicLong();

  /** With room for about this many bytes. */
  public ResultCache(long bytes) {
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

  /** How many Booleans have needed an overlay. */
  public long computed() {
    return computed.get();
  }

  public void clear() {
    results.invalidateAll();
    operands.invalidateAll();
  }

  void count(int booleans) {
    computed.addAndGet(booleans);
  }
}
