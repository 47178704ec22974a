package org.psml.engine.geometry.mesh.index;

import java.util.Arrays;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;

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

  /** The boxes on the way down the first tree, in the frame of the second. */
  private double[] placed = new double[6 * 4];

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
    enter(0, 0, 0, visitor);
  }

  /** Places the hull of one of the first tree's nodes, and goes on with it. */
  private void enter(int own, int at, int other, BoxTree.PairVisitor visitor) {
    if (place(first.hulls, 6 * own, at)) {
      descend(own, at, other, visitor);
    }
  }

  private void descend(int own, int at, int other, BoxTree.PairVisitor visitor) {
    if (!BoxTree.overlaps(second.hulls, 6 * other, placed, at)) {
      return;
    }
    if (first.isLeaf(own)) {
      visitLeaf(own, at + 6, other, visitor);
    } else if (second.isLeaf(other) || 2 * girth(placed, at) > girth(second.hulls, 6 * other)) {
      enter(own + 1, at + 6, other, visitor);
      enter(first.links[2 * own + 2], at + 6, other, visitor);
    } else {
      descend(own, at, other + 1, visitor);
      descend(own, at, second.links[2 * other + 2], visitor);
    }
  }

  private void visitLeaf(int leaf, int at, int other, BoxTree.PairVisitor visitor) {
    cancellation.check();
    for (int i = first.links[2 * leaf + 1]; i < first.links[2 * leaf + 3]; i++) {
      if (place(first.boxes, 6 * first.order[i], at)) {
        double[] box = placed;
        found.clear();
        second.findBelow(
            other, box[at], box[at + 1], box[at + 2], box[at + 3], box[at + 4], box[at + 5], found);
        for (int k = 0; k < found.size(); k++) {
          visitor.visit(first.order[i], found.get(k));
        }
      }
    }
  }

  private static double girth(double[] all, int at) {
    return all[at + 3] - all[at] + all[at + 4] - all[at + 1] + all[at + 5] - all[at + 2];
  }

  /**
   * Brings the part of a box that counts into the second frame; false if no part does. It does what
   * {@link Bounds#placed} does, without an object for each box.
   */
  private boolean place(double[] all, int from, int at) {
    double minX = Math.max(all[from], within.minX());
    double minY = Math.max(all[from + 1], within.minY());
    double minZ = Math.max(all[from + 2], within.minZ());
    double x = (Math.min(all[from + 3], within.maxX()) - minX) / 2;
    double y = (Math.min(all[from + 4], within.maxY()) - minY) / 2;
    double z = (Math.min(all[from + 5], within.maxZ()) - minZ) / 2;
    if (!(x >= 0 && y >= 0 && z >= 0)) {
      return false;
    }
    if (at == placed.length) {
      placed = Arrays.copyOf(placed, 2 * at);
    }
    Rotation turn = pose.rotation();
    span(
        at,
        pose.outerX(minX + x, minY + y, minZ + z),
        Math.abs(turn.xx()) * x + Math.abs(turn.xy()) * y + Math.abs(turn.xz()) * z);
    span(
        at + 1,
        pose.outerY(minX + x, minY + y, minZ + z),
        Math.abs(turn.yx()) * x + Math.abs(turn.yy()) * y + Math.abs(turn.yz()) * z);
    span(
        at + 2,
        pose.outerZ(minX + x, minY + y, minZ + z),
        Math.abs(turn.zx()) * x + Math.abs(turn.zy()) * y + Math.abs(turn.zz()) * z);
    return true;
  }

  private void span(int at, double middle, double reach) {
    placed[at] = middle - reach - margin;
    placed[at + 3] = middle + reach + margin;
  }
}
