package org.psml.engine.csg.overlay;

import org.psml.engine.csg.brep.LoopMeasures;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Vec3;

/** Picks, from the triangles of a region, a point that lies well clear of the region's rim. */
final class InteriorPointFinder {
  private final PointWelder points;
  private double clearance = -1;
  private int first;
  private int second;
  private int third;

  InteriorPointFinder(PointWelder points) {
    this.points = points;
  }

  /** Moves the probe into a triangle if there is more room there, and says whether it did. */
  boolean offer(int a, int b, int c) {
    double[] all = points.coordinates();
    Vec3 area = LoopMeasures.cross(all, a, b, c);
    double sides =
        LoopMeasures.squaredDistance(all, a, b) + LoopMeasures.squaredDistance(all, a, c);
    double room = area.dot(area) / (sides + Double.MIN_NORMAL);
    if (room <= clearance) {
      return false;
    }
    clearance = room;
    first = a;
    second = b;
    third = c;
    return true;
  }

  Vec3 point() {
    return new Vec3(along(0), along(1), along(2));
  }

  /** Off centre, for the centre is just where a model would stand the tip of a cone. */
  private double along(int axis) {
    double start = points.coordinate(first, axis);
    return start
        + (points.coordinate(second, axis) - start) * 0.3183098861837907
        + (points.coordinate(third, axis) - start) * 0.3678794411714423;
  }
}
