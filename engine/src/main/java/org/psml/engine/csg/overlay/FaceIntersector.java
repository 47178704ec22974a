package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.Arrays;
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

  /** In tolerances: places that are so near each other along the line may be one. */
  private static final int NEAR = 64;

  /** The bits of the two counts for the first face, and for the second. */
  private static final int FIRST = 0b0011;

  private static final int SECOND = 0b1100;

  /** A place where an edge meets a plane; at the point of that number if not negative. */
  private record Event(
      double along, int toggles, int from, int to, int number, double x, double y, double z) {}

  private final PointWelder points;
  private final double tolerance;

  /** Those of the pair in hand, in order along its line. */
  private Event[] events = new Event[8];

  private int eventCount;

  /** The toggles of the events that come before all those. */
  private int passed;

  /** What has been found: pairs of flush faces, and pairs of faces with the ends of a segment. */
  private final List<OverlayFace> flush = new ArrayList<>();

  private final List<OverlayFace> scored = new ArrayList<>();
  private final List<Event> ends = new ArrayList<>();

  /** The faces that meet another at a corner or along an edge, or nearly so. */
  private final List<OverlayFace> grazed = new ArrayList<>();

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
      double near = NEAR * tolerance;
      eventCount = 0;
      passed = 0;
      gather(small, large.plane, line, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      if (eventCount > 0) {
        gather(
            large,
            small.plane,
            line,
            2,
            events[0].along() - near,
            events[eventCount - 1].along() + near);
      }
      if (isGrazing(near)) {
        grazed.add(a);
        grazed.add(b);
      }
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
    double height = plane.height(points.coordinates(), point);
    return Math.abs(height) <= tolerance ? 0 : height;
  }

  /** Notes where a face's edges meet a plane, within a stretch of the line. */
  private void gather(
      OverlayFace face, FacePlane plane, Vec3 line, int shift, double first, double last) {
    int[] outline = face.outline;
    double[] all = points.coordinates();
    for (int i = 0; i < outline.length; i += 2) {
      double start = plane.height(all, outline[i]);
      double end = plane.height(all, outline[i + 1]);
      if (!(start > tolerance ? end > tolerance : start < -tolerance && end < -tolerance)) {
        // Lower number first, so that the face beyond the edge finds the very same point.
        meet(
            Math.min(outline[i], outline[i + 1]),
            Math.max(outline[i], outline[i + 1]),
            plane,
            line,
            shift,
            first,
            last);
      }
    }
  }

  private void meet(
      int from, int to, FacePlane plane, Vec3 line, int shift, double first, double last) {
    double start = height(from, plane);
    double end = height(to, plane);
    int toggles = ((start > 0) != (end > 0) ? 1 : 0) | ((start < 0) != (end < 0) ? 2 : 0);
    if (toggles == 0) {
      return;
    }
    int number = start == 0 ? from : end == 0 ? to : -1;
    double share = number < 0 ? start / (start - end) : 0;
    int base = number < 0 ? from : number;
    double x = points.x(base) + (points.x(to) - points.x(base)) * share;
    double y = points.y(base) + (points.y(to) - points.y(base)) * share;
    double z = points.z(base) + (points.z(to) - points.z(base)) * share;
    double along = line.x() * x + line.y() * y + line.z() * z;
    if (along < first) {
      passed ^= toggles << shift;
    } else if (along <= last) {
      insert(new Event(along, toggles << shift, from, to, number, x, y, z));
    }
  }

  private boolean isGrazing(double near) {
    for (int i = 0; i < eventCount; i++) {
      if (events[i].number() >= 0 || (i > 0 && events[i].along() - events[i - 1].along() <= near)) {
        return true;
      }
    }
    return false;
  }

  private void insert(Event event) {
    if (eventCount == events.length) {
      events = Arrays.copyOf(events, 2 * eventCount);
    }
    int at = eventCount++;
    for (; at > 0 && events[at - 1].along() > event.along(); at--) {
      events[at] = events[at - 1];
    }
    events[at] = event;
  }

  private void addSharedSegments(OverlayFace a, OverlayFace b) {
    int inside = passed;
    for (int i = 0; i + 1 < eventCount; i++) {
      inside ^= events[i].toggles();
      if ((inside & FIRST) != 0 && (inside & SECOND) != 0) {
        scored.add(a);
        scored.add(b);
        ends.add(events[i]);
        ends.add(events[i + 1]);
      }
    }
  }

  /** Enters what has been found in the faces, and its points in the overlay. */
  void commit(EdgeNoder noder) {
    for (int i = 0; i < flush.size(); i++) {
      flush.get(i).addCoplanar(flush.get(i ^ 1));
    }
    for (OverlayFace face : grazed) {
      face.mayNeedNoding = true;
    }
    for (int i = 0; i < ends.size(); i += 2) {
      int from = numberOf(ends.get(i));
      int to = numberOf(ends.get(i + 1));
      if (from != to) {
        // Noding would find these splits too, but would then have to look at both faces again.
        noder.splitIfOn(ends.get(i).from(), ends.get(i).to(), from);
        noder.splitIfOn(ends.get(i + 1).from(), ends.get(i + 1).to(), to);
        scored.get(i).addCut(from, to, scored.get(i + 1).operand);
        scored.get(i + 1).addCut(from, to, scored.get(i).operand);
      }
    }
  }

  private int numberOf(Event event) {
    return event.number() >= 0 ? event.number() : points.add(event.x(), event.y(), event.z());
  }
}
