package org.psml.ui.viewport.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.LineSegment;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.ElementPicker;
import org.psml.engine.render.view.SectionPlane;

/** Moves a picked point to a corner or an edge of its element, as a section has left it. */
final class EdgeSnap {
  private static final int SEGMENTS = 32;

  private EdgeSnap() {}

  /** The nearest corner within a distance, else the nearest point of an edge, else the point. */
  static Vec3 of(ElementPicker.Pick hit, @Nullable SectionPlane section, double reach) {
    Mesh mesh = hit.element().solid().mesh(SEGMENTS);
    Pose pose = hit.element().pose();
    List<LineSegment> edges = new ArrayList<>();
    for (LineSegment crease : LineSegment.creases(mesh, pose)) {
      LineSegment rest =
          section == null ? crease : crease.below(section.normal(), section.offset());
      if (rest != null) {
        edges.add(rest);
      }
    }
    List<Vec3> corners = edges.stream().flatMap(edge -> Stream.of(edge.from(), edge.to())).toList();
    if (section != null) {
      addOutline(mesh, pose, section, edges);
    }
    Vec3 point = hit.point();
    return nearest(corners.stream(), point, reach)
        .or(() -> nearest(edges.stream().map(edge -> edge.nearestTo(point)), point, reach / 2))
        .orElse(point);
  }

  /** Adds the lines in which the plane crosses the triangles. */
  private static void addOutline(
      Mesh mesh, Pose pose, SectionPlane section, List<LineSegment> edges) {
    int[] corners = mesh.corners();
    for (int first = 0; first < corners.length; first += 9) {
      List<Vec3> crossings = new ArrayList<>(2);
      for (int side = 0; side < 3; side++) {
        LineSegment whole =
            new LineSegment(
                pose.apply(mesh.point(corners[first + 3 * side])),
                pose.apply(mesh.point(corners[first + 3 * ((side + 1) % 3)])));
        LineSegment rest = whole.below(section.normal(), section.offset());
        if (rest != null && !rest.equals(whole)) {
          crossings.add(rest.to());
        }
      }
      if (crossings.size() == 2) {
        edges.add(new LineSegment(crossings.get(0), crossings.get(1)));
      }
    }
  }

  private static Optional<Vec3> nearest(Stream<Vec3> points, Vec3 to, double reach) {
    return points
        .filter(point -> point.minus(to).length() <= reach)
        .min(Comparator.comparingDouble(point -> point.minus(to).length()));
  }
}
