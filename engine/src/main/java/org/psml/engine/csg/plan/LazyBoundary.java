package org.psml.engine.csg.plan;

import java.util.function.Function;
import org.psml.engine.base.Once;
import org.psml.engine.csg.brep.BoundaryRep;

/**
 * The faces of a {@link PosedSolid}, made when they are first needed and shared by all its copies.
 */
public final class LazyBoundary {
  private final Function<BatchSolver, BoundaryRep> maker;
  private final long bytes;
  private final Once<BoundaryRep> faces = new Once<>();

  /**
   * A boundary yet to be made.
   *
   * @param bytes about how much memory it will hold that nothing else answers for
   */
  LazyBoundary(Function<BatchSolver, BoundaryRep> maker, long bytes) {
    this.maker = maker;
    this.bytes = bytes;
  }

  /** The cores that share a cut all need its cutter, which may be a scan: only one makes it. */
  BoundaryRep faces(BatchSolver solver) {
    return faces.get(solver.cancellation(), cancellation -> maker.apply(solver));
  }

  public long bytes() {
    return bytes;
  }
}
