package org.psml.engine.csg.brep;

import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;

/** How near two things must be to coincide. */
public final class Precision {
  /**
   * In tolerances: a gap up to this is clearly closed, and one from {@link #OPEN} on clearly open.
   */
  public static final double CLOSED = 1.0 / 16;

  public static final double OPEN = 64;

  /** A small operand keeps its detail beside a huge one: the tolerance is at most this of it. */
  private static final double OF_SMALLEST = 1e-6;

  /** Below this share of a coordinate, doubles tell nothing apart. */
  private static final double ROUNDING = 1e-14;

  private Precision() {}

  public static double between(Bounds a, Bounds b) {
    return of(Math.min(size(a), size(b)), Math.max(size(a), size(b)));
  }

  /** The tolerance among operands whose sizes run from {@code smallest} to {@code largest}. */
  public static double of(double smallest, double largest) {
    return Math.max(
        ROUNDING * largest, Math.min(Tolerance.RELATIVE * largest, OF_SMALLEST * smallest));
  }

  public static double size(Bounds box) {
    Vec3 size = box.size();
    return Math.max(0, Math.max(size.x(), Math.max(size.y(), size.z())));
  }
}
