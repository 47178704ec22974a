package org.psml.engine.geometry.polygon;

/**
 * The space between two coordinates along an axis, which is counted from 0.
 *
 * @param tolerance points this near to either end lie on it
 */
public record Band(int axis, double start, double end, double tolerance) {
  public EdgeClipper.HalfSpace aboveStart() {
    return new EdgeClipper.HalfSpace(axis, start, 1, tolerance);
  }

  public EdgeClipper.HalfSpace belowEnd() {
    return new EdgeClipper.HalfSpace(axis, end, -1, tolerance);
  }

  /** Whether an edge between two coordinates does more than touch the band. */
  public boolean meets(double a, double b) {
    return Math.max(a, b) - start > tolerance && end - Math.min(a, b) > tolerance;
  }
}
