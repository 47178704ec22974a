package org.psml.engine.render;

import org.psml.engine.render.shading.Sample;

/** Averages the openness to the sky over the neighbours of a pixel that lie on its own surface. */
final class OpennessFilter {
  /** These weigh each of the 4 by 4 pixels that share the sky's directions equally. */
  private static final float[] WEIGHTS = {1, 2, 2, 2, 1};

  /** The least dot product of two normals on one surface, each 127 long: 30 degrees. */
  private static final int ALIKE = 14_000;

  private final int width;
  private final int rows;
  private final float[] depths;
  private final float[] depthSteps;

  /** Three signed bytes each. */
  private final int[] normals;

  OpennessFilter(int width, int rows) {
    this.width = width;
    this.rows = rows;
    depths = new float[width * rows];
    depthSteps = new float[depths.length];
    normals = new int[depths.length];
  }

  /** Notes the surface in the middle of a pixel. */
  void describe(int pixel, Sample sample) {
    depths[pixel] = (float) sample.depth;
    depthSteps[pixel] = (float) sample.depthStep;
    normals[pixel] =
        (packed(sample.normal.x) << 16) | (packed(sample.normal.y) << 8) | packed(sample.normal.z);
  }

  private static int packed(double part) {
    return (int) (127 * part) & 255;
  }

  /** The filtered value of a pixel. Negative values stand for none. */
  double at(int x, int y, float[] values) {
    int centre = y * width + x;
    if (values[centre] < 0) {
      return 1;
    }
    int reach = Film.FILTER_REACH;
    float sum = 0;
    float total = 0;
    for (int row = Math.max(0, y - reach); row <= Math.min(rows - 1, y + reach); row++) {
      for (int column = Math.max(0, x - reach);
          column <= Math.min(width - 1, x + reach);
          column++) {
        int other = row * width + column;
        int away = Math.max(Math.abs(row - y), Math.abs(column - x));
        if (values[other] >= 0
            && Math.abs(depths[other] - depths[centre]) <= 1.5f * away * depthSteps[centre]
            && areAlike(normals[centre], normals[other])) {
          float weight = WEIGHTS[row - y + reach] * WEIGHTS[column - x + reach];
          sum += weight * values[other];
          total += weight;
        }
      }
    }
    return total > 0 ? sum / total : values[centre];
  }

  private static boolean areAlike(int a, int b) {
    return a == b
        || (byte) a * (byte) b
                + (byte) (a >> 8) * (byte) (b >> 8)
                + (byte) (a >> 16) * (byte) (b >> 16)
            > ALIKE;
  }
}
