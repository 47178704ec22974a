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

  Colour times(Colour other) {
    return new Colour(red * other.red, green * other.green, blue * other.blue);
  }
}
