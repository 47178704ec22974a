package org.psml.engine.render.bvh;

import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/**
 * A binary hierarchy of boxes with one item in each leaf. A node holds the boxes of both its
 * children, so one step of a ray reads one stretch of memory.
 */
public final class Bvh {
  /** Tells where the items are. */
  @FunctionalInterface
  public interface Items {
    /** Writes the least x, y, z and the greatest x, y, z of an item. */
    void bounds(int item, double[] box);
  }

  /** The floats of a node: for each child a centre and three half sizes. */
  static final int STRIDE = 12;

  /** No leaf lies deeper. */
  static final int MAX_DEPTH = 72;

  final float[] boxes;

  /** Two for each node: the number of another node, or the complement of an item's. */
  final int[] children;

  final double centreX;
  final double centreY;
  final double centreZ;
  final double radius;

  /** The hierarchy of some items, all of which lie within a box. */
  public Bvh(int count, Bounds whole, Items items) {
    Vec3 centre = count == 0 ? Vec3.ZERO : whole.centre();
    centreX = centre.x();
    centreY = centre.y();
    centreZ = centre.z();
    radius = count == 0 ? 0 : whole.size().length() * 0.51;
    int nodes = Math.max(1, count - 1);
    boxes = new float[STRIDE * nodes];
    children = new int[2 * nodes];
    float[] itemBoxes = new float[6 * count];
    double[] box = new double[6];
    double[] origin = {centreX, centreY, centreZ};
    // Covers the rounding of a ray to floats, and that of a centre far from the world's origin.
    double padding = radius * 2e-6 + centre.length() * 1e-15;
    for (int item = 0; item < count; item++) {
      items.bounds(item, box);
      for (int axis = 0; axis < 3; axis++) {
        itemBoxes[6 * item + axis] = (float) (box[axis] - origin[axis] - padding);
        itemBoxes[6 * item + axis + 3] = (float) (box[axis + 3] - origin[axis] + padding);
      }
    }
    new BvhBuilder(itemBoxes, boxes, children).build();
  }
}
