package org.psml.ui.viewport.frame;

/** Chooses the size of a quick picture so that tracing it takes about a set time. */
final class AdaptiveQuality {
  /** Few sizes, so that the picture does not shimmer with every change in the time of a frame. */
  private static final double[] DIVISORS = {1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8};

  /** With fewer pixels than this, a picture tells nothing. */
  private static final double FEWEST_PIXELS = 8_000;

  private static final double SHARE_OF_WAIT = 0.1;

  private final double budgetNanos;
  private double nanosPerPixel = 300;

  AdaptiveQuality(double budgetMillis) {
    budgetNanos = budgetMillis * 1e6;
  }

  /** The share of the width and the height to trace, of a view with so many pixels. */
  double scale(long pixels) {
    return scaleWithin(pixels, budgetNanos);
  }

  /**
   * The same for a picture that will wait about so long for new meshes and their indexes, whatever
   * its size. Tracing may add a small share to that wait.
   */
  double scaleAfter(long pixels, long waitNanos) {
    return scaleWithin(pixels, Math.min(budgetNanos, SHARE_OF_WAIT * (double) waitNanos));
  }

  private double scaleWithin(long pixels, double nanos) {
    double affordable = Math.max(FEWEST_PIXELS, nanos / nanosPerPixel);
    for (double divisor : DIVISORS) {
      if (pixels <= affordable * divisor * divisor) {
        return 1 / divisor;
      }
    }
    return Math.sqrt(affordable / pixels);
  }

  /** One slow frame, as from a garbage collection, moves the estimate only so far. */
  void record(long pixels, long nanos) {
    double measured = Math.min((double) nanos / pixels, 3 * nanosPerPixel);
    nanosPerPixel += (measured - nanosPerPixel) / 3;
  }

  /** How long a picture of so many pixels would take. */
  double millisFor(long pixels) {
    return nanosPerPixel * pixels / 1e6;
  }
}
