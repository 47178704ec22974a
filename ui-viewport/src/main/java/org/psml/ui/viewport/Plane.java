package org.psml.ui.viewport;

import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;

/** A section plane. What lies on the side that its unit normal points to is cut away. */
record Plane(Vec3 normal, double offset) {

  /** How far a point lies on the side that is cut away. */
  double height(Vec3 point) {
    return normal.dot(point) - offset;
  }

  /** This plane in a frame of a given pose. */
  Plane within(Pose pose) {
    return new Plane(pose.rotation().inverse().apply(normal), -height(pose.origin()));
  }

  boolean keepsAll(Bounds box) {
    return height(box.centre()) + reach(box) <= 0;
  }

  boolean removesAll(Bounds box) {
    return height(box.centre()) - reach(box) > 0;
  }

  private double reach(Bounds box) {
    Vec3 along = new Vec3(Math.abs(normal.x()), Math.abs(normal.y()), Math.abs(normal.z()));
    return along.dot(box.size()) / 2;
  }
}
