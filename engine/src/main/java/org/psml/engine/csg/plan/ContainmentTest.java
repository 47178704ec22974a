package org.psml.engine.csg.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.ConvexForm;
import org.psml.engine.csg.brep.FacePlane;
import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.brep.WindingCounter;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.InnerCavity;

/**
 * Sees, without cutting anything, whether a body lies wholly outside a part or wholly within it.
 */
public final class ContainmentTest {
  public enum Relation {
    /** They share no volume, though they may touch. */
    APART,
    /** All of the body lies in the part. */
    WITHIN,
    UNKNOWN;

    /** Of a box to a solid, which tells nothing here unless it is convex. */
    public static Relation toConvex(BoundaryRep solid, Bounds box, Pose pose) {
      ConvexForm form = solid.convexForm();
      int side = form == null ? 0 : form.sideOf(box, pose);
      return side == 0 ? UNKNOWN : side > 0 ? APART : WITHIN;
    }
  }

  private final BatchSolver solver;
  private final int segments;

  public ContainmentTest(BatchSolver solver, int segments) {
    this.solver = solver;
    this.segments = segments;
  }

  /**
   * Compares a body with a cutter that is placed in the body's frame.
   *
   * @param bounds a box that holds the body
   * @param envelope a solid that holds the body, if one is known
   */
  public Relation classify(Bounds bounds, @Nullable Solid envelope, PosedSolid cutter) {
    double tolerance = Math.max(Precision.between(bounds, cutter.ownBounds()), cutter.poseError());
    Bounds inner = bounds.grown(-tolerance);
    Bounds box = inner.isEmpty() ? bounds : inner;
    Pose back = cutter.frame().inverse();
    Bounds seen = box.placed(back);
    if (!box.overlaps(cutter.bounds()) || !seen.overlaps(cutter.ownBounds())) {
      return Relation.APART;
    }
    if (envelope != null && oneLiesInCavityOfOther(envelope, cutter, back)) {
      return Relation.APART;
    }
    BoundaryRep faces = cutter.faces(solver);
    if (inner.isEmpty()) {
      return Relation.UNKNOWN;
    }
    Relation plain = Relation.toConvex(faces, box, back);
    if (plain != Relation.UNKNOWN) {
      return plain;
    }
    if (mayPassThrough(faces, cutter.frame(), box, seen)) {
      return Relation.UNKNOWN;
    }
    WindingCounter winding = new WindingCounter(tolerance, solver.cancellation());
    int count =
        winding.windingNumber(faces, back.apply(box.centre()), new Vec3(0, 1, 0), face -> false);
    return count > 0 ? Relation.WITHIN : Relation.APART;
  }

  /**
   * Whether cutters that end flush on each other, as the storeys of a tower do, hold all of a box.
   */
  public boolean isWithinStack(Bounds bounds, List<PosedSolid> cutters) {
    Bounds left = bounds;
    for (PosedSolid cutter : cutters) {
      Bounds taken = left.intersection(cutter.bounds());
      Bounds rest =
          left.beyond(
              cutter
                  .bounds()
                  .grown(Precision.between(left, cutter.ownBounds()) * Precision.CLOSED));
      if (!rest.equals(left) && classify(taken, null, cutter) == Relation.WITHIN) {
        left = rest;
      }
      if (left.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean oneLiesInCavityOfOther(Solid solid, PosedSolid cutter, Pose back) {
    if (InnerCavity.existsIn(solid)
        && InnerCavity.contains(solid, cutter.faces(solver).points(), cutter.frame())) {
      return true;
    }
    if (!InnerCavity.existsIn(cutter.solid())) {
      return false;
    }
    PosedSolid own = PosedSolid.of(solid, segments);
    return InnerCavity.contains(
        cutter.solid(), own.faces(solver).points(), back.times(own.frame()));
  }

  /** False if each face misses the box, by its own box or by its plane. */
  private boolean mayPassThrough(BoundaryRep faces, Pose pose, Bounds box, Bounds seen) {
    Vec3 centre = box.centre();
    Vec3 size = box.size();
    return !faces
        .index(solver.cancellation())
        .visit(
            seen,
            face -> {
              FacePlane plane = faces.faces().plane(face).moved(pose);
              double reach =
                  Math.abs(plane.x()) * size.x()
                      + Math.abs(plane.y()) * size.y()
                      + Math.abs(plane.z()) * size.z();
              return Math.abs(plane.height(centre)) > reach / 2;
            });
  }
}
