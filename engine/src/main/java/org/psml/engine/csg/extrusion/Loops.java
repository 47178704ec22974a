package org.psml.engine.csg.extrusion;

import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.geometry.mesh.index.IntList;

/** The closed loops of a result's profile, with the solid on their left. Corners are numbered. */
final class Loops {
  /** The x and y of each corner, and then unused room. */
  final double[] xy;

  /** For each corner: the next, and the edge that it is left by, doubled, plus 1 if against it. */
  final int[] next;

  final int[] leaving;

  /** The first corner of each loop, and one more. */
  final IntList starts = new IntList();

  int count;
  boolean hasHoles;

  Loops(int mostCorners) {
    xy = new double[2 * mostCorners];
    next = new int[mostCorners];
    leaving = new int[mostCorners];
    starts.add(0);
  }

  void addCorner(double x, double y, int edge) {
    xy[2 * count] = x;
    xy[2 * count + 1] = y;
    leaving[count] = edge;
    next[count] = count + 1;
    count++;
  }

  /** Ends the loop in progress. */
  void close() {
    int first = starts.get(starts.size() - 1);
    if (count - first < 3) {
      throw new TopologyException("a loop has no inside");
    }
    next[count - 1] = first;
    starts.add(count);
    double area = 0;
    for (int i = first; i < count; i++) {
      int k = next[i];
      area += (xy[2 * i] + xy[2 * k] - 2 * xy[2 * first]) * (xy[2 * k + 1] - xy[2 * i + 1]);
    }
    hasHoles |= area <= 0;
  }
}
