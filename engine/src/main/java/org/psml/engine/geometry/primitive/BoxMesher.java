package org.psml.engine.geometry.primitive;

import java.util.Arrays;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshBuilder;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;

/** Meshes a box, whole or with its high corner cut off as {@link ClippedBox} describes. */
final class BoxMesher {
  /** The corners of each side, anticlockwise. Bits 0, 1 and 2 of a corner mean high x, y and z. */
  private static final int[][] SIDES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };

  private static final Vec3[] NORMALS = {
    new Vec3(-1, 0, 0), new Vec3(1, 0, 0), new Vec3(0, -1, 0),
    new Vec3(0, 1, 0), new Vec3(0, 0, -1), new Vec3(0, 0, 1)
  };

  private static final int MOST_POINTS = 10;

  /** All whole boxes share the arrays of this one that do not depend on size. */
  private static final Mesh UNIT = clipped(new Vec3(1, 1, 1), Vec3.ZERO);

  private final MeshBuilder builder = new MeshBuilder();
  private final Vec3 size;
  private final double[] beyond = new double[8];
  private final int[] points = new int[64];
  private final boolean[][] joined = new boolean[MOST_POINTS][MOST_POINTS];

  private BoxMesher(Vec3 size, Vec3 slopes) {
    this.size = size;
    Arrays.fill(points, -1);
    for (int corner = 0; corner < 8; corner++) {
      double level = slopes.dot(unitCorner(corner)) - 1;
      beyond[corner] = Math.abs(level) <= Tolerance.RELATIVE / 4 ? 0 : level;
    }
  }

  static Mesh box(Vec3 size) {
    double[] sizes = {size.x(), size.y(), size.z()};
    double[] points = UNIT.points().clone();
    for (int i = 0; i < points.length; i++) {
      points[i] *= sizes[i % 3];
    }
    float[] uvs = UNIT.uvs().clone();
    for (int i = 0; i < uvs.length; i += 2) {
      int axis = i / 16;
      uvs[i] *= (float) (axis == 0 ? size.z() : size.x());
      uvs[i + 1] *= (float) (axis == 1 ? size.z() : size.y());
    }
    return new Mesh(points, UNIT.normals(), uvs, UNIT.corners(), UNIT.creases());
  }

  static Mesh clipped(Vec3 size, Vec3 slopes) {
    BoxMesher mesher = new BoxMesher(size, slopes);
    for (int side = 0; side < SIDES.length; side++) {
      mesher.side(SIDES[side], NORMALS[side]);
    }
    mesher.slantedFace(
        new Vec3(slopes.x() / size.x(), slopes.y() / size.y(), slopes.z() / size.z()));
    return mesher.builder.build();
  }

  private void side(int[] corners, Vec3 normal) {
    int[] loop = new int[5];
    int count = 0;
    for (int i = 0; i < 4; i++) {
      int from = corners[i];
      int to = corners[(i + 1) % 4];
      if (beyond[from] <= 0) {
        loop[count++] = point(from, from);
      }
      if (beyond[from] * beyond[to] < 0) {
        loop[count++] = point(Math.min(from, to), Math.max(from, to));
      }
    }
    face(Arrays.copyOf(loop, count), normal);
  }

  /** Closes the hole that the sides have left, if any. */
  private void slantedFace(Vec3 normal) {
    int[] next = new int[MOST_POINTS];
    int count = 0;
    int start = 0;
    for (int from = 0; from < MOST_POINTS; from++) {
      for (int to = 0; to < MOST_POINTS; to++) {
        if (joined[to][from] && !joined[from][to]) {
          next[from] = to;
          start = from;
          count++;
        }
      }
    }
    int[] loop = new int[count];
    for (int i = 0; i < count; i++) {
      loop[i] = i == 0 ? start : next[loop[i - 1]];
    }
    face(loop, normal.unit());
  }

  private void face(int[] loop, Vec3 normal) {
    if (loop.length < 3) {
      return;
    }
    for (int i = 0; i < loop.length; i++) {
      int next = loop[(i + 1) % loop.length];
      joined[loop[i]][next] = true;
      if (loop[i] < next) {
        builder.crease(loop[i], next);
      }
    }
    builder.flatFace(loop, normal);
  }

  /** The point where the plane crosses the edge between two corners, or the one corner. */
  private int point(int low, int high) {
    if (points[8 * low + high] < 0) {
      double along = low == high ? 0 : beyond[low] / (beyond[low] - beyond[high]);
      Vec3 at = unitCorner(low).plus(unitCorner(high ^ low).times(along));
      points[8 * low + high] =
          builder.point(
              (at.x() - 0.5) * size.x(), (at.y() - 0.5) * size.y(), (at.z() - 0.5) * size.z());
    }
    return points[8 * low + high];
  }

  private static Vec3 unitCorner(int corner) {
    return new Vec3(corner & 1, (corner >> 1) & 1, corner >> 2);
  }
}
