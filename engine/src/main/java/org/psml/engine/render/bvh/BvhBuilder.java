package org.psml.engine.render.bvh;

import java.util.Arrays;

/** Builds a {@link Bvh} from the top down, by the surface area heuristic over a few bins. */
final class BvhBuilder {
  private static final int BINS = 8;

  /** Below this depth, ranges are halved, which bounds the depth whatever the boxes are. */
  private static final int HEURISTIC_DEPTH = Bvh.MAX_DEPTH - 32;

  /** An axis is tried only if the centres spread over this share of their widest spread. */
  private static final float LEAST_SPREAD = 0.1f;

  private final float[] items;
  private final float[] boxes;
  private final int[] children;
  private final int[] order;
  private final float[] centres = new float[6];
  private final float[] bins = new float[6 * BINS];
  private final int[] counts = new int[BINS];
  private final float[] costAbove = new float[BINS];
  private final float[] running = new float[6];

  /** The box of the subtree that was last finished at each depth. */
  private final float[] finished = new float[6 * (Bvh.MAX_DEPTH + 2)];

  private int nodes;
  private float bestCost;
  private int bestAxis;
  private int bestBin;

  BvhBuilder(float[] items, float[] boxes, int[] children) {
    this.items = items;
    this.boxes = boxes;
    this.children = children;
    order = new int[items.length / 6];
    Arrays.setAll(order, item -> item);
  }

  void build() {
    if (order.length > 1) {
      subtree(0, order.length, 0);
      return;
    }
    // No ray meets a box of negative size.
    Arrays.fill(boxes, -1);
    Arrays.fill(children, ~0);
    if (order.length == 1) {
      store(0, items, 0);
    }
  }

  private int subtree(int from, int to, int depth) {
    if (to - from == 1) {
      System.arraycopy(items, 6 * order[from], finished, 6 * depth, 6);
      return ~order[from];
    }
    int node = nodes++;
    int middle = to - from == 2 || depth >= HEURISTIC_DEPTH ? (from + to) >>> 1 : split(from, to);
    children[2 * node] = subtree(from, middle, depth + 1);
    store(2 * node, finished, 6 * depth + 6);
    System.arraycopy(finished, 6 * depth + 6, finished, 6 * depth, 6);
    children[2 * node + 1] = subtree(middle, to, depth + 1);
    store(2 * node + 1, finished, 6 * depth + 6);
    grow(finished, 6 * depth, finished, 6 * depth + 6);
    return node;
  }

  private void store(int child, float[] source, int at) {
    for (int axis = 0; axis < 3; axis++) {
      boxes[6 * child + axis] = (source[at + axis] + source[at + axis + 3]) / 2;
      boxes[6 * child + axis + 3] = (source[at + axis + 3] - source[at + axis]) / 2;
    }
  }

  /** Reorders a range into two, and returns where the second begins. */
  private int split(int from, int to) {
    float widest = 0;
    for (int axis = 0; axis < 3; axis++) {
      float low = Float.POSITIVE_INFINITY;
      float high = Float.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        float centre = twiceCentre(order[i], axis);
        low = centre < low ? centre : low;
        high = centre > high ? centre : high;
      }
      centres[axis] = low;
      centres[axis + 3] = high - low;
      widest = Math.max(widest, high - low);
    }
    bestCost = Float.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      if (centres[axis + 3] > LEAST_SPREAD * widest) {
        fillBins(from, to, axis);
        rateSplits(axis, to - from);
      }
    }
    return bestCost < Float.POSITIVE_INFINITY ? partition(from, to) : (from + to) >>> 1;
  }

  private void fillBins(int from, int to, int axis) {
    Arrays.fill(counts, 0);
    float scale = BINS / centres[axis + 3];
    for (int i = from; i < to; i++) {
      int bin = bin(order[i], axis, scale);
      if (counts[bin]++ == 0) {
        System.arraycopy(items, 6 * order[i], bins, 6 * bin, 6);
      } else {
        grow(bins, 6 * bin, items, 6 * order[i]);
      }
    }
  }

  private void rateSplits(int axis, int total) {
    int above = 0;
    for (int bin = BINS - 1; bin > 0; bin--) {
      above = include(bin, above);
      costAbove[bin] = above * area();
    }
    int below = 0;
    for (int bin = 0; bin < BINS - 1; bin++) {
      below = include(bin, below);
      float cost = below * area() + costAbove[bin + 1];
      if (below > 0 && below < total && cost < bestCost) {
        bestCost = cost;
        bestAxis = axis;
        bestBin = bin;
      }
    }
  }

  /** Adds a bin to the running box of so many items, and returns how many that makes. */
  private int include(int bin, int count) {
    if (counts[bin] > 0 && count == 0) {
      System.arraycopy(bins, 6 * bin, running, 0, 6);
    } else if (counts[bin] > 0) {
      grow(running, 0, bins, 6 * bin);
    }
    return count + counts[bin];
  }

  private float area() {
    float x = running[3] - running[0];
    float y = running[4] - running[1];
    float z = running[5] - running[2];
    return x * y + y * z + z * x;
  }

  private int partition(int from, int to) {
    float scale = BINS / centres[bestAxis + 3];
    int middle = from;
    for (int i = from; i < to; i++) {
      int item = order[i];
      if (bin(item, bestAxis, scale) <= bestBin) {
        order[i] = order[middle];
        order[middle++] = item;
      }
    }
    return middle;
  }

  private int bin(int item, int axis, float scale) {
    return Math.min(BINS - 1, (int) ((twiceCentre(item, axis) - centres[axis]) * scale));
  }

  private float twiceCentre(int item, int axis) {
    return items[6 * item + axis] + items[6 * item + axis + 3];
  }

  private static void grow(float[] box, int at, float[] other, int from) {
    for (int axis = 0; axis < 3; axis++) {
      box[at + axis] = Math.min(box[at + axis], other[from + axis]);
      box[at + axis + 3] = Math.max(box[at + axis + 3], other[from + axis + 3]);
    }
  }
}
