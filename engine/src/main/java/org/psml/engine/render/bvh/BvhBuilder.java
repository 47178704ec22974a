package org.psml.engine.render.bvh;

import java.util.Arrays;

/** Builds a {@link Bvh} from the top down, by the surface area heuristic over a few bins. */
final class BvhBuilder {
  private static final int BINS = 8;

  /** For a sketch, the spread of a range is judged by about so many of its items. */
  private static final int SAMPLES = 7;

  /** Below this depth, ranges are halved unseen, which bounds the depth whatever the boxes are. */
  private static final int HEURISTIC_DEPTH = Bvh.MAX_DEPTH - 17;

  /** An axis is tried only if the centres spread over this share of their widest spread. */
  private static final float LEAST_SPREAD = 0.1f;

  private final float[] items;
  private final IndexPolicy policy;
  private final int[] order;
  private final float[] centres = new float[6];
  private final float[] bins = new float[6 * BINS];
  private final int[] counts = new int[BINS];
  private final float[] costAbove = new float[BINS];
  private final float[] running = new float[6];

  /** The box of the subtree that was last finished at each depth. */
  private final float[] finished = new float[6 * (Bvh.MAX_DEPTH + 2)];

  /** For each depth, where the ranges of the node that is being built there begin and end. */
  private final int[][] borders = new int[Bvh.MAX_DEPTH + 1][];

  private float[] boxes;
  private int[] children;
  private int nodes;
  private float bestCost;
  private int bestAxis;
  private int bestBin;

  /** For items that are each given as their least and their greatest x, y, z. */
  BvhBuilder(float[] items, IndexPolicy policy) {
    this.policy = policy;
    this.items = items;
    order = new int[items.length / 6];
    Arrays.setAll(order, item -> item);
    int likelyNodes = order.length / 2 + 1;
    boxes = new float[Bvh.STRIDE * likelyNodes];
    children = new int[Bvh.WIDTH * likelyNodes];
  }

  void build() {
    addNode(0, order.length, 0);
  }

  float[] boxes() {
    return Arrays.copyOf(boxes, Bvh.STRIDE * nodes);
  }

  int[] children() {
    return Arrays.copyOf(children, Bvh.WIDTH * nodes);
  }

  private int addNode(int from, int to, int depth) {
    int node = nodes++;
    if (Bvh.WIDTH * nodes > children.length) {
      boxes = Arrays.copyOf(boxes, 2 * boxes.length);
      children = Arrays.copyOf(children, 2 * children.length);
    }
    int[] border = divide(from, to, depth);
    for (int i = 0; i < Bvh.WIDTH; i++) {
      int slot = Bvh.WIDTH * node + i;
      int count = border[i + 1] - border[i];
      if (count == 0) {
        // No ray meets a box of this size.
        Arrays.fill(boxes, 6 * slot + 3, 6 * slot + 6, Float.NEGATIVE_INFINITY);
        continue;
      }
      int child = count == 1 ? ~order[border[i]] : addNode(border[i], border[i + 1], depth + 1);
      float[] source = count == 1 ? items : finished;
      int at = count == 1 ? 6 * ~child : 6 * depth + 6;
      children[slot] = child;
      store(slot, source, at);
      if (i == 0) {
        System.arraycopy(source, at, finished, 6 * depth, 6);
      } else {
        grow(finished, 6 * depth, source, at);
      }
    }
    return node;
  }

  /** Makes four ranges of one by splitting the longest three times. The last ones may be empty. */
  private int[] divide(int from, int to, int depth) {
    if (borders[depth] == null) {
      borders[depth] = new int[Bvh.WIDTH + 1];
    }
    int[] border = borders[depth];
    if (to - from <= Bvh.WIDTH) {
      for (int i = 0; i < border.length; i++) {
        border[i] = Math.min(from + i, to);
      }
      return border;
    }
    Arrays.fill(border, to);
    border[0] = from;
    for (int ranges = 1; ranges < Bvh.WIDTH; ranges++) {
      int longest = 0;
      for (int i = 1; i < ranges; i++) {
        longest = border[i + 1] - border[i] > border[longest + 1] - border[longest] ? i : longest;
      }
      int start = border[longest];
      int end = border[longest + 1];
      System.arraycopy(border, longest + 1, border, longest + 2, ranges - longest);
      border[longest + 1] =
          end - start == 2 || depth >= HEURISTIC_DEPTH ? (start + end) >>> 1 : split(start, end);
    }
    return border;
  }

  private void store(int child, float[] source, int at) {
    for (int axis = 0; axis < 3; axis++) {
      boxes[6 * child + axis] = (source[at + axis] + source[at + axis + 3]) / 2;
      boxes[6 * child + axis + 3] = (source[at + axis + 3] - source[at + axis]) / 2;
    }
  }

  /** Reorders a range into two, and returns where the second begins. */
  private int split(int from, int to) {
    policy.cancellation().check();
    int stride = policy.isSketch() ? 1 + (to - from) / SAMPLES : 1;
    float widest = 0;
    for (int axis = 0; axis < 3; axis++) {
      float low = Float.POSITIVE_INFINITY;
      float high = Float.NEGATIVE_INFINITY;
      for (int i = from; i < to; i += stride) {
        float centre = twiceCentre(order[i], axis);
        low = centre < low ? centre : low;
        high = centre > high ? centre : high;
      }
      centres[axis] = low;
      centres[axis + 3] = high - low;
      widest = Math.max(widest, high - low);
    }
    if (policy.isSketch()) {
      return halve(from, to, centres[3] == widest ? 0 : centres[4] == widest ? 1 : 2);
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

  /** Parts a range in the middle of its centres: several times quicker, for slower rays. */
  private int halve(int from, int to, int axis) {
    float pivot = centres[axis] + centres[axis + 3] / 2;
    int middle = from;
    for (int i = from; i < to; i++) {
      int item = order[i];
      if (twiceCentre(item, axis) < pivot) {
        order[i] = order[middle];
        order[middle++] = item;
      }
    }
    return middle == from || middle == to ? (from + to) >>> 1 : middle;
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
      // Math.min and Math.max of floats mind NaN and -0, at several times the cost.
      if (other[from + axis] < box[at + axis]) {
        box[at + axis] = other[from + axis];
      }
      if (other[from + axis + 3] > box[at + axis + 3]) {
        box[at + axis + 3] = other[from + axis + 3];
      }
    }
  }
}
