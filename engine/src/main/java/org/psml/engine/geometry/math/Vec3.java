package org.psml.engine.geometry.math;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Wording;

/** A point or a direction. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /** The three numbers of an array from an index on. */
  public static Vec3 at(double[] array, int index) {
    return new Vec3(array[index], array[index + 1], array[index + 2]);
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Writes x, y and z into an array, from an index on. */
  public void putIn(double[] array, int index) {
    array[index] = x;
    array[index + 1] = y;
    array[index + 2] = z;
  }

  /** As "x, y, z" for a message, to a thousandth. */
  public String inWords() {
    return DoubleStream.of(x, y, z)
        .mapToObj(part -> Wording.number(Math.rint(part * 1000) / 1000))
        .collect(Collectors.joining(", "));
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** This direction at length 1; the zero vector stays as it is. */
  public Vec3 unit() {
    double length = length();
    return times(length == 0 ? 1 : 1 / length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vec3 that
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0
        && Double.compare(z, that.z) == 0;
  }

  @Override
  public int hashCode() {
    int hash = Double.hashCode(x);
    hash = 31 * hash + Double.hashCode(y);
    return 31 * hash + Double.hashCode(z);
  }
}
