package org.psml.engine.geometry.mesh.repair;

import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.EdgeAdjacency;

/** Tells whether two of some triangles pass through each other. Touching is not enough. */
final class TriangleCrossings {
  private final double[] points;
  private final int[] corners;
  private final double[] normals;
  private final boolean[] isSimple;
  private final double tolerance;

  TriangleCrossings(
      TriangleTable table, int[] triangles, double tolerance, Cancellation cancellation) {
    this.tolerance = tolerance;
    points = table.points.coordinates();
    corners = table.pointsOf(triangles);
    normals = new double[corners.length];
    for (int t = 0; t < triangles.length; t++) {
      table.twiceArea(triangles[t]).unit().putIn(normals, 3 * t);
    }
    isSimple = SimpleFans.find(points, corners, normals, cancellation);
  }

  /** For two triangles, by their places among those given. */
  boolean cross(int one, int other) {
    int own = sharedCorners(3 * one, 3 * other);
    if (own == 0) {
      return isPierced(3 * one, 3 * other) || isPierced(3 * other, 3 * one);
    }
    // Most pairs are neighbours. An edge that ends in a plane does not pass through it.
    return Integer.bitCount(own) == 1
        && !isSimple[corners[3 * one + (own >> 1)]]
        && (farSidePierces(3 * one, own, 3 * other)
            || farSidePierces(3 * other, sharedCorners(3 * other, 3 * one), 3 * one));
  }

  /** A bit for each corner of one triangle that is also a corner of another. */
  private int sharedCorners(int one, int other) {
    return has(other, corners[one])
        | has(other, corners[one + 1]) << 1
        | has(other, corners[one + 2]) << 2;
  }

  private int has(int triangle, int point) {
    int least = Math.min(corners[triangle] ^ point, corners[triangle + 1] ^ point);
    return Math.min(least, corners[triangle + 2] ^ point) == 0 ? 1 : 0;
  }

  private boolean farSidePierces(int triangle, int sharedBit, int target) {
    int from = EdgeAdjacency.next(triangle + (sharedBit >> 1));
    return pierces(corners[from], corners[EdgeAdjacency.next(from)], target);
  }

  private boolean isPierced(int target, int by) {
    for (int k = 0; k < 3; k++) {
      if (pierces(corners[by + k], corners[by + (k + 1) % 3], target)) {
        return true;
      }
    }
    return false;
  }

  private boolean pierces(int from, int to, int target) {
    double start = height(from, target);
    double end = height(to, target);
    return Math.min(start, end) < -tolerance
        && Math.max(start, end) > tolerance
        && covers(target, from, to, start / (start - end));
  }

  private double height(int point, int triangle) {
    int origin = 3 * corners[triangle];
    return (points[3 * point] - points[origin]) * normals[triangle]
        + (points[3 * point + 1] - points[origin + 1]) * normals[triangle + 1]
        + (points[3 * point + 2] - points[origin + 2]) * normals[triangle + 2];
  }

  /** Whether a triangle holds the point that is a share of the way along an edge. */
  private boolean covers(int triangle, int from, int to, double share) {
    Vec3 start = point(from);
    Vec3 at = start.plus(point(to).minus(start).times(share));
    Vec3 normal = Vec3.at(normals, triangle);
    Vec3 a = point(corners[triangle]).minus(at);
    Vec3 b = point(corners[triangle + 1]).minus(at);
    Vec3 c = point(corners[triangle + 2]).minus(at);
    return a.cross(b).dot(normal) >= 0
        && b.cross(c).dot(normal) >= 0
        && c.cross(a).dot(normal) >= 0;
  }

  private Vec3 point(int number) {
    return Vec3.at(points, 3 * number);
  }
}
