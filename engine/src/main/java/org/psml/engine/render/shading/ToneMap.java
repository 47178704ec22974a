package org.psml.engine.render.shading;

import org.psml.engine.render.texture.Srgb;

/**
 * Turns light into the colours of the screen. Up to a knee it is plain sRGB, so a well-lit surface
 * shows its own colour; above that, highlights are compressed.
 */
public final class ToneMap {
  private static final double KNEE = 0.72;
  private static final double BRIGHTEST = 2.5;
  private static final int STEPS_TO_ONE = 4096;

  /** The share of the sky's light that reaches even a closed corner. */
  private static final double LEAST_OPENNESS = 0.1;

  /**
   * How much of the light that an obstacle holds back, it sends on, for each unit of brightness.
   */
  private static final double BOUNCE = 1.1;

  private static final byte[] LEVELS = new byte[(int) (BRIGHTEST * STEPS_TO_ONE)];

  static {
    for (int step = 0; step < LEVELS.length; step++) {
      double over = (step / (double) STEPS_TO_ONE - KNEE) / (1 - KNEE);
      double shown = KNEE + (1 - KNEE) * (over <= 0 ? over : 1 - StrictMath.exp(-over));
      LEVELS[step] = (byte) Srgb.byteOf(shown);
    }
  }

  private ToneMap() {}

  /** The level from 0 to 255 for the two parts of one colour of a {@link Sample}. */
  public static int level(double direct, double sky, double openness) {
    // Obstacles are taken to be as bright as the surface, so pale corners stay light and coloured
    // ones deepen. The series of bounces sums to open / (1 - bounce (1 - open)).
    double open = LEAST_OPENNESS + (1 - LEAST_OPENNESS) * openness;
    double bounce = sky < 0.45 ? BOUNCE * sky : BOUNCE * 0.45;
    int step = (int) ((direct + sky * open / (1 - bounce * (1 - open))) * STEPS_TO_ONE + 0.5);
    return LEVELS[Math.max(0, Math.min(LEVELS.length - 1, step))] & 255;
  }

  public static int argb(Sample sample) {
    return 0xFF000000
        | (level(sample.direct.red, sample.sky.red, sample.openness) << 16)
        | (level(sample.direct.green, sample.sky.green, sample.openness) << 8)
        | level(sample.direct.blue, sample.sky.blue, sample.openness);
  }

  /** The light that shows as a colour. */
  static Rgb lightOf(int argb) {
    return new Rgb(light(argb >> 16), light(argb >> 8), light(argb));
  }

  private static double light(int level) {
    double over = (Srgb.linearOfByte(level) - KNEE) / (1 - KNEE);
    return KNEE + (1 - KNEE) * (over <= 0 ? over : -StrictMath.log(Math.max(1e-3, 1 - over)));
  }
}
