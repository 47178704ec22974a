package org.psml.engine.render.bvh;

import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/**
 * A hierarchy of boxes with four children to a node and one item in each leaf. A node holds the
 * boxes of its children, so one step of a ray reads one stretch of memory, and the four tests
 * overlap in the processor.
 */
public final class Bvh {
  /** Tells where the items are. */
  @FunctionalInterface
  public interface Items {
    /** Writes the least x, y, z and the greatest x, y, z of an item. */
    void bounds(int item, double[] box);
  }

  static final int WIDTH = 4;

  /** The floats of a node: for each child a centre and three half sizes. */
  static final int STRIDE = 6 * WIDTH;

  /** No leaf lies deeper. */
  static final int MAX_DEPTH = 40;

  final float[] boxes;

  /** Four for each node: the number of another node, or the complement of an item's. */
  final int[] children;

  final double centreX;
  final double centreY;
  final double centreZ;
  final double radius;

  /** The hierarchy of some items, all of which lie within a box. */
  public Bvh(int count, Bounds whole, Items items, IndexPolicy policy) {
    Vec3 centre = count == 0 ? Vec3.ZERO : whole.centre();
    centreX = centre.x();
    centreY = centre.y();
    centreZ = centre.z();
    radius = count == 0 ? 0 : whole.size().length() * 0.51;
    float[] itemBoxes = new float[6 * count];
    double[] box = new double[6];
    double[] origin = {centreX, centreY, centreZ};
    // Covers the rounding of a ray to floats, and that of a centre far from the world's origin.
    double padding = radius * 2e-6 + centre.length() * 1e-15;
    for (int item = 0; item < count; item++) {
      policy.cancellation().check();
      items.bounds(item, box);
      for (int axis = 0; axis < 3; axis++) {
        itemBoxes[6 * item + axis] = (float) (box[axis] - origin[axis] - padding);
        itemBoxes[6 * item + axis + 3] = (float) (box[axis + 3] - origin[axis] + padding);
      }
    }
    BvhBuilder builder = new BvhBuilder(itemBoxes, policy);
    builder.build();
    boxes = builder.boxes();
    children = builder.children();
  }
}
