package org.psml.engine.csg;

import org.psml.engine.geometry.Vec3;
import org.psml.engine.geometry.Welder;

/** Picks, from the triangles of a region, a point that lies well clear of the region's rim. */
final class Probe {
  private final Welder points;
  private double clearance = -1;
  private Vec3 point = Vec3.ZERO;

  Probe(Welder points) {
    this.points = points;
  }

  /** Moves the probe into a triangle if there is more room there, and says whether it did. */
  boolean offer(int first, int second, int third) {
    Vec3 a = points.get(first);
    Vec3 toB = points.get(second).minus(a);
    Vec3 toC = points.get(third).minus(a);
    Vec3 area = toB.cross(toC);
    double room = area.dot(area) / (toB.dot(toB) + toC.dot(toC) + Double.MIN_NORMAL);
    if (room <= clearance) {
      return false;
    }
    clearance = room;
    // Off centre, for the centre is just where a model would stand the tip of a cone.
    point = a.plus(toB.times(0.3183098861837907)).plus(toC.times(0.3678794411714423));
    return true;
  }

  Vec3 point() {
    return point;
  }
}
