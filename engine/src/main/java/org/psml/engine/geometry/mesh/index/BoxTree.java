package org.psml.engine.geometry.mesh.index;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;

/**
 * Finds the boxes that overlap a given one. Boxes are six numbers each: the low corner, the high.
 */
public final class BoxTree {
  private static final int LEAF = 6;
  private static final int DEEPEST_BY_SPACE = 48;

  private final double[] boxes;
  private final int[] order;

  /** For each node, in preorder: the node after its subtree, and its range in {@link #order}. */
  private final IntList links = new IntList();

  private double[] hulls;

  public BoxTree(double[] boxes, Cancellation cancellation) {
    this.boxes = boxes;
    order = new int[boxes.length / 6];
    Arrays.setAll(order, i -> i);
    hulls = new double[6 * (1 + order.length / 2)];
    build(0, order.length, 0, cancellation);
  }

  public static void put(double[] boxes, int index, Bounds box) {
    boxes[6 * index] = box.minX();
    boxes[6 * index + 1] = box.minY();
    boxes[6 * index + 2] = box.minZ();
    boxes[6 * index + 3] = box.maxX();
    boxes[6 * index + 4] = box.maxY();
    boxes[6 * index + 5] = box.maxZ();
  }

  public Bounds box(int index) {
    int at = 6 * index;
    return new Bounds(
        boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], boxes[at + 4], boxes[at + 5]);
  }

  /** Replaces the content of a list by the numbers of the boxes that overlap or touch a box. */
  public void find(Bounds box, IntList found) {
    found.clear();
    visit(
        box,
        index -> {
          found.add(index);
          return true;
        });
  }

  /** Tells a visitor of the boxes that overlap one, for as long as it answers true. */
  public void visit(Bounds box, IntPredicate visitor) {
    int node = 0;
    while (3 * node < links.size()) {
      int after = links.get(3 * node);
      if (!overlaps(hulls, 6 * node, box)) {
        node = after;
        continue;
      }
      if (after == node + 1) {
        for (int i = links.get(3 * node + 1); i < links.get(3 * node + 2); i++) {
          if (overlaps(boxes, 6 * order[i], box) && !visitor.test(order[i])) {
            return;
          }
        }
      }
      node++;
    }
  }

  private static boolean overlaps(double[] all, int at, Bounds box) {
    return all[at] <= box.maxX()
        && all[at + 3] >= box.minX()
        && all[at + 1] <= box.maxY()
        && all[at + 4] >= box.minY()
        && all[at + 2] <= box.maxZ()
        && all[at + 5] >= box.minZ();
  }

  private void build(int from, int to, int depth, Cancellation cancellation) {
    cancellation.check();
    int node = links.size() / 3;
    links.add(0, from, to);
    if (6 * node == hulls.length) {
      hulls = Arrays.copyOf(hulls, 12 * node);
    }
    put(hulls, node, Bounds.EMPTY);
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        widen(node, boxes, order[i]);
      }
    } else {
      int middle = depth < DEEPEST_BY_SPACE ? partition(from, to) : from;
      middle = middle == from || middle == to ? (from + to) >>> 1 : middle;
      build(from, middle, depth + 1, cancellation);
      int second = links.size() / 3;
      build(middle, to, depth + 1, cancellation);
      widen(node, hulls, node + 1);
      widen(node, hulls, second);
    }
    links.set(3 * node, links.size() / 3);
  }

  private void widen(int node, double[] source, int index) {
    for (int axis = 0; axis < 3; axis++) {
      int at = 6 * node + axis;
      hulls[at] = Math.min(hulls[at], source[6 * index + axis]);
      hulls[at + 3] = Math.max(hulls[at + 3], source[6 * index + axis + 3]);
    }
  }

  /** Parts the boxes across the axis on which a sample of their centres spreads most. */
  private int partition(int from, int to) {
    int stride = 1 + (to - from) / 16;
    int axis = 0;
    double widest = -1;
    double pivot = 0;
    for (int k = 0; k < 3; k++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i += stride) {
        double centre = twiceCentre(order[i], k);
        low = centre < low ? centre : low;
        high = centre > high ? centre : high;
      }
      if (high - low > widest) {
        widest = high - low;
        pivot = (low + high) / 2;
        axis = k;
      }
    }
    int middle = from;
    for (int i = from; i < to; i++) {
      int box = order[i];
      if (twiceCentre(box, axis) < pivot) {
        order[i] = order[middle];
        order[middle++] = box;
      }
    }
    return middle;
  }

  private double twiceCentre(int box, int axis) {
    return boxes[6 * box + axis] + boxes[6 * box + axis + 3];
  }
}
