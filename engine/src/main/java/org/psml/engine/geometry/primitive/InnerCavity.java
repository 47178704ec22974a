package org.psml.engine.geometry.primitive;

import java.util.Arrays;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;

/**
 * The space within a concave wall: the inner wall of a ring or a shell, or the conical bed of a
 * dome's course.
 *
 * <p>The flat sides that stand for such a wall cut across this space. So the mesh of a tower's
 * stone overlaps the room inside, though the two shapes only touch. This test is made on the true
 * wall, and tells the two cases apart.
 */
public final class InnerCavity {
  private InnerCavity() {}

  /** Whether the solid is a primitive with a concave wall. */
  public static boolean existsIn(Solid solid) {
    return (solid instanceof ConicSolid cone && cone.inner() > 0)
        || (solid instanceof SphericalSolid cell && (cell.inner() > 0 || cell.phi() < Math.PI))
        || (solid instanceof RevolvedSolid revolved && revolved.hasInnerWall());
  }

  /** Like {@link #contains(Solid, double[], Pose, double)}, for a pose that is exact. */
  public static boolean contains(Solid solid, double[] points, Pose pose) {
    return contains(solid, points, pose, 0);
  }

  /**
   * Whether one hollow of a solid holds these points, and so, being convex, all between them.
   *
   * @param pose the frame of the points in that of the solid
   * @param poseError how far rounding may have moved that frame
   */
  public static boolean contains(Solid solid, double[] points, Pose pose, double poseError) {
    if (!existsIn(solid) || !(solid instanceof RoundSolid round)) {
      return false;
    }
    Vec3 centre = round.bounds().centre();
    AngularSweep sweep = round.sweep();
    double slack = poseError + Math.max(round.outer(), solid.size().length()) * Tolerance.RELATIVE;
    Vec3[] section = new Vec3[points.length / 3];
    for (int i = 0; i < section.length; i++) {
      Vec3 point = pose.apply(Vec3.at(points, 3 * i)).plus(centre);
      double z = point.z() / sweep.depth();
      section[i] = new Vec3(new Vec3(point.x() - sweep.shear() * z, 0, z).length(), point.y(), 0);
      if (solid instanceof ConicSolid ring && !contains(ring, section[i], slack)) {
        return false;
      }
    }
    if (solid instanceof RevolvedSolid revolved) {
      return contains(revolved, section, slack);
    }
    return !(solid instanceof SphericalSolid cell) || contains(cell, section, slack);
  }

  /** Seen in radius and y, all between the points lies within their hull with the axis. */
  private static boolean contains(RevolvedSolid solid, Vec3[] section, double slack) {
    double[] flat = new double[4 * section.length];
    for (int i = 0; i < section.length; i++) {
      flat[4 * i] = section[i].x();
      flat[4 * i + 1] = section[i].y();
      flat[4 * i + 3] = section[i].y();
    }
    return !solid.profile().overlapsHullOf(flat, slack);
  }

  private static boolean contains(ConicSolid ring, Vec3 point, double slack) {
    double fromWideEnd = 0.5 + (ring.inverted() ? -point.y() : point.y()) / ring.height();
    return point.x() <= ring.inner() - ring.taper() * fromWideEnd + slack;
  }

  /** A cell has up to three hollows: within its inner wall, and a cone round each pole. */
  private static boolean contains(SphericalSolid cell, Vec3[] section, double slack) {
    double stretch = cell.stretchY();
    return Arrays.stream(section)
            .allMatch(
                point ->
                    new Vec3(point.x(), point.y() / stretch, 0).length() <= cell.inner() + slack)
        || isInCone(section, cell.phiStart(), -stretch, slack)
        || isInCone(section, Math.PI - cell.phiStart() - cell.phi(), stretch, slack);
  }

  /** The cone opens by an angle about +y, or about -y if the stretch is negative. */
  private static boolean isInCone(Vec3[] section, double angle, double stretch, double slack) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    return angle > 0
        && cos > 0
        && Arrays.stream(section)
            .allMatch(point -> point.x() * cos - point.y() / stretch * sin <= slack);
  }
}
