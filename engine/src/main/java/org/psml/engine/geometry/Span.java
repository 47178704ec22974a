package org.psml.engine.geometry;

/**
 * The part of an extent that a slice takes, with rounding taken out of its ends.
 *
 * @param rest what lies beyond the part; exactly 0 if the part reaches the high end
 */
record Span(double from, double size, double rest) {
  static Span of(double extent, double from, double size) {
    double slack = extent * Tolerance.RELATIVE;
    double start = from <= slack ? 0 : Math.min(from, extent - slack);
    double rest = extent - start - size;
    return rest <= slack ? new Span(start, extent - start, 0) : new Span(start, size, rest);
  }

  boolean isWhole() {
    return from == 0 && rest == 0;
  }
}
