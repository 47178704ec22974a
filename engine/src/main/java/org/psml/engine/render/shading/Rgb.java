package org.psml.engine.render.shading;

import org.psml.engine.model.Colour;
import org.psml.engine.render.texture.Srgb;

/** A linear colour that is overwritten for each use, so that shading allocates nothing. */
public final class Rgb {
  public double red;
  public double green;
  public double blue;

  Rgb() {}

  Rgb(double red, double green, double blue) {
    set(red, green, blue);
  }

  Rgb(Colour colour) {
    set(Srgb.linear(colour.red()), Srgb.linear(colour.green()), Srgb.linear(colour.blue()));
  }

  void set(double newRed, double newGreen, double newBlue) {
    red = newRed;
    green = newGreen;
    blue = newBlue;
  }

  void set(Rgb other) {
    set(other.red, other.green, other.blue);
  }

  void multiply(double byRed, double byGreen, double byBlue) {
    set(red * byRed, green * byGreen, blue * byBlue);
  }

  void add(Rgb other, double weight) {
    set(red + weight * other.red, green + weight * other.green, blue + weight * other.blue);
  }

  void addProduct(Rgb first, Rgb second, double weight) {
    red += weight * first.red * second.red;
    green += weight * first.green * second.green;
    blue += weight * first.blue * second.blue;
  }

  public double sum() {
    return red + green + blue;
  }
}
