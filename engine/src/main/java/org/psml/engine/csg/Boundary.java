package org.psml.engine.csg;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The faces of a {@link Part}, made when they are first needed and shared by all its copies. */
final class Boundary {
  private final Function<Solver, Polyhedron> maker;
  private final long bytes;
  private volatile @Nullable Polyhedron faces;

  /**
   * A boundary yet to be made.
   *
   * @param bytes about how much memory it will hold that nothing else answers for
   */
  Boundary(Function<Solver, Polyhedron> maker, long bytes) {
    this.maker = maker;
    this.bytes = bytes;
  }

  /** Two threads may both make the faces; they make the same. */
  Polyhedron faces(Solver solver) {
    Polyhedron made = faces;
    if (made == null) {
      made = maker.apply(solver);
      faces = made;
    }
    return made;
  }

  long bytes() {
    return bytes;
  }
}
