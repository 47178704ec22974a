package org.psml.engine.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;

/** Makes curves straight, with as many pieces to a full turn as the run's segments. */
final class Curves {
  private final ReadContext context;

  Curves(ReadContext context) {
    this.context = context;
  }

  /** An arc of an ellipse whose first half-axis is a vector, and whose second is left of that. */
  List<Coordinate> arc(
      Coordinate centre, Coordinate axis, double ratio, double from, double sweep) {
    int pieces = context.piecesFor(sweep);
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i <= pieces; i++) {
      double angle = from + sweep * i / pieces;
      double along = StrictMath.cos(angle);
      double across = ratio * StrictMath.sin(angle);
      points.add(
          new Coordinate(
              centre.x + along * axis.x - across * axis.y,
              centre.y + along * axis.y + across * axis.x));
    }
    return points;
  }

  /**
   * The points between the ends of an arc.
   *
   * @param bulge the tangent of a quarter of its angle, positive counter-clockwise
   */
  List<Coordinate> withinBulge(Coordinate from, Coordinate to, double bulge) {
    if (Math.abs(bulge) < 1e-9) {
      return List.of();
    }
    double toCentre = (1 / bulge - bulge) / 4;
    Coordinate centre =
        new Coordinate(
            (from.x + to.x) / 2 - toCentre * (to.y - from.y),
            (from.y + to.y) / 2 + toCentre * (to.x - from.x));
    Coordinate axis = new Coordinate(from.x - centre.x, from.y - centre.y);
    List<Coordinate> arc = arc(centre, axis, 1, 0, 4 * StrictMath.atan(bulge));
    return arc.subList(1, arc.size() - 1);
  }

  /** A Bézier curve, without its first point. */
  List<Coordinate> bezier(List<Coordinate> controls) {
    int order = controls.size();
    double[] knots = new double[2 * order];
    Arrays.fill(knots, order, 2 * order, 1);
    List<Coordinate> points = spline(order - 1, knots, controls, new double[0]);
    return points.subList(1, points.size());
  }

  /** A NURBS curve. It has {@code degree + 1} more knots than control points; weights may lack. */
  List<Coordinate> spline(int degree, double[] knots, List<Coordinate> controls, double[] weights) {
    List<Coordinate> points = new ArrayList<>();
    for (int span = degree; span < controls.size(); span++) {
      if (knots[span + 1] > knots[span]) {
        int pieces = context.piecesFor(turning(controls.subList(span - degree, span + 1)));
        for (int i = points.isEmpty() ? 0 : 1; i <= pieces; i++) {
          double t = knots[span] + (knots[span + 1] - knots[span]) * i / pieces;
          points.add(deBoor(degree, span, t, knots, controls, weights));
        }
      }
    }
    return points;
  }

  /** A curve turns no more than its control points do. */
  private static double turning(List<Coordinate> controls) {
    Coordinate[] points =
        CoordinateArrays.removeRepeatedPoints(controls.toArray(Coordinate[]::new));
    double sum = 0;
    for (int i = 2; i < points.length; i++) {
      sum += Math.PI - Angle.angleBetween(points[i - 2], points[i - 1], points[i]);
    }
    return sum * (1 - 1e-4); // so that rounding in the file does not add a piece to a quarter turn
  }

  private static Coordinate deBoor(
      int degree, int span, double t, double[] knots, List<Coordinate> controls, double[] weights) {
    double[][] d = new double[degree + 1][];
    for (int j = 0; j <= degree; j++) {
      int index = span - degree + j;
      double w = index < weights.length ? weights[index] : 1;
      d[j] = new double[] {controls.get(index).x * w, controls.get(index).y * w, w};
    }
    for (int level = 1; level <= degree; level++) {
      for (int j = degree; j >= level; j--) {
        double low = knots[span - degree + j];
        double share = (t - low) / (knots[span + 1 + j - level] - low);
        for (int k = 0; k < 3; k++) {
          d[j][k] = (1 - share) * d[j - 1][k] + share * d[j][k];
        }
      }
    }
    return new Coordinate(d[degree][0] / d[degree][2], d[degree][1] / d[degree][2]);
  }

  /** A smooth curve through points (Catmull-Rom), which closes if the last is the first. */
  List<Coordinate> through(List<Coordinate> fit) {
    int last = fit.size() - 1;
    boolean closed = last > 1 && fit.get(0).equals2D(fit.get(last));
    List<Coordinate> points = new ArrayList<>(fit.subList(0, Math.min(1, fit.size())));
    for (int i = 0; i < last; i++) {
      Coordinate from = fit.get(i);
      Coordinate to = fit.get(i + 1);
      Coordinate before = fit.get(i > 0 ? i - 1 : closed ? last - 1 : 0);
      Coordinate after = fit.get(i + 1 < last ? i + 2 : closed ? 1 : last);
      points.addAll(bezier(List.of(from, handle(from, before, to), handle(to, after, from), to)));
    }
    return points;
  }

  private static Coordinate handle(Coordinate at, Coordinate behind, Coordinate ahead) {
    return new Coordinate(at.x + (ahead.x - behind.x) / 6, at.y + (ahead.y - behind.y) / 6);
  }
}
