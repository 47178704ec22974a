package org.psml.engine.geometry;

import java.util.Arrays;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.LargeArrays;
import org.psml.engine.geometry.math.Vec3;

/** Gathers the arrays of a {@link Mesh}. Each method that adds an entry returns its index. */
public final class MeshBuilder {
  private final Cancellation cancellation;
  private double[] points;
  private float[] normals;
  private float[] uvs;
  private int[] corners;
  private int[] creases = new int[48];
  private int pointsUsed;
  private int normalsUsed;
  private int uvsUsed;
  private int cornersUsed;
  private int creasesUsed;

  public MeshBuilder() {
    this(15, 15);
  }

  /** A builder for about so many points and triangles. */
  public MeshBuilder(int pointCount, int triangleCount) {
    this(pointCount, pointCount, 2 * pointCount, triangleCount, new Cancellation());
  }

  /** The same for a mesh that may be huge. */
  public MeshBuilder(
      int pointCount, int normalCount, int uvCount, int triangleCount, Cancellation cancellation) {
    this.cancellation = cancellation;
    points = LargeArrays.doubles(3 * pointCount + 3, cancellation);
    normals = LargeArrays.floats(3 * Math.max(1, normalCount), cancellation);
    uvs = LargeArrays.floats(2 * Math.max(1, uvCount), cancellation);
    corners = LargeArrays.ints(9 * Math.max(1, triangleCount), cancellation);
  }

  public int point(double x, double y, double z) {
    if (pointsUsed == points.length) {
      points = LargeArrays.copyOf(points, 2 * pointsUsed, cancellation);
    }
    points[pointsUsed++] = x;
    points[pointsUsed++] = y;
    points[pointsUsed++] = z;
    return pointsUsed / 3 - 1;
  }

  /** Adds a normal, which may have any length but 0. */
  public int normal(double x, double y, double z) {
    if (normalsUsed == normals.length) {
      normals = LargeArrays.copyOf(normals, 2 * normalsUsed, cancellation);
    }
    double scale = 1 / Math.sqrt(x * x + y * y + z * z);
    normals[normalsUsed++] = (float) (x * scale);
    normals[normalsUsed++] = (float) (y * scale);
    normals[normalsUsed++] = (float) (z * scale);
    return normalsUsed / 3 - 1;
  }

  public int uv(double u, double v) {
    if (uvsUsed == uvs.length) {
      uvs = LargeArrays.copyOf(uvs, 2 * uvsUsed, cancellation);
    }
    uvs[uvsUsed++] = (float) u;
    uvs[uvsUsed++] = (float) v;
    return uvsUsed / 2 - 1;
  }

  /** Adds one corner. Three in a row make a triangle. */
  public void corner(int point, int normal, int uv) {
    if (cornersUsed == corners.length) {
      corners = LargeArrays.copyOf(corners, 2 * cornersUsed, cancellation);
    }
    corners[cornersUsed++] = point;
    corners[cornersUsed++] = normal;
    corners[cornersUsed++] = uv;
  }

  public void crease(int from, int to) {
    if (creasesUsed == creases.length) {
      creases = Arrays.copyOf(creases, 2 * creasesUsed);
    }
    creases[creasesUsed++] = from;
    creases[creasesUsed++] = to;
  }

  /** Adds a convex face. */
  public void flatFace(int[] loop, Vec3 normal) {
    int[] triangles = new int[3 * (loop.length - 2)];
    for (int i = 0; i < loop.length - 2; i++) {
      triangles[3 * i + 1] = i + 1;
      triangles[3 * i + 2] = i + 2;
    }
    flatFace(loop, triangles, normal);
  }

  /**
   * Adds a face whose texture starts at its lower left.
   *
   * @param triangles three places in {@code loop} for each triangle
   */
  public void flatFace(int[] loop, int[] triangles, Vec3 normal) {
    TextureAxes axes = TextureAxes.facing(normal);
    double left = Double.POSITIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    for (int point : loop) {
      left = Math.min(left, along(axes.u(), point));
      bottom = Math.min(bottom, along(axes.v(), point));
    }
    int firstUv = uvsUsed / 2;
    for (int point : loop) {
      uv(along(axes.u(), point) - left, along(axes.v(), point) - bottom);
    }
    int shared = normal(normal.x(), normal.y(), normal.z());
    for (int place : triangles) {
      corner(loop[place], shared, firstUv + place);
    }
  }

  private double along(Vec3 axis, int point) {
    return axis.x() * points[3 * point]
        + axis.y() * points[3 * point + 1]
        + axis.z() * points[3 * point + 2];
  }

  private float[] trimmed(float[] values, int used) {
    return used == values.length ? values : LargeArrays.copyOf(values, used, cancellation);
  }

  public Mesh build() {
    return new Mesh(
        LargeArrays.copyOf(points, pointsUsed, cancellation),
        trimmed(normals, normalsUsed),
        trimmed(uvs, uvsUsed),
        cornersUsed == corners.length
            ? corners
            : LargeArrays.copyOf(corners, cornersUsed, cancellation),
        Arrays.copyOf(creases, creasesUsed));
  }
}
