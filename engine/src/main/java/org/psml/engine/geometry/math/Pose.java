package org.psml.engine.geometry.math;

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
    return rotation.apply(point).plus(origin());
  }

  /** The pose, in the outer frame, of something that has the pose {@code inner} in this one. */
  @SuppressWarnings("ReferenceEquality") // a short cut; the product would be the same
  public Pose times(Pose inner) {
    if (this == IDENTITY || inner == IDENTITY) {
      return this == IDENTITY ? inner : this;
    }
    return of(rotation.times(inner.rotation), apply(inner.origin()));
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
}
