package org.psml.engine.geometry.math;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Hasher;

/** Where a frame lies in an outer one: turned, then moved. A pose never scales or shears. */
public record Pose(Rotation rotation, double x, double y, double z) {
  public static final Pose IDENTITY = new Pose(Rotation.NONE, 0, 0, 0);

  public static Pose of(Rotation rotation, Vec3 origin) {
    return new Pose(rotation, origin.x(), origin.y(), origin.z());
  }

  public Vec3 origin() {
    return new Vec3(x, y, z);
  }

  /** A point of this frame, in the outer frame. */
  public Vec3 apply(Vec3 point) {
    return new Vec3(
        outerX(point.x(), point.y(), point.z()),
        outerY(point.x(), point.y(), point.z()),
        outerZ(point.x(), point.y(), point.z()));
  }

  /** One coordinate of the same, for loops that must make no objects. */
  public double outerX(double px, double py, double pz) {
    return rotation.xx() * px + rotation.xy() * py + rotation.xz() * pz + x;
  }

  public double outerY(double px, double py, double pz) {
    return rotation.yx() * px + rotation.yy() * py + rotation.yz() * pz + y;
  }

  public double outerZ(double px, double py, double pz) {
    return rotation.zx() * px + rotation.zy() * py + rotation.zz() * pz + z;
  }

  /** The pose, in the outer frame, of something that has the pose {@code inner} in this one. */
  @SuppressWarnings("ReferenceEquality") // a short cut; the product would be the same
  public Pose times(Pose inner) {
    if (this == IDENTITY || inner == IDENTITY) {
      return this == IDENTITY ? inner : this;
    }
    return new Pose(
        rotation.times(inner.rotation),
        outerX(inner.x, inner.y, inner.z),
        outerY(inner.x, inner.y, inner.z),
        outerZ(inner.x, inner.y, inner.z));
  }

  public Pose inverse() {
    Rotation back = rotation.inverse();
    return of(back, back.apply(origin()).times(-1));
  }

  public void addTo(Hasher hasher) {
    hasher.add(x).add(y).add(z);
    hasher.add(rotation.xx()).add(rotation.xy()).add(rotation.xz());
    hasher.add(rotation.yx()).add(rotation.yy()).add(rotation.yz());
    hasher.add(rotation.zx()).add(rotation.zy()).add(rotation.zz());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pose that
        && rotation.equals(that.rotation)
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0
        && Double.compare(z, that.z) == 0;
  }

  @Override
  public int hashCode() {
    int hash = rotation.hashCode();
    hash = 31 * hash + Double.hashCode(x);
    hash = 31 * hash + Double.hashCode(y);
    return 31 * hash + Double.hashCode(z);
  }
}
