package org.psml.engine.geometry;

/**
 * The space within the inner wall of a ring or a shell.
 *
 * <p>The flat sides that stand for an inner wall cut across this space. So the mesh of a tower's
 * stone overlaps the room inside, though the two shapes only touch. This test is made on the true
 * wall, and tells the two cases apart.
 */
public final class Hollow {
  private Hollow() {}

  /** Whether the solid is a primitive with an inner wall. */
  public static boolean existsIn(Solid solid) {
    return (solid instanceof Rotary rotary && rotary.inner() > 0)
        || (solid instanceof Spherical spherical && spherical.inner() > 0);
  }

  /**
   * Whether the hollow of a solid holds these points, and so, being convex, all between them.
   *
   * @param pose the frame of the points in that of the solid
   */
  public static boolean holds(Solid solid, double[] points, Pose pose) {
    if (!existsIn(solid)) {
      return false;
    }
    Vec3 centre = (solid instanceof Rotary r ? r.bounds() : ((Spherical) solid).bounds()).centre();
    for (int i = 0; i < points.length; i += 3) {
      Vec3 point = pose.apply(new Vec3(points[i], points[i + 1], points[i + 2])).plus(centre);
      if (!(solid instanceof Rotary r ? holds(r, point) : holds((Spherical) solid, point))) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(Rotary ring, Vec3 point) {
    double fromWideEnd = 0.5 + (ring.inverted() ? -point.y() : point.y()) / ring.height();
    double wall = ring.inner() - ring.taper() * fromWideEnd;
    return unstretched(ring.sweep(), point, 0) <= wall + ring.outer() * Tolerance.RELATIVE;
  }

  private static boolean holds(Spherical shell, Vec3 point) {
    double distance = unstretched(shell.sweep(), point, point.y() / shell.tallness());
    return distance <= shell.inner() + shell.outer() * Tolerance.RELATIVE;
  }

  private static double unstretched(Sweep sweep, Vec3 point, double y) {
    double z = point.z() / sweep.depth();
    return new Vec3(point.x() - sweep.shear() * z, y, z).length();
  }
}
