package org.psml.engine.exchange.image;

import java.util.Arrays;

/**
 * A decoded image.
 *
 * @param argb the pixels, row by row from the top, with alpha not multiplied in
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record Bitmap(int width, int height, int[] argb) {
  /** Whether any pixel is see-through. */
  public boolean hasAlpha() {
    return Arrays.stream(argb).anyMatch(pixel -> pixel >>> 24 < 255);
  }

  /** Whether the alpha cuts out a shape: but for smoothed edges, it is all or nothing. */
  public boolean isCutOut() {
    long partly =
        Arrays.stream(argb).filter(pixel -> pixel >>> 24 > 15 && pixel >>> 24 < 240).count();
    long clear = Arrays.stream(argb).filter(pixel -> pixel >>> 24 <= 15).count();
    return clear > 4 * partly;
  }

  /** The pixel that lies at the same place as one of an image of another size. */
  int resampled(int index, int otherWidth, int otherHeight) {
    return argb[
        index / otherWidth * height / otherHeight * width
            + index % otherWidth * width / otherWidth];
  }

  static int lightness(int pixel) {
    return (((pixel >> 16) & 255) + ((pixel >> 8) & 255) + (pixel & 255) + 1) / 3;
  }
}
