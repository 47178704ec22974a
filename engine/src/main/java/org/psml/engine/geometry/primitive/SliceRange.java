package org.psml.engine.geometry.primitive;

import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.polygon.Band;

/**
 * The part of an extent that a slice takes, with rounding taken out of its ends.
 *
 * @param rest what lies beyond the part; exactly 0 if the part reaches the high end
 */
record SliceRange(double from, double size, double rest) {
  static SliceRange of(double extent, double from, double size) {
    double slack = extent * Tolerance.RELATIVE;
    double start = from <= slack ? 0 : Math.min(from, extent - slack);
    double rest = extent - start - size;
    return rest <= slack
        ? new SliceRange(start, extent - start, 0)
        : new SliceRange(start, size, rest);
  }

  boolean isWhole() {
    return from == 0 && rest == 0;
  }

  /**
   * The coordinates between which a slice lies.
   *
   * @param low the coordinate at which the extent begins
   */
  static Band band(int axis, double low, double extent, double from, double size) {
    SliceRange range = of(extent, from, size);
    double start = low + range.from;
    // Less than the thinnest slice, but more than rounding can move a point that lies on the cut.
    return new Band(axis, start, start + range.size, extent * Tolerance.RELATIVE / 4);
  }
}
