package org.psml.ui.viewport.frame;

import java.util.Arrays;
import org.psml.engine.model.Colour;

/**
 * Enlarges opaque pictures by bilinear interpolation. Without a graphics card JavaFX takes over
 * twice as long to draw a stretched image as one that has the screen's own pixels.
 */
final class Upscaler {
  private Upscaler() {}

  static void enlarge(int[] source, int width, int height, FrameBuffer target) {
    int[] columns = positions(width, target.width);
    int[] rows = positions(height, target.height);
    int[] upper = new int[target.width];
    int[] lower = new int[target.width];
    int[] blended = new int[target.width];
    int upperRow = -2;
    for (int y = 0; y < target.height; y++) {
      int row = rows[y] >> 8;
      if (row != upperRow) {
        if (row == upperRow + 1) {
          System.arraycopy(lower, 0, upper, 0, upper.length);
        } else {
          widen(source, row * width, width, columns, upper);
        }
        widen(source, Math.min(row + 1, height - 1) * width, width, columns, lower);
        upperRow = row;
      }
      blend(upper, lower, rows[y] & 255, blended);
      System.arraycopy(blended, 0, target.argb, y * target.width, target.width);
    }
  }

  /** Where the middle of each target pixel lies among the source's, in 256ths. */
  private static int[] positions(int from, int to) {
    int[] positions = new int[to];
    Arrays.setAll(
        positions, i -> (int) (256 * Math.max(0, Math.min(from - 1, (i + 0.5) * from / to - 0.5))));
    return positions;
  }

  private static void widen(int[] source, int start, int width, int[] columns, int[] out) {
    for (int x = 0; x < out.length; x++) {
      int left = columns[x] >> 8;
      int right = Math.min(left + 1, width - 1);
      out[x] = Colour.mix(source[start + left], source[start + right], columns[x] & 255);
    }
  }

  private static void blend(int[] upper, int[] lower, int weight, int[] out) {
    for (int x = 0; x < out.length; x++) {
      out[x] = Colour.mix(upper[x], lower[x], weight);
    }
  }
}
