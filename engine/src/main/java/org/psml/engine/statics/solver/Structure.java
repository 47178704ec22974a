package org.psml.engine.statics.solver;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.psml.engine.geometry.math.Vec3;

/** Rigid bodies, and the faces in which they touch each other and their supports. */
public record Structure(List<Body> bodies, List<Face> faces) {
  /** In place of a body's index, for the ground and for what is fixed to it. */
  public static final int SUPPORT = -1;

  /** A body; its size is any length of its order, and its weight may have any unit. */
  public record Body(Vec3 centroid, double size, double weight) {}

  /**
   * A flat contact, which takes a force at each corner.
   *
   * @param normal points out of the body {@code from} and into the body {@code to}
   */
  public record Face(int from, int to, Vec3 normal, List<Vec3> corners, double area) {}

  /** For each body, the others that it touches, rising. */
  int[][] neighbours() {
    List<SortedSet<Integer>> near =
        Stream.<SortedSet<Integer>>generate(TreeSet::new).limit(bodies.size()).toList();
    for (Face face : faces) {
      if (face.from != SUPPORT && face.to != SUPPORT) {
        near.get(face.from).add(face.to);
        near.get(face.to).add(face.from);
      }
    }
    return near.stream()
        .map(others -> others.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }
}
