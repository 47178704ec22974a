package org.psml.engine.geometry.primitive;

import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;

/**
 * The space within the inner wall of a ring or a shell.
 *
 * <p>The flat sides that stand for an inner wall cut across this space. So the mesh of a tower's
 * stone overlaps the room inside, though the two shapes only touch. This test is made on the true
 * wall, and tells the two cases apart.
 */
public final class InnerCavity {
  private InnerCavity() {}

  /** Whether the solid is a primitive with an inner wall. */
  public static boolean existsIn(Solid solid) {
    return (solid instanceof ConicSolid conicSolid && conicSolid.inner() > 0)
        || (solid instanceof SphericalSolid spherical && spherical.inner() > 0);
  }

  /**
   * Whether the hollow of a solid holds these points, and so, being convex, all between them.
   *
   * @param pose the frame of the points in that of the solid
   */
  public static boolean contains(Solid solid, double[] points, Pose pose) {
    if (!existsIn(solid)) {
      return false;
    }
    Vec3 centre =
        (solid instanceof ConicSolid r ? r.bounds() : ((SphericalSolid) solid).bounds()).centre();
    for (int i = 0; i < points.length; i += 3) {
      Vec3 point = pose.apply(new Vec3(points[i], points[i + 1], points[i + 2])).plus(centre);
      if (!(solid instanceof ConicSolid r
          ? contains(r, point)
          : contains((SphericalSolid) solid, point))) {
        return false;
      }
    }
    return true;
  }

  private static boolean contains(ConicSolid ring, Vec3 point) {
    double fromWideEnd = 0.5 + (ring.inverted() ? -point.y() : point.y()) / ring.height();
    double wall = ring.inner() - ring.taper() * fromWideEnd;
    return unstretched(ring.sweep(), point, 0) <= wall + ring.outer() * Tolerance.RELATIVE;
  }

  private static boolean contains(SphericalSolid shell, Vec3 point) {
    double distance = unstretched(shell.sweep(), point, point.y() / shell.stretchY());
    return distance <= shell.inner() + shell.outer() * Tolerance.RELATIVE;
  }

  private static double unstretched(AngularSweep sweep, Vec3 point, double y) {
    double z = point.z() / sweep.depth();
    return new Vec3(point.x() - sweep.shear() * z, y, z).length();
  }
}
