package org.psml.engine.geometry.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.LargeArrays;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.EdgeAdjacency;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * All triangles of a mesh under repair, by number. None is ever removed: each step passes on the
 * numbers of those that still count. Corner {@code 3 t + k} is corner k of triangle t.
 */
final class TriangleTable {
  /** The numbers of a point, a normal and a texture coordinate, and a colour. */
  record Corner(int point, int normal, int uv, int colour) {}

  private static final int CORNER = 4;

  final VectorList points;
  final VectorList normals;
  final VectorList uvs;

  /** Looked at whenever a triangle is measured, which most long loops of a repair do. */
  private final Cancellation cancellation;

  private final IntList corners;
  private final List<@Nullable MeshMaterial> materials = new ArrayList<>();
  private final BitSet smooth = new BitSet();

  TriangleTable(
      VectorList points,
      VectorList normals,
      VectorList uvs,
      int expected,
      Cancellation cancellation) {
    this.cancellation = cancellation;
    this.points = points;
    this.normals = normals;
    this.uvs = uvs;
    corners = new IntList(3 * CORNER * expected, cancellation);
  }

  int add(Corner a, Corner b, Corner c, @Nullable MeshMaterial material, boolean isSmooth) {
    add(a);
    add(b);
    add(c);
    smooth.set(size(), isSmooth);
    materials.add(material);
    return size() - 1;
  }

  private void add(Corner corner) {
    corners.add(corner.point(), corner.normal());
    corners.add(corner.uv(), corner.colour());
  }

  int size() {
    return materials.size();
  }

  Corner corner(int corner) {
    int at = CORNER * corner;
    return new Corner(
        corners.get(at), corners.get(at + 1), corners.get(at + 2), corners.get(at + 3));
  }

  int point(int corner) {
    return corners.get(CORNER * corner);
  }

  int normal(int corner) {
    return corners.get(CORNER * corner + 1);
  }

  int uv(int corner) {
    return corners.get(CORNER * corner + 2);
  }

  int colour(int corner) {
    return corners.get(CORNER * corner + 3);
  }

  void setPoint(int corner, int point) {
    corners.set(CORNER * corner, point);
  }

  Vec3 position(int corner) {
    return points.get(point(corner));
  }

  @Nullable MeshMaterial material(int triangle) {
    return materials.get(triangle);
  }

  boolean isSmooth(int triangle) {
    return smooth.get(triangle);
  }

  boolean hasThreePoints(int triangle) {
    int a = point(3 * triangle);
    int b = point(3 * triangle + 1);
    int c = point(3 * triangle + 2);
    return a != b && b != c && c != a;
  }

  void flip(int triangle) {
    int second = CORNER * (3 * triangle + 1);
    for (int at = second; at < second + CORNER; at++) {
      int value = corners.get(at);
      corners.set(at, corners.get(at + CORNER));
      corners.set(at + CORNER, value);
    }
  }

  /** The normal, as long as twice the area. */
  Vec3 twiceArea(int triangle) {
    cancellation.check();
    Vec3 a = position(3 * triangle);
    return position(3 * triangle + 1).minus(a).cross(position(3 * triangle + 2).minus(a));
  }

  /** The signed volume of the pyramid between a triangle and a point. */
  double volumeFrom(Vec3 apex, int triangle) {
    return position(3 * triangle).minus(apex).dot(twiceArea(triangle)) / 6;
  }

  /**
   * A point in front of a triangle, or behind it. It is off the triangle's middle, so that a ray
   * from it meets no edge of a regular mesh.
   */
  Vec3 probe(int triangle, double height) {
    Vec3 a = position(3 * triangle);
    return a.plus(position(3 * triangle + 1).minus(a).times(1 / Math.PI))
        .plus(position(3 * triangle + 2).minus(a).times(1 / Math.E))
        .plus(twiceArea(triangle).unit().times(height));
  }

  Bounds bounds(int... triangles) {
    double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    double[] all = points.coordinates();
    for (int triangle : triangles) {
      cancellation.check();
      for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        for (int axis = 0, at = 3 * point(corner); axis < 3; axis++, at++) {
          low[axis] = all[at] < low[axis] ? all[at] : low[axis];
          high[axis] = all[at] > high[axis] ? all[at] : high[axis];
        }
      }
    }
    return new Bounds(low[0], low[1], low[2], high[0], high[1], high[2]);
  }

  Bounds boundsOf(int triangle) {
    Vec3 a = position(3 * triangle);
    Vec3 b = position(3 * triangle + 1);
    Vec3 c = position(3 * triangle + 2);
    return Bounds.at(a).union(Bounds.at(b)).union(Bounds.at(c));
  }

  double area(int[] triangles) {
    double twice = 0;
    for (int triangle : triangles) {
      twice += twiceArea(triangle).length();
    }
    return twice / 2;
  }

  /** The points at the corners of some triangles. */
  int[] pointsOf(int[] triangles) {
    int[] numbers = LargeArrays.ints(3 * triangles.length, cancellation);
    for (int t = 0; t < triangles.length; t++) {
      cancellation.check();
      for (int k = 0; k < 3; k++) {
        numbers[3 * t + k] = point(3 * triangles[t] + k);
      }
    }
    return numbers;
  }

  /** The corners of some triangles. */
  static IntStream cornersOf(int[] triangles) {
    return IntStream.range(0, 3 * triangles.length).map(i -> 3 * triangles[i / 3] + i % 3);
  }

  /**
   * A hash of a triangle's sides that changes its sign when the triangle is flipped. In the sum
   * over several triangles the inner edges cancel, which leaves a hash of their outline.
   */
  long outlineHash(int triangle) {
    cancellation.check();
    long sum = 0;
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      long from = point(corner);
      long to = point(EdgeAdjacency.next(corner));
      sum += Hasher.mix(from << 32 | to) - Hasher.mix(to << 32 | from);
    }
    return sum;
  }

  long outlineHash(int[] triangles) {
    return Arrays.stream(triangles).mapToLong(this::outlineHash).sum();
  }

  /** A hash of the places of the corners, each counted once. */
  long placesHash(int[] triangles) {
    return cornersOf(triangles)
        .mapToObj(this::position)
        .mapToLong(
            at ->
                new Hasher().add(at.x() + 0.0).add(at.y() + 0.0).add(at.z() + 0.0).digest().high())
        .distinct()
        .sum();
  }
}
