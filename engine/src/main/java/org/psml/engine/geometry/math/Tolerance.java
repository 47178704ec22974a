package org.psml.engine.geometry.math;

/** How near two measures must be to count as one. */
public final class Tolerance {
  /** The fraction of a size below which a difference is put down to rounding. */
  public static final double RELATIVE = 1e-9;

  private Tolerance() {}

  /** The value, held between 0 and {@code limit} and put on either end if it is that near. */
  public static double snap(double value, double limit) {
    if (value <= limit * RELATIVE) {
      return 0;
    }
    return value >= limit * (1 - RELATIVE) ? limit : value;
  }
}
