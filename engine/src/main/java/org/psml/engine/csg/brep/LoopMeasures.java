package org.psml.engine.csg.brep;

import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/**
 * Measures of edges and triangles whose points are numbers into an array of x, y and z. These run
 * for every face, and so make as few objects as they can.
 */
public final class LoopMeasures {
  private LoopMeasures() {}

  /** The box round closed loops, given as pairs of points in a range of an array. */
  public static Bounds bounds(double[] points, int[] edges, int from, int to) {
    double[] box = new double[6];
    putBounds(points, edges, from, to, box, 0);
    return new Bounds(box[0], box[1], box[2], box[3], box[4], box[5]);
  }

  /** Writes the same box into an array: its low corner, and then its high one. */
  static void putBounds(double[] points, int[] edges, int from, int to, double[] boxes, int at) {
    double minX = Double.POSITIVE_INFINITY;
    double minY = minX;
    double minZ = minX;
    double maxX = -minX;
    double maxY = maxX;
    double maxZ = maxX;
    for (int i = from; i < to; i += 2) {
      double x = points[3 * edges[i]];
      double y = points[3 * edges[i] + 1];
      double z = points[3 * edges[i] + 2];
      minX = Math.min(minX, x);
      minY = Math.min(minY, y);
      minZ = Math.min(minZ, z);
      maxX = Math.max(maxX, x);
      maxY = Math.max(maxY, y);
      maxZ = Math.max(maxZ, z);
    }
    boxes[at] = minX;
    boxes[at + 1] = minY;
    boxes[at + 2] = minZ;
    boxes[at + 3] = maxX;
    boxes[at + 4] = maxY;
    boxes[at + 5] = maxZ;
  }

  /** Twice the area within closed loops. */
  public static double twiceArea(double[] points, int[] edges) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 2; i < edges.length; i += 2) {
      Vec3 part = cross(points, edges[0], edges[i], edges[i + 1]);
      x += part.x();
      y += part.y();
      z += part.z();
    }
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** Along a triangle's normal, and twice as long as its area. */
  public static Vec3 cross(double[] points, int a, int b, int c) {
    double bx = points[3 * b] - points[3 * a];
    double by = points[3 * b + 1] - points[3 * a + 1];
    double bz = points[3 * b + 2] - points[3 * a + 2];
    double cx = points[3 * c] - points[3 * a];
    double cy = points[3 * c + 1] - points[3 * a + 1];
    double cz = points[3 * c + 2] - points[3 * a + 2];
    return new Vec3(by * cz - bz * cy, bz * cx - bx * cz, bx * cy - by * cx);
  }

  public static double squaredDistance(double[] points, int a, int b) {
    double x = points[3 * b] - points[3 * a];
    double y = points[3 * b + 1] - points[3 * a + 1];
    double z = points[3 * b + 2] - points[3 * a + 2];
    return x * x + y * y + z * z;
  }
}
