package org.psml.engine.geometry.mesh.index;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.LargeArrays;
import org.psml.engine.geometry.Bounds;

/**
 * Finds the boxes that overlap a given one. Boxes are six numbers each: the low corner, the high.
 */
public final class BoxTree {
  private static final int LEAF = 6;

  /** A smaller subtree is built without looking for cancellation. */
  private static final int BOXES_BETWEEN_CHECKS = 4096;

  /** Is told of two boxes, by their numbers, and answers whether to go on. */
  @FunctionalInterface
  public interface PairVisitor {
    boolean visit(int first, int second);
  }

  final double[] boxes;
  final int[] order;

  /**
   * For each node, in preorder: the node after its subtree, and where its range in {@link #order}
   * begins. One more entry ends the last range.
   */
  int[] links;

  double[] hulls;
  private int nodeCount;

  public BoxTree(double[] boxes, Cancellation cancellation) {
    this.boxes = boxes;
    order = new int[boxes.length / 6];
    int room = 2 + order.length * 5 / 8;
    links = new int[2 * room];
    hulls = LargeArrays.doubles(6 * room, cancellation);
    build(new SpatialOrder(boxes, cancellation), 0, order.length, cancellation);
    links[2 * nodeCount + 1] = order.length;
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
    findBelow(0, box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ(), found);
  }

  /** Adds to a list the boxes below a node that overlap the box between two corners. */
  void findBelow(
      int top, double x0, double y0, double z0, double x1, double y1, double z1, IntList found) {
    int end = links[2 * top];
    for (int node = top; node < end; ) {
      if (!overlaps(hulls, 6 * node, x0, y0, z0, x1, y1, z1)) {
        node = links[2 * node];
        continue;
      }
      // An inner node's range begins where that of its first child does, so this loop is empty.
      for (int i = links[2 * node + 1]; i < links[2 * node + 3]; i++) {
        if (overlaps(boxes, 6 * order[i], x0, y0, z0, x1, y1, z1)) {
          found.add(order[i]);
        }
      }
      node++;
    }
  }

  /**
   * Tells a visitor of the boxes that overlap one, for as long as it answers true.
   *
   * @return false if the visitor ended the search
   */
  public boolean visit(Bounds box, IntPredicate visitor) {
    for (int node = 0; node < nodeCount; ) {
      if (!overlaps(hulls, 6 * node, box)) {
        node = links[2 * node];
        continue;
      }
      for (int i = links[2 * node + 1]; i < links[2 * node + 3]; i++) {
        if (overlaps(boxes, 6 * order[i], box) && !visitor.test(order[i])) {
          return false;
        }
      }
      node++;
    }
    return true;
  }

  /** For each box, whether it overlaps or touches one that may hold most of them. */
  public boolean[] overlapping(Bounds box) {
    boolean[] overlap = new boolean[order.length];
    for (int node = 0; node < nodeCount; ) {
      int after = links[2 * node];
      boolean isWithin = isWithin(6 * node, box);
      if (isWithin || (isLeaf(node) && overlaps(hulls, 6 * node, box))) {
        for (int i = links[2 * node + 1]; i < links[2 * after + 1]; i++) {
          overlap[order[i]] = isWithin || overlaps(boxes, 6 * order[i], box);
        }
      }
      node = !isWithin && overlaps(hulls, 6 * node, box) ? node + 1 : after;
    }
    return overlap;
  }

  private boolean isWithin(int at, Bounds box) {
    return hulls[at] >= box.minX()
        && hulls[at + 1] >= box.minY()
        && hulls[at + 2] >= box.minZ()
        && hulls[at + 3] <= box.maxX()
        && hulls[at + 4] <= box.maxY()
        && hulls[at + 5] <= box.maxZ();
  }

  public int nodeCount() {
    return nodeCount;
  }

  /**
   * Tells a visitor of pairs of boxes that overlap. Each pair belongs to one node, so ranges of
   * nodes can be searched side by side.
   *
   * @return false if the visitor ended the search
   */
  public boolean visitPairs(int fromNode, int toNode, PairVisitor visitor) {
    for (int leaf = fromNode; leaf < toNode; leaf++) {
      for (int node = isLeaf(leaf) ? leaf : nodeCount; node < nodeCount; ) {
        if (!overlaps(hulls, 6 * node, hulls, 6 * leaf)) {
          node = links[2 * node];
        } else if (isLeaf(node++) && !visitLeaves(leaf, node - 1, visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean visitLeaves(int first, int second, PairVisitor visitor) {
    for (int i = links[2 * first + 1]; i < links[2 * first + 3]; i++) {
      int at = 6 * order[i];
      if (overlaps(hulls, 6 * second, boxes, at)) {
        for (int k = Math.max(i + 1, links[2 * second + 1]); k < links[2 * second + 3]; k++) {
          if (overlaps(boxes, 6 * order[k], boxes, at) && !visitor.visit(order[i], order[k])) {
            return false;
          }
        }
      }
    }
    return true;
  }

  boolean isLeaf(int node) {
    return links[2 * node] == node + 1;
  }

  private static boolean overlaps(double[] all, int at, Bounds box) {
    return overlaps(
        all, at, box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
  }

  static boolean overlaps(double[] all, int at, double[] others, int other) {
    return overlaps(
        all,
        at,
        others[other],
        others[other + 1],
        others[other + 2],
        others[other + 3],
        others[other + 4],
        others[other + 5]);
  }

  private static boolean overlaps(
      double[] all, int at, double x0, double y0, double z0, double x1, double y1, double z1) {
    return all[at + 5] >= z0
        && all[at + 2] <= z1
        && all[at] <= x1
        && all[at + 3] >= x0
        && all[at + 1] <= y1
        && all[at + 4] >= y0;
  }

  private void build(SpatialOrder sorted, int from, int to, Cancellation cancellation) {
    if (to - from > BOXES_BETWEEN_CHECKS) {
      cancellation.check();
    }
    int node = nodeCount++;
    if (2 * nodeCount == links.length) {
      links = Arrays.copyOf(links, 2 * (nodeCount + 1 + nodeCount / 2));
      hulls = Arrays.copyOf(hulls, 3 * links.length);
    }
    links[2 * node + 1] = from;
    put(hulls, node, Bounds.EMPTY);
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        order[i] = sorted.box(i);
        widen(node, boxes, order[i]);
      }
    } else {
      int middle = sorted.middle(from, to);
      build(sorted, from, middle, cancellation);
      int second = nodeCount;
      build(sorted, middle, to, cancellation);
      widen(node, hulls, node + 1);
      widen(node, hulls, second);
    }
    links[2 * node] = nodeCount;
  }

  private void widen(int node, double[] source, int index) {
    for (int axis = 0; axis < 3; axis++) {
      int at = 6 * node + axis;
      hulls[at] = Math.min(hulls[at], source[6 * index + axis]);
      hulls[at + 3] = Math.max(hulls[at + 3], source[6 * index + axis + 3]);
    }
  }
}
