package org.psml.engine.geometry.mesh.index;

import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;

/**
 * Finds the boxes of one tree that overlap boxes of another, which lies in another frame. Both
 * trees are descended together, so the work follows the pairs and not the sizes of the trees.
 */
public final class BoxTreeJoin {
  private final BoxTree first;
  private final BoxTree second;
  private final Pose pose;
  private final Bounds within;
  private final double margin;
  private final Cancellation cancellation;
  private final IntList found = new IntList();

  /**
   * Prepares a search.
   *
   * @param pose of the first tree in the frame of the second
   * @param within in the first's frame; the parts of its boxes outside this do not count
   * @param margin by which boxes may miss each other
   */
  public BoxTreeJoin(
      BoxTree first,
      BoxTree second,
      Pose pose,
      Bounds within,
      double margin,
      Cancellation cancellation) {
    this.first = first;
    this.second = second;
    this.pose = pose;
    this.within = within;
    this.margin = margin;
    this.cancellation = cancellation;
  }

  /** Tells a visitor of each pair. Its answers are not heeded. */
  public void forEachPair(BoxTree.PairVisitor visitor) {
    descend(0, 0, visitor);
  }

  private void descend(int own, int other, BoxTree.PairVisitor visitor) {
    double[] box = new double[6];
    if (place(first.hulls, 6 * own, box)) {
      descend(own, box, other, visitor);
    }
  }

  private void descend(int own, double[] box, int other, BoxTree.PairVisitor visitor) {
    if (!BoxTree.overlaps(second.hulls, 6 * other, box, 0)) {
      return;
    }
    if (first.isLeaf(own)) {
      visitLeaf(own, other, visitor);
    } else if (second.isLeaf(other) || 2 * girth(box, 0) > girth(second.hulls, 6 * other)) {
      descend(own + 1, other, visitor);
      descend(first.links[2 * own + 2], other, visitor);
    } else {
      descend(own, box, other + 1, visitor);
      descend(own, box, second.links[2 * other + 2], visitor);
    }
  }

  private void visitLeaf(int leaf, int other, BoxTree.PairVisitor visitor) {
    cancellation.check();
    double[] box = new double[6];
    for (int i = first.links[2 * leaf + 1]; i < first.links[2 * leaf + 3]; i++) {
      if (place(first.boxes, 6 * first.order[i], box)) {
        found.clear();
        second.findBelow(other, box[0], box[1], box[2], box[3], box[4], box[5], found);
        for (int k = 0; k < found.size(); k++) {
          visitor.visit(first.order[i], found.get(k));
        }
      }
    }
  }

  private static double girth(double[] all, int at) {
    return all[at + 3] - all[at] + all[at + 4] - all[at + 1] + all[at + 5] - all[at + 2];
  }

  /** Brings the part of a box that counts into the second frame; false if no part does. */
  private boolean place(double[] all, int at, double[] placed) {
    Bounds box =
        new Bounds(all[at], all[at + 1], all[at + 2], all[at + 3], all[at + 4], all[at + 5])
            .intersection(within);
    if (box.isEmpty()) {
      return false;
    }
    BoxTree.put(placed, 0, box.placed(pose).grown(margin));
    return true;
  }
}
