package org.psml.ui.viewport;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;

/**
 * All that a drawing depends on.
 *
 * @param depth the levels of the derivation to show
 * @param eye where detail matters most, if not all can have it
 */
record Order(
    Model model,
    Filter filter,
    int depth,
    Style style,
    @Nullable Slice slice,
    @Nullable Target highlight,
    Vec3 eye) {

  /**
   * A section across an axis, at a share of the model's extent. It keeps the low side, unless
   * flipped.
   */
  record Slice(Vec3 axis, double share, boolean flipped) {
    Plane through(Bounds box) {
      // A hair off the round share, where faces of the model are likely to lie.
      double at =
          axis.dot(box.centre())
              + axis.dot(box.size()) * (share - 0.5) * 1.00002
              + axis.dot(box.size()) * 3e-6;
      return flipped ? new Plane(axis.times(-1), -at) : new Plane(axis, at);
    }
  }
}
