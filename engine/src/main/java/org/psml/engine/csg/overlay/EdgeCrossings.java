package org.psml.engine.csg.overlay;

import java.util.Arrays;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.IntList;

/** Finds the edges of a face that meet elsewhere than at their ends. One serves many faces. */
final class EdgeCrossings {
  /** Up to this many edges, trying all pairs is quicker than building a tree. */
  private static final int FEW = 64;

  /** For each two edges that meet: their four ends, and the two axes of their face. */
  final IntList meetings = new IntList();

  private final PointWelder points;
  private final Cancellation cancellation;
  private int[] ends = new int[32];
  private double[] boxes = new double[96];
  private int count;
  private int right;
  private int up;

  EdgeCrossings(PointWelder points, Cancellation cancellation) {
    this.points = points;
    this.cancellation = cancellation;
  }

  void search(OverlayFace face) {
    if (2 * face.edgeCount() > ends.length) {
      ends = new int[4 * face.edgeCount()];
      boxes = new double[3 * ends.length];
    }
    count = 0;
    right = face.plane.rightAxis();
    up = face.plane.upAxis();
    for (int i = 0; i < face.outline.length; i += 2) {
      add(face.outline[i], face.outline[i + 1]);
    }
    for (int i = 0; i < face.cuts.size(); i += 2) {
      add(face.cuts.get(i), face.cuts.get(i + 1));
    }
    if (count > FEW) {
      BoxTree tree = new BoxTree(Arrays.copyOf(boxes, 6 * count), cancellation);
      tree.visitPairs(0, tree.nodeCount(), this::compare);
    } else {
      compareAll();
    }
  }

  private void add(int from, int to) {
    cancellation.check();
    ends[2 * count] = Math.min(from, to);
    ends[2 * count + 1] = Math.max(from, to);
    for (int axis = 0; axis < 3; axis++) {
      double a = points.coordinate(from, axis);
      double b = points.coordinate(to, axis);
      boxes[6 * count + axis] = Math.min(a, b) - points.radius();
      boxes[6 * count + axis + 3] = Math.max(a, b) + points.radius();
    }
    count++;
  }

  private void compareAll() {
    double[] all = boxes;
    for (int a = 0; a < count; a++) {
      double left = all[6 * a + right];
      double bottom = all[6 * a + up];
      double far = all[6 * a + right + 3];
      double top = all[6 * a + up + 3];
      for (int b = a + 1; b < count; b++) {
        if (left <= all[6 * b + right + 3]
            && all[6 * b + right] <= far
            && bottom <= all[6 * b + up + 3]
            && all[6 * b + up] <= top) {
          compare(a, b);
        }
      }
    }
  }

  private boolean compare(int first, int second) {
    cancellation.check();
    int a = ends[2 * first];
    int b = ends[2 * first + 1];
    int c = ends[2 * second];
    int d = ends[2 * second + 1];
    if (meet(a, b, c, d)) {
      meetings.add(a, b, c);
      meetings.add(d, right, up);
    }
    return true;
  }

  private boolean meet(int a, int b, int c, int d) {
    if (a == c || a == d) {
      return overlap(a, b, a == c ? d : c);
    }
    if (b == c || b == d) {
      return overlap(b, a, b == c ? d : c);
    }
    return cross(a, b, c, d)
        || EdgeMeasures.liesOn(points, a, b, c)
        || EdgeMeasures.liesOn(points, a, b, d)
        || EdgeMeasures.liesOn(points, c, d, a)
        || EdgeMeasures.liesOn(points, c, d, b);
  }

  /** Whether one of two edges that leave a point lies along the other. */
  private boolean overlap(int shared, int one, int other) {
    return EdgeMeasures.dot(points, shared, one, other) > 0
        && (EdgeMeasures.liesOn(points, shared, one, other)
            || EdgeMeasures.liesOn(points, shared, other, one));
  }

  private boolean cross(int a, int b, int c, int d) {
    return area(c, d, a) * area(c, d, b) < 0 && area(a, b, c) * area(a, b, d) < 0;
  }

  private double area(int a, int b, int c) {
    return EdgeMeasures.area(points, a, b, c, right, up);
  }
}
