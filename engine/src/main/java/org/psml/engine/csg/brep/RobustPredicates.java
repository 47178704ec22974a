package org.psml.engine.csg.brep;

/** Questions about points in a plane, answered so that no two answers contradict each other. */
public final class RobustPredicates {
  private static final double ORIENTATION_ERROR = 4e-16;
  private static final double CIRCLE_ERROR = 1e-12;

  private RobustPredicates() {}

  /** Exactly: 1 if c lies left of the line from a to b, -1 if right, and 0 if on it. */
  public static int orientation(double ax, double ay, double bx, double by, double cx, double cy) {
    double left = (ax - cx) * (by - cy);
    double right = (ay - cy) * (bx - cx);
    double error = ORIENTATION_ERROR * (Math.abs(left) + Math.abs(right));
    if (Math.abs(left - right) > error) {
      return left > right ? 1 : -1;
    }
    return error == 0 ? 0 : signOfProducts(ax, by, -ay, bx, bx, cy, -by, cx, cx, ay, -cy, ax);
  }

  /**
   * The sign of the sum of products of pairs. The sum is kept as doubles that do not overlap and
   * grow in size, so the last that is not zero has its sign.
   */
  private static int signOfProducts(double... factors) {
    double[] sum = new double[factors.length];
    for (int i = 0; i < factors.length; i += 2) {
      double product = factors[i] * factors[i + 1];
      append(sum, i, Math.fma(factors[i], factors[i + 1], -product));
      append(sum, i + 1, product);
    }
    for (int i = sum.length - 1; i >= 0; i--) {
      if (sum[i] != 0) {
        return sum[i] > 0 ? 1 : -1;
      }
    }
    return 0;
  }

  private static void append(double[] sum, int length, double term) {
    double carry = term;
    for (int i = 0; i < length; i++) {
      double total = carry + sum[i];
      double taken = total - carry;
      sum[i] = (carry - (total - taken)) + (sum[i] - taken);
      carry = total;
    }
    sum[length] = carry;
  }

  /** What the edge from a to b adds to the number of times that its loop winds round (u, v). */
  public static int winding(double ax, double ay, double bx, double by, double u, double v) {
    if ((ay <= v) == (by <= v)) {
      return 0;
    }
    int upward = ay <= v ? 1 : -1;
    return orientation(ax, ay, bx, by, u, v) == upward ? upward : 0;
  }

  /** Whether d lies, beyond doubt, within the circle through the anticlockwise a, b and c. */
  public static boolean inCircle(double[] xy, int a, int b, int c, int d) {
    double ax = xy[2 * a] - xy[2 * d];
    double ay = xy[2 * a + 1] - xy[2 * d + 1];
    double bx = xy[2 * b] - xy[2 * d];
    double by = xy[2 * b + 1] - xy[2 * d + 1];
    double cx = xy[2 * c] - xy[2 * d];
    double cy = xy[2 * c + 1] - xy[2 * d + 1];
    double liftA = ax * ax + ay * ay;
    double liftB = bx * bx + by * by;
    double liftC = cx * cx + cy * cy;
    double value =
        liftA * (bx * cy - by * cx) + liftB * (cx * ay - cy * ax) + liftC * (ax * by - ay * bx);
    if (!(value > 0)) {
      return false;
    }
    double scale =
        liftA * (Math.abs(bx * cy) + Math.abs(by * cx))
            + liftB * (Math.abs(cx * ay) + Math.abs(cy * ax))
            + liftC * (Math.abs(ax * by) + Math.abs(ay * bx));
    return value > CIRCLE_ERROR * scale;
  }
}
