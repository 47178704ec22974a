package org.psml.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;

/** A straight line between two points. */
public record LineSegment(Vec3 from, Vec3 to) {
  /** The point at a share of the way. */
  public Vec3 at(double share) {
    return from.plus(to.minus(from).times(share));
  }

  public Vec3 nearestTo(Vec3 point) {
    Vec3 along = to.minus(from);
    double squared = along.dot(along);
    return squared == 0
        ? from
        : at(Math.max(0, Math.min(1, point.minus(from).dot(along) / squared)));
  }

  /** The part where {@code normal · point <= offset}, if there is any. */
  public @Nullable LineSegment below(Vec3 normal, double offset) {
    double start = normal.dot(from) - offset;
    double end = normal.dot(to) - offset;
    if (start > 0 == end > 0) {
      return start > 0 ? null : this;
    }
    return new LineSegment(start > 0 ? to : from, at(start / (start - end)));
  }

  /** The sharp edges of a mesh that has a pose. */
  public static List<LineSegment> creases(Mesh mesh, Pose pose) {
    List<LineSegment> edges = new ArrayList<>();
    int[] ends = mesh.creases();
    for (int i = 0; i < ends.length; i += 2) {
      edges.add(
          new LineSegment(pose.apply(mesh.point(ends[i])), pose.apply(mesh.point(ends[i + 1]))));
    }
    return edges;
  }
}
