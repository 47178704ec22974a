package org.psml.engine.geometry;

import java.util.stream.IntStream;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;

/**
 * A solid's surface as triangles, anticlockwise seen from outside. Triangles share points, so each
 * edge of a closed mesh has exactly two. Nobody may write to the arrays.
 *
 * @param points x, y, z of each point
 * @param normals x, y, z of each unit normal
 * @param uvs u, v of each texture coordinate; one unit of length is one repeat of a texture, and v
 *     runs upward on upright faces
 * @param corners nine numbers for each triangle: the indices of point, normal and texture
 *     coordinate, for each of its three corners
 * @param creases pairs of point indices: the sharp edges, which outline the solid
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record Mesh(double[] points, float[] normals, float[] uvs, int[] corners, int[] creases) {
  public int pointCount() {
    return points.length / 3;
  }

  public int triangleCount() {
    return corners.length / 9;
  }

  public Vec3 point(int index) {
    return new Vec3(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
  }

  /** The points in an outer frame, in which the mesh has a pose. */
  public double[] pointsAt(Pose pose) {
    double[] placed = new double[points.length];
    for (int i = 0; i < pointCount(); i++) {
      Vec3 point = pose.apply(point(i));
      placed[3 * i] = point.x();
      placed[3 * i + 1] = point.y();
      placed[3 * i + 2] = point.z();
    }
    return placed;
  }

  public Vec3 normal(int index) {
    return new Vec3(normals[3 * index], normals[3 * index + 1], normals[3 * index + 2]);
  }

  /** One of the three corners of a triangle. */
  public Vec3 corner(int triangle, int corner) {
    return point(corners[9 * triangle + 3 * corner]);
  }

  /** A triangle's normal, as long as twice its area. */
  public Vec3 twiceArea(int triangle) {
    Vec3 first = corner(triangle, 0);
    return corner(triangle, 1).minus(first).cross(corner(triangle, 2).minus(first));
  }

  public double area() {
    return IntStream.range(0, triangleCount()).mapToDouble(t -> twiceArea(t).length()).sum() / 2;
  }

  /** The volume enclosed, if the mesh is closed; negative if it faces inward. */
  public double volume() {
    double sum = 0;
    for (int i = 0; i < corners.length; i += 9) {
      Vec3 a = point(corners[i]);
      Vec3 twiceArea = point(corners[i + 3]).minus(a).cross(point(corners[i + 6]).minus(a));
      sum += a.minus(point(corners[0])).dot(twiceArea);
    }
    return sum / 6;
  }
}
