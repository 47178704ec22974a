package org.psml.engine.csg.planar;

import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.geometry.mesh.index.IntList;

/** Closed loops in a plane, with the inside on their left. Corners are numbered. */
public final class Loops {
  /** The x and y of each corner, and then unused room. */
  final double[] xy;

  final int[] next;
  private final int[] tags;

  /** The first corner of each loop, and one more. */
  final IntList starts = new IntList(2);

  int count;
  boolean hasHoles;

  public Loops(int mostCorners) {
    xy = new double[2 * mostCorners];
    next = new int[mostCorners];
    tags = new int[mostCorners];
    starts.add(0);
  }

  public int cornerCount() {
    return count;
  }

  /** A corner's x for 0, and its y for 1. */
  public double coordinate(int corner, int direction) {
    return xy[2 * corner + direction];
  }

  public int next(int corner) {
    return next[corner];
  }

  public int tag(int corner) {
    return tags[corner];
  }

  /** Adds a corner to the loop in progress, with a number that the caller knows it by. */
  public void addCorner(double x, double y, int tag) {
    xy[2 * count] = x;
    xy[2 * count + 1] = y;
    tags[count] = tag;
    next[count] = count + 1;
    count++;
  }

  /** Ends the loop in progress. */
  public void close() {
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
