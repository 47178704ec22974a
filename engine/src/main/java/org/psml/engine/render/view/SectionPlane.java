package org.psml.engine.render.view;

import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/** The points with {@code normal · p = offset}. The side of the unit normal is cut away. */
public record SectionPlane(Vec3 normal, double offset) {
  /** How far a point lies on the side that is cut away. */
  public double height(Vec3 point) {
    return normal.dot(point) - offset;
  }

  /** The same plane, cutting away the other side. */
  public SectionPlane flipped() {
    return new SectionPlane(normal.times(-1), -offset);
  }

  /** The same plane, cutting away the side that a camera looks from. Edge-on, it is unchanged. */
  public SectionPlane facing(Camera camera) {
    return normal.dot(camera.forward()) > 0 ? flipped() : this;
  }

  /** What remains of a box. It is tight if the plane lies across an axis, and else the whole. */
  public Bounds clip(Bounds box) {
    double far = Double.POSITIVE_INFINITY;
    return box.intersection(
        new Bounds(
            normal.x() == -1 ? -offset : -far,
            normal.y() == -1 ? -offset : -far,
            normal.z() == -1 ? -offset : -far,
            normal.x() == 1 ? offset : far,
            normal.y() == 1 ? offset : far,
            normal.z() == 1 ? offset : far));
  }
}
