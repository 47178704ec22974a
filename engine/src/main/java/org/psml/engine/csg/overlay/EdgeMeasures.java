package org.psml.engine.csg.overlay;

import org.psml.engine.csg.brep.LoopMeasures;
import org.psml.engine.geometry.math.PointWelder;

/** Where a point of an overlay lies against an edge. */
final class EdgeMeasures {
  private EdgeMeasures() {}

  /** Whether a point is between the ends of an edge, and within the welding radius of it. */
  static boolean liesOn(PointWelder points, int from, int to, int point) {
    if (point == from || point == to || from == to) {
      return false;
    }
    int low = Math.min(from, to);
    int high = Math.max(from, to);
    double share = share(points, low, high, point);
    if (!(share > 0 && share < 1)) {
      return false;
    }
    double[] all = points.coordinates();
    double squaredGap = 0;
    for (int axis = 0; axis < 3; axis++) {
      double start = all[3 * low + axis];
      double gap = all[3 * point + axis] - start - (all[3 * high + axis] - start) * share;
      squaredGap += gap * gap;
    }
    return squaredGap <= points.radius() * points.radius();
  }

  /** How far along an edge a point lies, from 0 to 1. */
  static double share(PointWelder points, int from, int to, int point) {
    return dot(points, from, to, point)
        / LoopMeasures.squaredDistance(points.coordinates(), from, to);
  }

  /** The dot product of the ways from one point to two others. */
  static double dot(PointWelder points, int from, int a, int b) {
    double[] all = points.coordinates();
    double x = all[3 * from];
    double y = all[3 * from + 1];
    double z = all[3 * from + 2];
    return (all[3 * a] - x) * (all[3 * b] - x)
        + (all[3 * a + 1] - y) * (all[3 * b + 1] - y)
        + (all[3 * a + 2] - z) * (all[3 * b + 2] - z);
  }

  /** Twice the signed area of a triangle, as seen with two axes to the right and upward. */
  static double area(PointWelder points, int a, int b, int c, int right, int up) {
    double x = points.coordinate(a, right);
    double y = points.coordinate(a, up);
    return (points.coordinate(b, right) - x) * (points.coordinate(c, up) - y)
        - (points.coordinate(b, up) - y) * (points.coordinate(c, right) - x);
  }
}
