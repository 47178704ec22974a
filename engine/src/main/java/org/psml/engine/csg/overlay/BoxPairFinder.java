package org.psml.engine.csg.overlay;

import java.util.Arrays;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.IntList;

/** Finds the pairs among some boxes that overlap. One serves many small sets without new memory. */
final class BoxPairFinder {
  /** Up to this many, trying all pairs is quicker than building a tree. */
  private static final int FEW = 48;

  private final Cancellation cancellation;
  private final IntList pairs = new IntList();
  private final IntList near = new IntList();
  private double[] boxes = new double[6 * FEW];
  private int count;

  BoxPairFinder(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  void clear() {
    count = 0;
  }

  /** Adds the box round the line between two points, with room for their radius. */
  void add(PointWelder points, int from, int to) {
    if (6 * count == boxes.length) {
      boxes = Arrays.copyOf(boxes, 12 * count);
    }
    double radius = points.radius();
    for (int axis = 0; axis < 3; axis++) {
      double a = points.coordinate(from, axis);
      double b = points.coordinate(to, axis);
      boxes[6 * count + axis] = (a < b ? a : b) - radius;
      boxes[6 * count + axis + 3] = (a < b ? b : a) + radius;
    }
    count++;
  }

  /**
   * The numbers of the boxes that overlap, in pairs with the lower first; valid until next time.
   */
  IntList find() {
    pairs.clear();
    if (count > FEW) {
      findByTree();
      return pairs;
    }
    double[] all = boxes;
    for (int a = 0; a < 6 * count; a += 6) {
      for (int b = a + 6; b < 6 * count; b += 6) {
        if (all[a] <= all[b + 3]
            && all[b] <= all[a + 3]
            && all[a + 1] <= all[b + 4]
            && all[b + 1] <= all[a + 4]
            && all[a + 2] <= all[b + 5]
            && all[b + 2] <= all[a + 5]) {
          pairs.add(a / 6, b / 6);
        }
      }
    }
    return pairs;
  }

  private void findByTree() {
    BoxTree index = new BoxTree(Arrays.copyOf(boxes, 6 * count), cancellation);
    for (int box = 0; box < count; box++) {
      cancellation.check();
      index.find(index.box(box), near);
      for (int i = 0; i < near.size(); i++) {
        if (near.get(i) > box) {
          pairs.add(box, near.get(i));
        }
      }
    }
  }
}
