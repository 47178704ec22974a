package org.psml.engine.physics;

import java.util.List;

/**
 * Chooses how many steps a second a simulation takes.
 *
 * <p>The solver passes a load down one stone at a time, so a pile gives like a spring: by the
 * square of its number of layers, over the square of the rate. The rate therefore follows the
 * layers, which keeps the give near a centimetre, and less for a model under six metres.
 */
final class Pace {
  private static final double SLOWEST = 120;
  private static final double FASTEST = 960;
  private static final double PER_LAYER = 8;
  private static final double FULL_HEIGHT = 6;

  /** A pile of more layers than this also sways, and needs more steps for each. */
  private static final double STEADY_LAYERS = 16;

  private static final double PER_SWING = 32;

  /** Stones times steps in a second, up to which finer steps cost too little to do without. */
  private static final double CHEAP = 5_000;

  private Pace() {}

  static double stepsPerSecond(List<Stone> stones, double height, Quake quake) {
    double[] heights =
        stones.stream().mapToDouble(stone -> stone.bounds().size().y()).sorted().toArray();
    double layers = Math.min(heights.length, height / heights[heights.length / 2]);
    double forPile =
        PER_LAYER
            * layers
            * Math.sqrt(Math.max(1, FULL_HEIGHT / height) * Math.max(1, layers / STEADY_LAYERS));
    double wanted =
        Math.max(forPile, Math.max(PER_SWING * quake.frequency(), CHEAP / stones.size()));
    return Math.max(SLOWEST, Math.min(FASTEST, wanted));
  }
}
