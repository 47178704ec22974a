package org.psml.engine.csg.overlay;

import org.psml.engine.csg.brep.LoopMeasures;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Vec3;

/** Where a point of an overlay lies against an edge. */
final class EdgeMeasures {
  private EdgeMeasures() {}

  /** Whether a point is between the ends of an edge, and within the welding radius of it. */
  static boolean liesOn(PointWelder points, int from, int to, int point) {
    if (point == from || point == to || from == to) {
      return false;
    }
    double share = share(points, Math.min(from, to), Math.max(from, to), point);
    if (!(share > 0 && share < 1)) {
      return false;
    }
    Vec3 start = points.get(Math.min(from, to));
    Vec3 way = points.get(Math.max(from, to)).minus(start);
    Vec3 gap = points.get(point).minus(start).minus(way.times(share));
    return gap.dot(gap) <= points.radius() * points.radius();
  }

  /** How far along an edge a point lies, from 0 to 1. */
  static double share(PointWelder points, int from, int to, int point) {
    return dot(points, from, to, point)
        / LoopMeasures.squaredDistance(points.coordinates(), from, to);
  }

  /** The dot product of the ways from one point to two others. */
  static double dot(PointWelder points, int from, int a, int b) {
    Vec3 start = points.get(from);
    return points.get(a).minus(start).dot(points.get(b).minus(start));
  }

  /** Twice the signed area of a triangle, as seen with two axes to the right and upward. */
  static double area(PointWelder points, int a, int b, int c, int right, int up) {
    double x = points.coordinate(a, right);
    double y = points.coordinate(a, up);
    return (points.coordinate(b, right) - x) * (points.coordinate(c, up) - y)
        - (points.coordinate(b, up) - y) * (points.coordinate(c, right) - x);
  }
}
