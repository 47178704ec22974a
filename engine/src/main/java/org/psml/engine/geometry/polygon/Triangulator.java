package org.psml.engine.geometry.polygon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;

/** Fills a polygon with triangles whose outer sides are exactly its edges. */
final class Triangulator {
  private Triangulator() {}

  static int[] triangulate(IndexedPolygon polygon) {
    List<Integer> corners = new ArrayList<>();
    for (List<int[]> loops : polygon.parts()) {
      boolean convex = loops.size() == 1 && isConvex(polygon, loops.get(0));
      List<Integer> found = convex ? List.of() : delaunay(polygon, loops);
      // A fan also closes the mesh over a sliver that JTS finds invalid.
      corners.addAll(!convex && isBoundedBy(found, loops) ? found : fan(loops));
    }
    return corners.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Whether each corner clearly turns left, so that a fan has no flat triangle. */
  private static boolean isConvex(IndexedPolygon polygon, int[] loop) {
    for (int i = 0; i < loop.length && loop.length > 3; i++) {
      int b = loop[(i + 1) % loop.length];
      int c = loop[(i + 2) % loop.length];
      if (polygon.cross(loop[i], b, c) <= 1e-6 * Math.abs(polygon.dot(loop[i], b, c))) {
        return false;
      }
    }
    return true;
  }

  private static List<Integer> fan(List<int[]> loops) {
    int hub = loops.get(0)[0];
    List<Integer> corners = new ArrayList<>();
    for (int[] loop : loops) {
      for (int i = 0; i < loop.length; i++) {
        int next = loop[(i + 1) % loop.length];
        if (loop[i] != hub && next != hub) {
          corners.addAll(List.of(hub, loop[i], next));
        }
      }
    }
    return corners;
  }

  /** JTS's triangles, or none if it cannot make them. */
  private static List<Integer> delaunay(IndexedPolygon polygon, List<int[]> loops) {
    Map<Coordinate, Integer> numbers = new HashMap<>();
    for (int[] loop : loops) {
      for (int point : loop) {
        numbers.put(new Coordinate(polygon.u(point), polygon.v(point)), point);
      }
    }
    List<Integer> corners = new ArrayList<>();
    try {
      List<double[]> rings = loops.stream().map(polygon::ring).toList();
      for (Tri triangle :
          new ConstrainedDelaunayTriangulator(Rings.polygon(rings)).getTriangles()) {
        for (int k = 2; k >= 0; k--) { // JTS's triangles run clockwise
          corners.add(numbers.get(triangle.getCoordinate(k)));
        }
      }
    } catch (IllegalStateException | IllegalArgumentException invalid) {
      return List.of();
    }
    return corners.stream().allMatch(Objects::nonNull) ? corners : List.of();
  }

  private static boolean isBoundedBy(List<Integer> corners, List<int[]> loops) {
    Map<Long, Integer> balance = new HashMap<>();
    for (int i = 0; i < corners.size(); i++) {
      count(balance, corners.get(i), corners.get(i % 3 == 2 ? i - 2 : i + 1));
    }
    for (int[] loop : loops) {
      for (int i = 0; i < loop.length; i++) {
        count(balance, loop[(i + 1) % loop.length], loop[i]);
      }
    }
    return balance.values().stream().allMatch(sum -> sum == 0);
  }

  private static void count(Map<Long, Integer> balance, int from, int to) {
    long key = EdgeList.key(Math.min(from, to), Math.max(from, to));
    balance.merge(key, from < to ? 1 : -1, Integer::sum);
  }
}
