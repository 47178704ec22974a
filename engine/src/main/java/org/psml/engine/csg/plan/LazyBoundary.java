package org.psml.engine.csg.plan;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.csg.brep.BoundaryRep;

/**
 * The faces of a {@link PosedSolid}, made when they are first needed and shared by all its copies.
 */
public final class LazyBoundary {
  private final Function<BatchSolver, BoundaryRep> maker;
  private final long bytes;
  private volatile @Nullable BoundaryRep faces;

  /**
   * A boundary yet to be made.
   *
   * @param bytes about how much memory it will hold that nothing else answers for
   */
  LazyBoundary(Function<BatchSolver, BoundaryRep> maker, long bytes) {
    this.maker = maker;
    this.bytes = bytes;
  }

  /** Two threads may both make the faces; they make the same. */
  BoundaryRep faces(BatchSolver solver) {
    BoundaryRep made = faces;
    if (made == null) {
      made = maker.apply(solver);
      faces = made;
    }
    return made;
  }

  public long bytes() {
    return bytes;
  }
}
