package org.psml.engine.geometry.primitive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.polygon.IndexedPolygon;

/** The section of a round shape: a polygon, anticlockwise in the half-plane of radius and y. */
final class MeshProfile {
  /**
   * A corner of the polygon.
   *
   * @param normalR with {@code normalY}, the normal of the arc that the point lies on; both are 0
   *     at a corner
   * @param curved whether the side from here to the next point stands for an arc
   */
  record Point(double r, double y, double normalR, double normalY, boolean curved) {
    boolean isCorner() {
      return normalR == 0 && normalY == 0;
    }
  }

  /** The cosine of 30 degrees: sides that meet at less than this angle are shaded as one curve. */
  private static final double SMOOTH = 0.8661;

  private final List<Point> points = new ArrayList<>();
  private int[] triangles = {};

  /**
   * For each point, its number among those of all loops of a section; null if there is one loop.
   */
  private int @Nullable [] numbers;

  /** One loop of a polygon in r and y, whose gentle bends stand for curves. */
  static MeshProfile smoothed(IndexedPolygon polygon, int[] loop) {
    int count = loop.length;
    Vec3[] normals = new Vec3[count];
    int first = 0;
    for (int i = count - 1; i >= 0; i--) {
      Vec3 in = sideNormal(polygon, loop[(i + count - 1) % count], loop[i]);
      Vec3 out = sideNormal(polygon, loop[i], loop[(i + 1) % count]);
      boolean smooth = polygon.u(loop[i]) > 0 && in.unit().dot(out.unit()) > SMOOTH;
      normals[i] = smooth ? in.plus(out) : Vec3.ZERO; // the longer side counts for more
      first = smooth ? first : i;
    }
    MeshProfile profile = new MeshProfile();
    profile.numbers = new int[count];
    for (int k = 0; k < count; k++) {
      int i = (first + k) % count;
      boolean curved = normals[i].length() > 0 || normals[(i + 1) % count].length() > 0;
      profile.add(
          new Point(
              polygon.u(loop[i]), polygon.v(loop[i]), normals[i].x(), normals[i].y(), curved));
      profile.numbers[k] = loop[i];
    }
    return profile;
  }

  private static Vec3 sideNormal(IndexedPolygon polygon, int from, int to) {
    return new Vec3(polygon.v(to) - polygon.v(from), polygon.u(from) - polygon.u(to), 0);
  }

  /** The number by which a point is known to all loops of the section, counted round and round. */
  int number(int index) {
    return numbers == null ? index % size() : numbers[index % size()];
  }

  void add(Point point) {
    points.add(point);
  }

  void corner(double r, double y) {
    add(new Point(r, y, 0, 0, false));
  }

  /** Turns a polygon of straight sides the other way round. */
  void reverse() {
    Collections.reverse(points);
  }

  /** Triangulates a polygon all of which can be seen from its first point. */
  void fillAsFan() {
    triangles = new int[3 * (size() - 2)];
    for (int i = 0; i < size() - 2; i++) {
      triangles[3 * i + 1] = i + 1;
      triangles[3 * i + 2] = i + 2;
    }
  }

  /** Triangulates a polygon that goes out along one arc and back along its like. */
  void fillAsStrip() {
    triangles = new int[3 * (size() - 2)];
    for (int i = 0; i < size() / 2 - 1; i++) {
      int facing = size() - 1 - i;
      System.arraycopy(
          new int[] {i, i + 1, facing - 1, i, facing - 1, facing}, 0, triangles, 6 * i, 6);
    }
  }

  int size() {
    return points.size();
  }

  /** A point by its number, counted round and round. */
  Point get(int index) {
    return points.get(Math.floorMod(index, size()));
  }

  /** Three numbers of points for each triangle that fills the polygon. */
  int[] triangles() {
    return triangles.clone();
  }
}
