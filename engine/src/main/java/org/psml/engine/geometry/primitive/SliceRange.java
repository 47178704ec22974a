package org.psml.engine.geometry.primitive;

import org.psml.engine.geometry.math.Tolerance;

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
}
