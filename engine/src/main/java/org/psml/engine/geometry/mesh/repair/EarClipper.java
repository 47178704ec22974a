package org.psml.engine.geometry.mesh.repair;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Vec3;

/**
 * Cuts a polygon into triangles, one corner at a time. Whatever the polygon, even one that crosses
 * itself, the triangles have its outline, so a closed mesh stays closed.
 */
final class EarClipper {
  private final List<Vec3> points;
  private final Vec3 normal;
  private final int[] next;
  private final int[] previous;

  /** The corners that were not convex at the start; only these can lie within an ear. */
  private final List<Integer> reflexCorners = new ArrayList<>();

  private EarClipper(List<Vec3> points) {
    this.points = points;
    int count = points.size();
    next = new int[count];
    previous = new int[count];
    Vec3 area = Vec3.ZERO;
    for (int i = 0; i < count; i++) {
      next[i] = (i + 1) % count;
      previous[i] = (i + count - 1) % count;
      area =
          area.plus(
              points.get(i).minus(points.get(0)).cross(points.get(next[i]).minus(points.get(0))));
    }
    normal = area.unit();
    for (int i = 0; i < count; i++) {
      if (turn(previous[i], i, next[i]) <= 0) {
        reflexCorners.add(i);
      }
    }
  }

  /** Three places in the list for each triangle, which goes round as the polygon does. */
  static int[] triangulate(List<Vec3> points, Cancellation cancellation) {
    return points.size() == 3 ? new int[] {0, 1, 2} : new EarClipper(points).clip(cancellation);
  }

  private int[] clip(Cancellation cancellation) {
    int[] triangles = new int[3 * (points.size() - 2)];
    int at = 1;
    for (int i = 0, left = points.size(); left >= 3; i += 3, left--) {
      cancellation.check();
      for (int tried = 0; tried < left && !isEar(at); tried++) {
        at = next[at];
      }
      triangles[i] = previous[at];
      triangles[i + 1] = at;
      triangles[i + 2] = next[at];
      next[previous[at]] = next[at];
      previous[next[at]] = previous[at];
      reflexCorners.remove(Integer.valueOf(at));
      at = next[at];
    }
    return triangles;
  }

  private boolean isEar(int b) {
    int a = previous[b];
    int c = next[b];
    if (turn(a, b, c) <= 0) {
      return false;
    }
    for (int reflex : reflexCorners) {
      Vec3 point = points.get(reflex);
      // A polygon that reaches a hole by a bridge passes the same place twice.
      boolean own =
          point.equals(points.get(a)) || point.equals(points.get(b)) || point.equals(points.get(c));
      if (!own && turn(a, b, reflex) >= 0 && turn(b, c, reflex) >= 0 && turn(c, a, reflex) >= 0) {
        return false;
      }
    }
    return true;
  }

  /** 1 for a turn to the left, -1 for one to the right, and 0 if the way is all but straight. */
  private int turn(int a, int b, int c) {
    Vec3 in = points.get(b).minus(points.get(a));
    Vec3 out = points.get(c).minus(points.get(b));
    double area = in.cross(out).dot(normal);
    return area * area <= 1e-24 * in.dot(in) * out.dot(out) ? 0 : area > 0 ? 1 : -1;
  }
}
