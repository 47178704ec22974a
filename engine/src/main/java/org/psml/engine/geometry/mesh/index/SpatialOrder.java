package org.psml.engine.geometry.mesh.index;

import java.util.Arrays;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.LargeArrays;

/** Sorts boxes along a Z-order curve through their centres, so that near ones stand together. */
final class SpatialOrder {
  private static final int BITS = 10;
  private static final int CELLS = 1 << BITS;

  /** From this many, three passes by digits are quicker than comparing. */
  private static final int MANY = 200;

  private final double[] boxes;
  private final Cancellation cancellation;

  /** A box's place on the curve in the high half, and its number in the low. */
  private final long[] keys;

  SpatialOrder(double[] boxes, Cancellation cancellation) {
    this.cancellation = cancellation;
    this.boxes = boxes;
    keys = LargeArrays.longs(boxes.length / 6, cancellation);
    for (int i = 0; i < keys.length; i++) {
      keys[i] = i;
    }
  }

  /** The number of the box at a place in the order. */
  int box(int place) {
    return (int) keys[place];
  }

  /**
   * Where a range parts into two halves of space. A range that lies in one cell is first sorted on
   * a grid of its own size, so a millimetre beside a kilometre is parted as well as anything.
   */
  int middle(int from, int to) {
    if (cell(from) == cell(to - 1)) {
      sort(from, to);
    }
    int bit = Integer.highestOneBit(cell(from) ^ cell(to - 1));
    if (bit == 0) {
      return (from + to) >>> 1;
    }
    int low = from;
    int high = to - 1;
    while (high - low > 1) {
      int probe = (low + high) >>> 1;
      boolean isBeyond = (cell(probe) & bit) != 0;
      high = isBeyond ? probe : high;
      low = isBeyond ? low : probe;
    }
    return high;
  }

  private int cell(int place) {
    return (int) (keys[place] >>> 32);
  }

  private void sort(int from, int to) {
    double[] low = new double[3];
    double widest = 0;
    for (int axis = 0; axis < 3; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double centre = twiceCentre(box(i), axis);
        least = centre < least ? centre : least;
        most = centre > most ? centre : most;
      }
      low[axis] = least;
      widest = most - least > widest ? most - least : widest;
    }
    double scale = widest > 0 ? (CELLS - 0.5) / widest : 0;
    for (int i = from; i < to; i++) {
      cancellation.check();
      int box = box(i);
      int cell =
          spread((twiceCentre(box, 0) - low[0]) * scale) << 2
              | spread((twiceCentre(box, 1) - low[1]) * scale) << 1
              | spread((twiceCentre(box, 2) - low[2]) * scale);
      keys[i] = (long) cell << 32 | box;
    }
    if (to - from < MANY) {
      Arrays.sort(keys, from, to);
      return;
    }
    long[] other = Arrays.copyOfRange(keys, from, to);
    sortByDigit(other, 0, keys, from, to - from, 32);
    sortByDigit(keys, from, other, 0, to - from, 32 + BITS);
    sortByDigit(other, 0, keys, from, to - from, 32 + 2 * BITS);
  }

  private void sortByDigit(
      long[] source, int sourceAt, long[] target, int targetAt, int count, int shift) {
    cancellation.check();
    int[] next = new int[CELLS + 1];
    for (int i = sourceAt; i < sourceAt + count; i++) {
      next[((int) (source[i] >>> shift) & (CELLS - 1)) + 1]++;
    }
    next[0] = targetAt;
    for (int digit = 0; digit < CELLS; digit++) {
      next[digit + 1] += next[digit];
    }
    for (int i = sourceAt; i < sourceAt + count; i++) {
      target[next[(int) (source[i] >>> shift) & (CELLS - 1)]++] = source[i];
    }
  }

  /** The ten bits of a cell's coordinate, with two zeros after each. */
  private static int spread(double coordinate) {
    int bits = (int) coordinate & (CELLS - 1);
    bits = (bits | bits << 16) & 0x030000FF;
    bits = (bits | bits << 8) & 0x0300F00F;
    bits = (bits | bits << 4) & 0x030C30C3;
    return (bits | bits << 2) & 0x09249249;
  }

  private double twiceCentre(int box, int axis) {
    return boxes[6 * box + axis] + boxes[6 * box + axis + 3];
  }
}
