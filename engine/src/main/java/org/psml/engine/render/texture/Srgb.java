package org.psml.engine.render.texture;

/**
 * Converts between sRGB, in which colours are written, and the linear values that light adds in.
 */
public final class Srgb {
  private static final float[] LINEAR = new float[257];

  static {
    for (int level = 0; level < LINEAR.length; level++) {
      LINEAR[level] =
          (float)
              (level <= 10
                  ? level / 255.0 / 12.92
                  : StrictMath.pow((level / 255.0 + 0.055) / 1.055, 2.4));
    }
  }

  private Srgb() {}

  /** The linear value of the low byte of an int. */
  public static float linearOfByte(int level) {
    return LINEAR[level & 255];
  }

  /** The linear value of a part from 0 to 1. */
  public static float linear(float part) {
    float level = Math.max(0, Math.min(1, part)) * 255;
    int below = (int) level;
    return LINEAR[below] + (level - below) * (LINEAR[below + 1] - LINEAR[below]);
  }

  /** The nearest byte for a linear value. */
  public static int byteOf(double linear) {
    int low = 0;
    for (int step = 128; step > 0; step >>= 1) {
      low += 2 * linear >= LINEAR[low + step - 1] + LINEAR[low + step] ? step : 0;
    }
    return low;
  }
}
