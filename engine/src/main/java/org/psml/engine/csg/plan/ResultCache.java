package org.psml.engine.csg.plan;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.psml.engine.csg.brep.BoundaryRep;

/** The results of batches, and the faces of operands, by digest. Safe on any thread. */
public final class ResultCache {
  private static final int BYTES_PER_ENTRY = 256;

  final LruCache<Optional<PosedSolid>> results;
  final LruCache<BoundaryRep> operands;
  final OperationHistory history = new OperationHistory();
  private final AtomicLong computed = new AtomicLong();

  /** With room for about this many bytes. */
  public ResultCache(long bytes) {
    results =
        new LruCache<>(
            bytes - bytes / 4,
            0,
            part -> BYTES_PER_ENTRY + part.map(known -> known.boundary().bytes()).orElse(0L));
    // Without its faces, each step of a cutter over a large scan would start from the scan's mesh.
    operands =
        new LruCache<>(bytes / 4, 2 * bytes, faces -> BYTES_PER_ENTRY + faces.bytesWithoutMesh());
  }

  /** How many Booleans have needed an overlay. */
  public long computed() {
    return computed.get();
  }

  public void clear() {
    results.clear();
    operands.clear();
    history.clear();
  }

  void count(int booleans) {
    computed.addAndGet(booleans);
  }
}
