package org.psml.engine.physics;

import java.util.List;
import org.psml.engine.assembly.Member;

/**
 * How finely a simulation steps, and how hard it pushes apart what has sunk together.
 *
 * <p>The solver passes a load down one stone at a time, so a pile gives like a spring: by the
 * square of its number of layers, over the square of the rate. The rate therefore follows the
 * layers, which keeps the give near a centimetre, and less for a model under six metres.
 *
 * @param recovery the share of a penetration that one step undoes. A hard push stiffens a pile, but
 *     also keeps round stones wobbling, so it is no harder than the pile needs
 */
record SolverSettings(double stepsPerSecond, double recovery) {
  private static final double HARDEST = 0.2;
  private static final double SOFTEST = 0.04;
  private static final double SLOWEST = 120;
  private static final double FASTEST = 960;
  private static final double PER_LAYER = 8;
  private static final double FULL_HEIGHT = 6;

  /** A pile of more layers than this also sways, and needs more steps for each. */
  private static final double STEADY_LAYERS = 16;

  private static final double PER_SWING = 32;

  /** Convex parts times steps in a second, up to which finer steps are worth their cost. */
  private static final double CHEAP = 60_000;

  static SolverSettings of(List<Member> stones, int parts, double height, Quake quake) {
    double[] heights =
        stones.stream().mapToDouble(solid -> solid.bounds().size().y()).sorted().toArray();
    double layers = Math.min(heights.length, height / heights[heights.length / 2]);
    double forPile =
        PER_LAYER
            * layers
            * Math.sqrt(Math.max(1, FULL_HEIGHT / height) * Math.max(1, layers / STEADY_LAYERS));
    double wanted = Math.max(forPile, Math.max(PER_SWING * quake.frequency(), CHEAP / parts));
    double rate = Math.max(SLOWEST, Math.min(FASTEST, wanted));
    double need = Math.min(1, forPile / rate);
    return new SolverSettings(rate, Math.max(SOFTEST, HARDEST * need * need));
  }
}
