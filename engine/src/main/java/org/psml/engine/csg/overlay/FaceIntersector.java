package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.psml.engine.csg.brep.FacePlane;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Vec3;

/**
 * Finds the lines that two faces share, and scores both with them.
 *
 * <p>Each outline meets the other's plane at some places along the line where the planes cross.
 * Walking along that line, each such place leads into or out of a face. Points that lie in the
 * other plane are counted twice, once as if in front and once as if behind, and either count may
 * say "inside"; so edges that lie in the plane belong to the face.
 *
 * <p>Flush faces are only noted. The faces next to each score its outline on the other.
 */
final class FaceIntersector {
  private static final int FRONT = 1;
  private static final int BEHIND = 2;
  private static final int ON = 4;

  /** The bits of the two counts for the first face, and for the second. */
  private static final int FIRST = 0b0011;

  private static final int SECOND = 0b1100;

  /** A place where an edge meets a plane; at the point of that number if not negative. */
  private record Event(
      double along, int toggles, int from, int to, int number, double x, double y, double z) {}

  private static final Comparator<Event> IN_ORDER = (a, b) -> Double.compare(a.along(), b.along());

  private final PointWelder points;
  private final double tolerance;
  private final List<Event> events = new ArrayList<>();

  /** What has been found: pairs of flush faces, and pairs of faces with the ends of a segment. */
  private final List<OverlayFace> flush = new ArrayList<>();

  private final List<OverlayFace> scored = new ArrayList<>();
  private final List<Event> ends = new ArrayList<>();

  FaceIntersector(PointWelder points, double tolerance) {
    this.points = points;
    this.tolerance = tolerance;
  }

  /** Only notes what it finds, so several intersectors can work side by side. */
  void intersect(OverlayFace a, OverlayFace b) {
    OverlayFace small = a.outline.length <= b.outline.length ? a : b;
    OverlayFace large = a.outline.length <= b.outline.length ? b : a;
    int smallSides = sides(small, large.plane);
    if (smallSides == FRONT || smallSides == BEHIND) {
      return;
    }
    int largeSides = smallSides == ON ? ON : sides(large, small.plane);
    if (largeSides == ON) {
      if (Math.abs(a.plane.normal().dot(b.plane.normal())) > 0.5) {
        flush.add(a);
        flush.add(b);
      }
    } else if (largeSides != FRONT && largeSides != BEHIND) {
      Vec3 line = a.plane.normal().cross(b.plane.normal());
      events.clear();
      gather(a, b.plane, line, 0);
      gather(b, a.plane, line, 2);
      events.sort(IN_ORDER);
      addSharedSegments(a, b);
    }
  }

  private int sides(OverlayFace face, FacePlane plane) {
    int sides = 0;
    for (int i = 0; i < face.outline.length && (sides & 3) != 3; i += 2) {
      double height = height(face.outline[i], plane);
      sides |= height > 0 ? FRONT : height < 0 ? BEHIND : ON;
    }
    return sides;
  }

  private double height(int point, FacePlane plane) {
    double height = plane.height(points.x(point), points.y(point), points.z(point));
    return Math.abs(height) <= tolerance ? 0 : height;
  }

  private void gather(OverlayFace face, FacePlane plane, Vec3 line, int shift) {
    for (int i = 0; i < face.outline.length; i += 2) {
      // Lower number first, so that the face beyond the edge finds the very same point.
      int from = Math.min(face.outline[i], face.outline[i + 1]);
      int to = Math.max(face.outline[i], face.outline[i + 1]);
      double start = height(from, plane);
      double end = height(to, plane);
      int toggles = ((start > 0) != (end > 0) ? 1 : 0) | ((start < 0) != (end < 0) ? 2 : 0);
      if (toggles != 0) {
        int number = start == 0 ? from : end == 0 ? to : -1;
        double share = number < 0 ? start / (start - end) : 0;
        int base = number < 0 ? from : number;
        double x = points.x(base) + (points.x(to) - points.x(base)) * share;
        double y = points.y(base) + (points.y(to) - points.y(base)) * share;
        double z = points.z(base) + (points.z(to) - points.z(base)) * share;
        double along = line.x() * x + line.y() * y + line.z() * z;
        events.add(new Event(along, toggles << shift, from, to, number, x, y, z));
      }
    }
  }

  private void addSharedSegments(OverlayFace a, OverlayFace b) {
    int inside = 0;
    for (int i = 0; i + 1 < events.size(); i++) {
      inside ^= events.get(i).toggles();
      if ((inside & FIRST) != 0 && (inside & SECOND) != 0) {
        scored.add(a);
        scored.add(b);
        ends.add(events.get(i));
        ends.add(events.get(i + 1));
      }
    }
  }

  /** Enters what has been found in the faces, and its points in the overlay. */
  void commit(EdgeNoder noder) {
    for (int i = 0; i < flush.size(); i++) {
      flush.get(i).addCoplanar(flush.get(i ^ 1));
    }
    for (int i = 0; i < ends.size(); i += 2) {
      int from = numberOf(ends.get(i));
      int to = numberOf(ends.get(i + 1));
      if (from != to) {
        // Noding would find these splits too, but would then have to look at both faces again.
        noder.splitIfOn(ends.get(i).from(), ends.get(i).to(), from);
        noder.splitIfOn(ends.get(i + 1).from(), ends.get(i + 1).to(), to);
        scored.get(i).addCut(from, to);
        scored.get(i + 1).addCut(from, to);
      }
    }
  }

  private int numberOf(Event event) {
    return event.number() >= 0 ? event.number() : points.add(event.x(), event.y(), event.z());
  }
}
