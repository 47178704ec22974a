package org.psml.engine.render.bvh;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Rotation;

/** An origin and a unit direction, overwritten for each use. Only the methods may set fields. */
public final class Ray {
  /** Stands for a zero part of the direction, so that no product with its inverse is NaN. */
  private static final double TINY = 1e-18;

  public double ox;
  public double oy;
  public double oz;
  public double dx;
  public double dy;
  public double dz;
  public double inverseX;
  public double inverseY;
  public double inverseZ;

  public void setOrigin(double x, double y, double z) {
    ox = x;
    oy = y;
    oz = z;
  }

  public void setDirection(double x, double y, double z) {
    dx = x;
    dy = y;
    dz = z;
    inverseX = 1 / (Math.abs(x) < TINY ? TINY : x);
    inverseY = 1 / (Math.abs(y) < TINY ? TINY : y);
    inverseZ = 1 / (Math.abs(z) < TINY ? TINY : z);
  }

  /**
   * Becomes another ray, or this one, as seen in a frame at x, y, z. Distances along it stay the
   * same.
   *
   * @param turn of the frame; null for none
   */
  public void setWithin(Ray outer, @Nullable Rotation turn, double x, double y, double z) {
    double px = outer.ox - x;
    double py = outer.oy - y;
    double pz = outer.oz - z;
    if (turn == null) {
      setOrigin(px, py, pz);
      dx = outer.dx;
      dy = outer.dy;
      dz = outer.dz;
      inverseX = outer.inverseX;
      inverseY = outer.inverseY;
      inverseZ = outer.inverseZ;
      return;
    }
    setOrigin(
        turn.xx() * px + turn.yx() * py + turn.zx() * pz,
        turn.xy() * px + turn.yy() * py + turn.zy() * pz,
        turn.xz() * px + turn.yz() * py + turn.zz() * pz);
    setDirection(
        turn.xx() * outer.dx + turn.yx() * outer.dy + turn.zx() * outer.dz,
        turn.xy() * outer.dx + turn.yy() * outer.dy + turn.zy() * outer.dz,
        turn.xz() * outer.dx + turn.yz() * outer.dy + turn.zz() * outer.dz);
  }
}
