package org.psml.engine.render.shape;

import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.render.bvh.Ray;

/** A vector that is overwritten for each use, so that shading allocates nothing. */
public final class Direction {
  public double x;
  public double y;
  public double z;

  public void set(double newX, double newY, double newZ) {
    x = newX;
    y = newY;
    z = newZ;
  }

  public void set(Direction other) {
    set(other.x, other.y, other.z);
  }

  /** Becomes the unit vector along x, y, z. The zero vector becomes +y. */
  public void setUnit(double newX, double newY, double newZ) {
    double squared = newX * newX + newY * newY + newZ * newZ;
    if (squared > 0) {
      double scale = 1 / Math.sqrt(squared);
      set(newX * scale, newY * scale, newZ * scale);
    } else {
      set(0, 1, 0);
    }
  }

  public double dot(double otherX, double otherY, double otherZ) {
    return x * otherX + y * otherY + z * otherZ;
  }

  public double dot(Direction other) {
    return dot(other.x, other.y, other.z);
  }

  /** The dot product with a ray's direction. */
  public double dot(Ray ray) {
    return dot(ray.dx, ray.dy, ray.dz);
  }

  public void negate() {
    set(-x, -y, -z);
  }

  public void turn(Rotation r) {
    set(dot(r.xx(), r.xy(), r.xz()), dot(r.yx(), r.yy(), r.yz()), dot(r.zx(), r.zy(), r.zz()));
  }
}
