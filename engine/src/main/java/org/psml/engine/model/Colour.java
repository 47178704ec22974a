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
