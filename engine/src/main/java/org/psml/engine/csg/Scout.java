package org.psml.engine.csg;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Hollow;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.Vec3;

/**
 * Sees, without cutting anything, whether a body lies wholly outside a part or wholly within it.
 */
final class Scout {
  enum Finding {
    /** They share no volume, though they may touch. */
    APART,
    /** All of the body lies in the part. */
    WITHIN,
    UNKNOWN
  }

  private final Solver solver;
  private final int segments;

  Scout(Solver solver, int segments) {
    this.solver = solver;
    this.segments = segments;
  }

  /** Compares a body with a part that is placed in the body's frame. */
  Finding look(Body body, Part part) {
    double tolerance = Precision.between(body.bounds(), part.ownBounds());
    Bounds inner = body.bounds().grown(-tolerance);
    Bounds box = inner.isEmpty() ? body.bounds() : inner;
    Pose back = part.frame().inverse();
    Bounds seen = box.placed(back);
    if (!box.overlaps(part.bounds()) || !seen.overlaps(part.ownBounds())) {
      return Finding.APART;
    }
    if (oneLiesInTheHollowOfTheOther(body.envelope(), part, back)) {
      return Finding.APART;
    }
    Polyhedron faces = part.faces(solver);
    if (inner.isEmpty() || mayPassThrough(faces, part.frame(), box, seen)) {
      return Finding.UNKNOWN;
    }
    Winding winding = new Winding(tolerance, solver.cancellation());
    int count = winding.around(faces, back.apply(box.centre()), new Vec3(0, 1, 0), face -> false);
    return count > 0 ? Finding.WITHIN : Finding.APART;
  }

  private boolean oneLiesInTheHollowOfTheOther(@Nullable Solid solid, Part part, Pose back) {
    if (solid == null) {
      return false;
    }
    if (Hollow.existsIn(solid) && Hollow.holds(solid, part.faces(solver).points(), part.frame())) {
      return true;
    }
    if (!Hollow.existsIn(part.solid())) {
      return false;
    }
    Part own = Part.of(solid, segments);
    return Hollow.holds(part.solid(), own.faces(solver).points(), back.times(own.frame()));
  }

  /** False if each face misses the box, by its own box or by its plane. */
  private boolean mayPassThrough(Polyhedron faces, Pose pose, Bounds box, Bounds seen) {
    IntList near = new IntList();
    faces.index(solver.cancellation()).find(seen, near);
    Vec3 centre = box.centre();
    Vec3 size = box.size();
    for (int i = 0; i < near.size(); i++) {
      Plane plane = faces.faces().get(near.get(i)).plane().moved(pose);
      double reach =
          Math.abs(plane.x()) * size.x()
              + Math.abs(plane.y()) * size.y()
              + Math.abs(plane.z()) * size.z();
      if (Math.abs(plane.height(centre)) <= reach / 2) {
        return true;
      }
    }
    return false;
  }
}
