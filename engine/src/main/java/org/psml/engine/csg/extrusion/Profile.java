package org.psml.engine.csg.extrusion;

import org.jspecify.annotations.Nullable;
import org.psml.engine.csg.brep.ExtrudedForm;
import org.psml.engine.csg.brep.FacePlane;
import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;

/**
 * An extruded operand, as seen along an axis of the overlay.
 *
 * @param isReversed whether its own axis points the other way
 * @param low where it begins along the overlay's axis
 */
record Profile(
    Overlay.Input input, ExtrudedForm form, int axis, boolean isReversed, double low, double high) {
  /**
   * The profile of an operand; null if it is not extruded along the axis.
   *
   * @param slack how far a tilt may move a point
   */
  static @Nullable Profile of(Overlay.Input input, int axis, double slack) {
    Vec3 unit = new Vec3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    Vec3 along = input.pose().rotation().inverse().apply(unit);
    Bounds own = input.faces().bounds();
    for (ExtrudedForm form : input.faces().extrudedForms()) {
      double tilt =
          Math.abs(FacePlane.component(along, (form.axis() + 1) % 3))
              + Math.abs(FacePlane.component(along, (form.axis() + 2) % 3));
      if (tilt * Precision.size(own) <= slack) {
        Bounds box = input.pose().equals(Pose.IDENTITY) ? own : own.placed(input.pose());
        return new Profile(
            input,
            form,
            axis,
            FacePlane.component(along, form.axis()) < 0,
            axis == 0 ? box.minX() : axis == 1 ? box.minY() : box.minZ(),
            axis == 0 ? box.maxX() : axis == 1 ? box.maxY() : box.maxZ());
      }
    }
    return null;
  }

  int wallCount() {
    return form.walls().size() / 3;
  }

  int face(int wall) {
    return form.walls().get(3 * wall);
  }

  /** The operand's point at which a wall starts, if the solid is to lie on its left. */
  int start(int wall) {
    return form.walls().get(3 * wall + (isReversed ? 2 : 1));
  }

  int end(int wall) {
    return form.walls().get(3 * wall + (isReversed ? 1 : 2));
  }

  int endFace(boolean isHigh) {
    return form.endFace(isHigh != isReversed);
  }

  /** Where one of the operand's points lies across the axis: to the right for 0, and up for 1. */
  double across(int point, int direction) {
    double[] own = input.faces().points();
    double x = own[3 * point];
    double y = own[3 * point + 1];
    double z = own[3 * point + 2];
    return switch (axis + direction) {
      case 0, 3 -> input.pose().outerY(x, y, z);
      case 1 -> input.pose().outerZ(x, y, z);
      default -> input.pose().outerX(x, y, z);
    };
  }
}
