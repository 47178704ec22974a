package org.psml.engine.geometry.math;

import org.jspecify.annotations.Nullable;

/**
 * A turn, as a matrix: {@code xy} stands in row x and column y. While a model is being derived it
 * may also reflect; in a finished model it never does.
 */
public record Rotation(
    double xx,
    double xy,
    double xz,
    double yx,
    double yy,
    double yz,
    double zx,
    double zy,
    double zz) {
  public static final Rotation NONE = new Rotation(1, 0, 0, 0, 1, 0, 0, 0, 1);

  public static final Rotation HALF_TURN_Y = new Rotation(-1, 0, 0, 0, 1, 0, 0, 0, -1);

  /** The turn that takes the x, y and z axes to these directions. */
  public static Rotation ofAxes(Vec3 x, Vec3 y, Vec3 z) {
    return new Rotation(x.x(), y.x(), z.x(), x.y(), y.y(), z.y(), x.z(), y.z(), z.z());
  }

  /** Reverses each axis that is given -1, and keeps those that are given 1. */
  public static Rotation mirror(int x, int y, int z) {
    return new Rotation(x, 0, 0, 0, y, 0, 0, 0, z);
  }

  /** Turns right-handed about the fixed x, then y, then z axis, in radians. */
  public static Rotation euler(double x, double y, double z) {
    if (x == 0 && y == 0 && z == 0) {
      return NONE;
    }
    if (x == 0 && z == 0) {
      double cos = cos(y);
      double sin = sin(y);
      return new Rotation(cos, 0, sin, 0, 1, 0, 0 - sin, 0, cos);
    }
    double cx = cos(x);
    double sx = sin(x);
    double cy = cos(y);
    double sy = sin(y);
    double cz = cos(z);
    double sz = sin(z);
    return new Rotation(cz, -sz, 0, sz, cz, 0, 0, 0, 1)
        .times(new Rotation(cy, 0, sy, 0, 1, 0, -sy, 0, cy))
        .times(new Rotation(1, 0, 0, 0, cx, -sx, 0, sx, cx));
  }

  /** Most turns are about one axis, and StrictMath is slow even for 0. */
  private static double cos(double angle) {
    return angle == 0 ? 1 : snap(StrictMath.cos(angle));
  }

  private static double sin(double angle) {
    return angle == 0 ? 0 : snap(StrictMath.sin(angle));
  }

  /** Makes quarter turns exact, though no double is exactly a multiple of pi. */
  public static double snap(double value) {
    return Math.abs(value) < 1e-15 ? 0 : value;
  }

  /** The turn that does {@code first} and then this. */
  @SuppressWarnings("ReferenceEquality") // a short cut; the product would be the same
  public Rotation times(Rotation first) {
    if (this == NONE || first == NONE) {
      return this == NONE ? first : this;
    }
    return new Rotation(
        xx * first.xx + xy * first.yx + xz * first.zx,
        xx * first.xy + xy * first.yy + xz * first.zy,
        xx * first.xz + xy * first.yz + xz * first.zz,
        yx * first.xx + yy * first.yx + yz * first.zx,
        yx * first.xy + yy * first.yy + yz * first.zy,
        yx * first.xz + yy * first.yz + yz * first.zz,
        zx * first.xx + zy * first.yx + zz * first.zx,
        zx * first.xy + zy * first.yy + zz * first.zy,
        zx * first.xz + zy * first.yz + zz * first.zz);
  }

  /** The angles for which {@link Rotation#euler} gives a rotation. */
  public Vec3 angles() {
    double level = StrictMath.hypot(xx, yx);
    double y = StrictMath.atan2(-zx, level);
    if (level < 1e-9) {
      return new Vec3(StrictMath.atan2(-yz, yy), y, 0); // x and z now turn about one axis
    }
    return new Vec3(StrictMath.atan2(zy, zz), y, StrictMath.atan2(yx, xx));
  }

  public Rotation inverse() {
    return equals(NONE) ? NONE : new Rotation(xx, yx, zx, xy, yy, zy, xz, yz, zz);
  }

  public Vec3 apply(Vec3 v) {
    return new Vec3(
        xx * v.x() + xy * v.y() + xz * v.z(),
        yx * v.x() + yy * v.y() + yz * v.z(),
        zx * v.x() + zy * v.y() + zz * v.z());
  }

  /** Whether this makes right-handed axes left-handed. */
  public boolean reflects() {
    return xx * (yy * zz - yz * zy) - xy * (yx * zz - yz * zx) + xz * (yx * zy - yy * zx) < 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rotation that
        && Double.compare(xx, that.xx) == 0
        && Double.compare(xy, that.xy) == 0
        && Double.compare(xz, that.xz) == 0
        && Double.compare(yx, that.yx) == 0
        && Double.compare(yy, that.yy) == 0
        && Double.compare(yz, that.yz) == 0
        && Double.compare(zx, that.zx) == 0
        && Double.compare(zy, that.zy) == 0
        && Double.compare(zz, that.zz) == 0;
  }

  @Override
  public int hashCode() {
    int hash = Double.hashCode(xx);
    hash = 31 * hash + Double.hashCode(xy);
    hash = 31 * hash + Double.hashCode(xz);
    hash = 31 * hash + Double.hashCode(yx);
    hash = 31 * hash + Double.hashCode(yy);
    hash = 31 * hash + Double.hashCode(yz);
    hash = 31 * hash + Double.hashCode(zx);
    hash = 31 * hash + Double.hashCode(zy);
    return 31 * hash + Double.hashCode(zz);
  }
}
