package org.psml.ui.viewport;

import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;

/** A half-line, with a unit direction. */
record Ray(Vec3 origin, Vec3 direction) {
  static final double MISS = Double.POSITIVE_INFINITY;

  Vec3 at(double distance) {
    return origin.plus(direction.times(distance));
  }

  /** This ray in a frame of a given pose. */
  Ray within(Pose pose) {
    Pose back = pose.inverse();
    return new Ray(back.apply(origin), back.rotation().apply(direction));
  }

  /** The distance at which it enters a box; 0 if it starts inside. */
  double entering(Bounds box) {
    double[] low = {box.minX() - origin.x(), box.minY() - origin.y(), box.minZ() - origin.z()};
    double[] high = {box.maxX() - origin.x(), box.maxY() - origin.y(), box.maxZ() - origin.z()};
    double[] along = {direction.x(), direction.y(), direction.z()};
    double enter = 0;
    double leave = MISS;
    for (int axis = 0; axis < 3; axis++) {
      if (along[axis] != 0) {
        enter = Math.max(enter, Math.min(low[axis] / along[axis], high[axis] / along[axis]));
        leave = Math.min(leave, Math.max(low[axis] / along[axis], high[axis] / along[axis]));
      } else if (low[axis] > 0 || high[axis] < 0) {
        return MISS;
      }
    }
    return enter <= leave * (1 + 1e-12) ? enter : MISS;
  }

  /** The distance to the nearest triangle that faces the origin. */
  double hitting(Mesh mesh) {
    double nearest = MISS;
    int[] corners = mesh.corners();
    for (int i = 0; i < corners.length; i += 9) {
      Vec3 a = mesh.point(corners[i]);
      Vec3 ab = mesh.point(corners[i + 3]).minus(a);
      Vec3 ac = mesh.point(corners[i + 6]).minus(a);
      Vec3 across = direction.cross(ac);
      double facing = ab.dot(across);
      Vec3 offset = origin.minus(a);
      Vec3 turned = offset.cross(ab);
      double u = offset.dot(across) / facing;
      double v = direction.dot(turned) / facing;
      double distance = ac.dot(turned) / facing;
      if (facing > 0 && u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9 && distance >= 0) {
        nearest = Math.min(nearest, distance);
      }
    }
    return nearest;
  }
}
