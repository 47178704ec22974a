package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Vec3;
import org.psml.engine.geometry.Welder;

/** One face's part in an overlay: where it lies there, and what other faces do to it. */
final class Patch {
  final Member member;
  final Face face;

  /** Its place among all patches. Of patches that lie on each other, the first stands for all. */
  final int rank;

  final Plane plane;

  /** With room for the tolerance. */
  final Bounds bounds;

  /** As {@link Face#edges}, in the overlay's points. {@link Noding} splits them. */
  int[] outline;

  /** Pairs of points: the lines along which other faces meet this one. */
  final IntList scores = new IntList();

  /** Whether the face must be triangulated anew, as when anything has touched it. */
  boolean marked;

  private @Nullable List<Patch> flush;

  Patch(Member member, Face face, int rank, int[] outline, Welder points) {
    this.member = member;
    this.face = face;
    this.rank = rank;
    this.outline = outline;
    plane = face.plane().moved(member.pose);
    Bounds box = Outlines.bounds(points.coordinates(), outline);
    bounds = box.grown(points.radius());
    // A sliver has no inside to be judged by. Noding closes it up between its neighbours.
    marked =
        Outlines.twiceArea(points.coordinates(), outline)
            <= 2 * points.radius() * box.size().length();
  }

  void score(int from, int to) {
    scores.add(from, to);
    marked = true;
  }

  /** The nearby patches in the same plane. */
  List<Patch> flush() {
    return flush == null ? List.of() : flush;
  }

  boolean isFlushWith(@Nullable Patch other) {
    return other != null && (equals(other) || flush().contains(other));
  }

  void addFlush(Patch other) {
    if (flush == null) {
      flush = new ArrayList<>();
    }
    flush.add(other);
  }

  /** Whether a point of the plane lies within the outline, as seen along an axis. */
  boolean covers(Vec3 point, int axis, Welder points) {
    int right = (axis + 1) % 3;
    int up = (axis + 2) % 3;
    double u = Plane.component(point, right);
    double v = Plane.component(point, up);
    int winding = 0;
    for (int i = 0; i < outline.length; i += 2) {
      winding +=
          Predicates.winding(
              points.coordinate(outline[i], right),
              points.coordinate(outline[i], up),
              points.coordinate(outline[i + 1], right),
              points.coordinate(outline[i + 1], up),
              u,
              v);
    }
    return winding != 0;
  }
}
