package org.psml.engine.geometry.primitive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The section of a round shape: a polygon, anticlockwise in the half-plane of radius and y. */
final class MeshProfile {
  /**
   * A corner of the polygon.
   *
   * @param normalR with {@code normalY}, the normal of the arc that the point lies on, if any
   * @param curved whether the side from here to the next point stands for an arc
   */
  record Point(double r, double y, double normalR, double normalY, boolean curved) {}

  private final List<Point> points = new ArrayList<>();
  private int[] triangles = {};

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
