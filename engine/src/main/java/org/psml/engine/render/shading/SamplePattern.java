package org.psml.engine.render.shading;

/** Where the samples of a pixel lie: within the pixel, on the sun's disc and in the sky. */
public final class SamplePattern {
  /** The samples of a finished pixel. */
  public static final int COUNT = 16;

  /** The points of a lattice, in an order in which the first 4 and the first 8 are well spread. */
  private static final int[] LATTICE = {0, 2, 8, 10, 4, 6, 12, 14, 1, 3, 9, 11, 5, 7, 13, 15};

  /** Any 4 by 4 pixels share out the directions of the sky among them, for the filter to join. */
  private static final int[] BAYER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

  /**
   * For each direction: x, y, z about the normal z, by the cosine law, and a share of the reach.
   */
  static final double[] SKY = new double[4 * COUNT * COUNT];

  /** Points on the unit disc. */
  static final double[] DISC = new double[2 * COUNT];

  static {
    for (int i = 0; i < COUNT * COUNT; i++) {
      double turn = 2 * Math.PI * (radicalInverse(i, 2) + 0.0123);
      double radius = Math.sqrt(0.02 + 0.97 * radicalInverse(i, 3));
      double reach = 0.1 + 0.9 * radicalInverse(i, 5);
      SKY[4 * i] = radius * StrictMath.cos(turn);
      SKY[4 * i + 1] = radius * StrictMath.sin(turn);
      SKY[4 * i + 2] = Math.sqrt(1 - radius * radius);
      SKY[4 * i + 3] = reach * reach;
    }
    for (int i = 0; i < COUNT; i++) {
      double radius = Math.sqrt((i + 0.5) / COUNT);
      DISC[2 * i] = radius * StrictMath.cos(2.399963 * i);
      DISC[2 * i + 1] = radius * StrictMath.sin(2.399963 * i);
    }
  }

  private SamplePattern() {}

  /** From 0 to 1 across the pixel. The first sample lies at its centre, very nearly. */
  static double offsetX(int sample) {
    return ((LATTICE[sample] + 8) % COUNT + 0.4871) / COUNT;
  }

  static double offsetY(int sample) {
    return ((5 * LATTICE[sample] + 8) % COUNT + 0.4613) / COUNT;
  }

  /**
   * From 0 up to {@link #COUNT}. A pixel gets each value once, and so does each block in a pass.
   */
  static int cell(int x, int y, int sample) {
    return (BAYER[4 * (y & 3) + (x & 3)] + 7 * sample) % COUNT;
  }

  private static double radicalInverse(int index, int base) {
    double value = 0;
    double digit = 1;
    for (int rest = index; rest > 0; rest /= base) {
      digit /= base;
      value += digit * (rest % base);
    }
    return value;
  }
}
