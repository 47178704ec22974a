package org.psml.engine.geometry.mesh.repair;

import org.psml.engine.base.Cancellation;
import org.psml.engine.base.LargeArrays;

/**
 * Finds the points of a closed mesh round which no two triangles can cross. Seen along their mean
 * normal, those triangles all show their fronts and go round the point once, so none hides another.
 */
final class SimpleFans {
  /** The least cosine between a triangle's normal and the mean, which keeps clear of rounding. */
  private static final double FACING = 0.01;

  private SimpleFans() {}

  /**
   * For each point, whether it is of that kind.
   *
   * @param corners three points for each triangle
   * @param normals x, y and z of each triangle's unit normal
   */
  static boolean[] find(
      double[] points, int[] corners, double[] normals, Cancellation cancellation) {
    double[] sums = LargeArrays.doubles(points.length, cancellation);
    for (int first = 0; first < corners.length; first += 3) {
      cancellation.check();
      for (int k = 0; k < 3; k++) {
        int at = 3 * corners[first + k];
        sums[at] += normals[first];
        sums[at + 1] += normals[first + 1];
        sums[at + 2] += normals[first + 2];
      }
    }
    // One turn round a point passes from side to side twice. A triangle that shows its back counts
    // for more, and so rules the point out.
    int[] passes = new int[points.length / 3];
    for (int first = 0; first < corners.length; first += 3) {
      cancellation.check();
      for (int k = 0; k < 3; k++) {
        int point = corners[first + k];
        if (!faces(normals, first, sums, 3 * point)) {
          passes[point] += 3;
        } else if (isLeft(points, sums, point, corners[first + (k + 1) % 3])
            != isLeft(points, sums, point, corners[first + (k + 2) % 3])) {
          passes[point]++;
        }
      }
    }
    boolean[] isSimple = new boolean[passes.length];
    for (int point = 0; point < passes.length; point++) {
      isSimple[point] = passes[point] == 2;
    }
    return isSimple;
  }

  private static boolean faces(double[] normals, int triangle, double[] sums, int at) {
    double x = sums[at];
    double y = sums[at + 1];
    double z = sums[at + 2];
    double along = normals[triangle] * x + normals[triangle + 1] * y + normals[triangle + 2] * z;
    return along > 0 && along * along > FACING * FACING * (x * x + y * y + z * z);
  }

  /** On which side a neighbour lies of one plane through a point and its mean normal. */
  private static boolean isLeft(double[] points, double[] sums, int point, int neighbour) {
    int at = 3 * point;
    int axis = Math.abs(sums[at]) > Math.abs(sums[at + 2]) ? 0 : 2;
    return (points[3 * neighbour + axis] - points[at + axis]) * sums[at + 1]
        > (points[3 * neighbour + 1] - points[at + 1]) * sums[at + axis];
  }
}
