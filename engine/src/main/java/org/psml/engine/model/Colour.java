package org.psml.engine.model;

/** A colour; each part runs from 0 to 1. */
public record Colour(float red, float green, float blue) {
  public static final Colour BLACK = grey(0);
  public static final Colour WHITE = grey(1);

  public static Colour of(double red, double green, double blue) {
    return new Colour((float) red, (float) green, (float) blue);
  }

  public static Colour grey(double level) {
    return of(level, level, level);
  }

  /** The colour of 0xRRGGBB. */
  public static Colour ofPacked(int rgb) {
    return of(((rgb >> 16) & 255) / 255.0, ((rgb >> 8) & 255) / 255.0, (rgb & 255) / 255.0);
  }

  /** As 0xRRGGBB. */
  public int packed() {
    return (Math.round(255 * red) << 16) | (Math.round(255 * green) << 8) | Math.round(255 * blue);
  }

  /**
   * Lays one packed colour over another, with a weight out of 256, and gives opaque ARGB. Red and
   * blue share one multiplication, since neither product reaches the other's bits.
   */
  public static int mix(int under, int over, int weight) {
    int redBlue = (under & 0xFF00FF) * (256 - weight) + (over & 0xFF00FF) * weight;
    int green = (under & 0xFF00) * (256 - weight) + (over & 0xFF00) * weight;
    return 0xFF000000 | ((redBlue >>> 8) & 0xFF00FF) | ((green >>> 8) & 0xFF00);
  }

  Colour times(Colour other) {
    return new Colour(red * other.red, green * other.green, blue * other.blue);
  }

  /** The intensity of light that a part of a colour stands for, by the sRGB curve. */
  public static double toLinear(double part) {
    return part <= 0.04045 ? part / 12.92 : StrictMath.pow((part + 0.055) / 1.055, 2.4);
  }

  /** The inverse of {@link #toLinear}. */
  public static double fromLinear(double intensity) {
    return intensity <= 0.0031308
        ? 12.92 * intensity
        : 1.055 * StrictMath.pow(intensity, 1 / 2.4) - 0.055;
  }
}
