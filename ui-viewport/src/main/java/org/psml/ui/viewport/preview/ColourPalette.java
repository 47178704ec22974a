package org.psml.ui.viewport.preview;

import java.util.Arrays;
import org.psml.engine.model.Colour;

/**
 * An image with a texel for every colour, at six bits a channel. JavaFX has no vertex colours, but
 * with this as their texture, elements of any colours can share one mesh and one material.
 */
final class ColourPalette {
  static final int SIZE = 512;
  private static final int MOST = 63;

  private ColourPalette() {}

  static float u(Colour colour) {
    return (index(colour) % SIZE + 0.5f) / SIZE;
  }

  static float v(Colour colour) {
    int row = index(colour) / SIZE;
    return (row + 0.5f) / SIZE;
  }

  /** The texels as ARGB, row by row. */
  static int[] pixels() {
    int[] pixels = new int[SIZE * SIZE];
    Arrays.setAll(pixels, i -> 0xFF000000 | wide(i >> 12) << 16 | wide(i >> 6) << 8 | wide(i));
    return pixels;
  }

  private static int index(Colour colour) {
    return level(colour.red()) << 12 | level(colour.green()) << 6 | level(colour.blue());
  }

  private static int level(float part) {
    return Math.max(0, Math.min(MOST, Math.round(part * MOST)));
  }

  private static int wide(int level) {
    return (level & MOST) * 255 / MOST;
  }
}
