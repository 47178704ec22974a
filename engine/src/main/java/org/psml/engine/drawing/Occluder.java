package org.psml.engine.drawing;

import java.util.List;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/**
 * A convex face that hides what lies behind it. It is taken a little too large, so that no line
 * shows through the joint between two faces.
 */
final class Occluder {
  /** For each edge, and last for the face's plane: a, b, c and d of a x + b y + c z + d ≤ 0. */
  private final double[] limits;

  Occluder(List<Vec3> corners, double tolerance) {
    int count = corners.size();
    limits = new double[4 * count + 4];
    Vec3 normal = Vec3.ZERO;
    for (int i = 0; i < count; i++) {
      Vec3 from = corners.get(i);
      Vec3 to = corners.get((i + 1) % count);
      Vec3 outward = new Vec3(to.y() - from.y(), from.x() - to.x(), 0);
      set(i, outward.length() > tolerance ? outward.unit() : Vec3.ZERO, from, -tolerance);
      normal = normal.plus(from.minus(corners.get(0)).cross(to.minus(corners.get(0))));
    }
    // A face without area hides nothing.
    boolean hasArea = normal.z() > 100 * tolerance * tolerance;
    set(count, hasArea ? normal.unit() : Vec3.ZERO, corners.get(0), 4 * tolerance);
  }

  private void set(int index, Vec3 normal, Vec3 through, double margin) {
    limits[4 * index] = normal.x();
    limits[4 * index + 1] = normal.y();
    limits[4 * index + 2] = normal.z();
    limits[4 * index + 3] = margin - normal.dot(through);
  }

  /** Takes what it hides out of a line; the face lies at {@code offset}. */
  void hide(Vec3 from, Vec3 way, Vec3 offset, VisibleStretches visible) {
    double x = from.x() - offset.x();
    double y = from.y() - offset.y();
    double z = from.z() - offset.z();
    double low = 0;
    double high = 1;
    for (int at = limits.length - 4; at >= 0 && low < high; at -= 4) {
      double start = limits[at] * x + limits[at + 1] * y + limits[at + 2] * z + limits[at + 3];
      double end =
          start + limits[at] * way.x() + limits[at + 1] * way.y() + limits[at + 2] * way.z();
      if (start > 0 && end > 0) {
        return;
      } else if (start > 0) {
        low = Math.max(low, start / (start - end));
      } else if (end > 0) {
        high = Math.min(high, start / (start - end));
      }
    }
    if (low < high) {
      visible.remove(low, high);
    }
  }

  /** Whether all of a box lies behind it. */
  boolean hides(Bounds box, Vec3 offset) {
    for (int at = 0; at < limits.length; at += 4) {
      double x = (limits[at] > 0 ? box.maxX() : box.minX()) - offset.x();
      double y = (limits[at + 1] > 0 ? box.maxY() : box.minY()) - offset.y();
      double z = (limits[at + 2] > 0 ? box.maxZ() : box.minZ()) - offset.z();
      if (limits[at] * x + limits[at + 1] * y + limits[at + 2] * z + limits[at + 3] > 0) {
        return false;
      }
    }
    return true;
  }
}
