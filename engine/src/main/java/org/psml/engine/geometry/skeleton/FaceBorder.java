package org.psml.engine.geometry.skeleton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/** The border of a face: arcs between points, added in any order, with the face on their left. */
final class FaceBorder {
  /** A closed chain of arcs. Its area is positive if it runs counter-clockwise. */
  private static final class Loop {
    final int[] points;
    final Coordinate[] ring;
    final double area;

    Loop(List<Integer> chain, IntFunction<Coordinate> flatten) {
      points = chain.stream().mapToInt(Integer::intValue).toArray();
      ring = new Coordinate[points.length + 1];
      for (int i = 0; i < ring.length; i++) {
        ring[i] = flatten.apply(points[i % points.length]);
      }
      area = -Area.ofRingSigned(ring);
    }

    boolean surrounds(Loop hole) {
      // A hole may touch the loop around it at a point, but not along an arc.
      Coordinate a = hole.ring[0];
      Coordinate b = hole.ring[1];
      return PointLocation.isInRing(new Coordinate((a.x + b.x) / 2, (a.y + b.y) / 2), ring);
    }
  }

  private final TreeMap<Integer, List<Integer>> arcsFrom = new TreeMap<>();

  /** Adds an arc, or takes away its opposite: the face lies on both sides of such a pair. */
  void add(int from, int to) {
    if (from != to && !remove(to, from)) {
      arcsFrom.computeIfAbsent(from, unused -> new ArrayList<>(1)).add(to);
    }
  }

  void clear() {
    arcsFrom.clear();
  }

  private boolean remove(int from, Integer to) {
    List<Integer> ends = arcsFrom.get(from);
    if (ends == null || !ends.remove(to)) {
      return false;
    }
    if (ends.isEmpty()) {
      arcsFrom.remove(from);
    }
    return true;
  }

  /**
   * Uses up the arcs, and returns the polygons that they bound, each as its outer loop and its
   * holes.
   *
   * @param flatten gives a point's place in the face's plane
   * @param noArea the area up to which a loop may run the wrong way through rounding
   */
  List<List<int[]>> toPolygons(IntFunction<Coordinate> flatten, double noArea) {
    List<Loop> loops = new ArrayList<>();
    while (!arcsFrom.isEmpty()) {
      trace(flatten, loops);
    }
    loops.sort(Comparator.comparingDouble(loop -> Math.abs(loop.area)));
    List<List<int[]>> polygons = new ArrayList<>();
    List<Loop> holes = new ArrayList<>();
    for (Loop loop : loops) {
      if (loop.area < -noArea) {
        holes.add(loop);
        continue;
      }
      List<int[]> polygon = new ArrayList<>(List.of(loop.points));
      List<Loop> inside = holes.stream().filter(loop::surrounds).toList();
      inside.forEach(hole -> polygon.add(hole.points));
      holes.removeAll(inside);
      polygons.add(0, polygon);
    }
    if (!holes.isEmpty()) {
      throw SkeletonException.unresolved();
    }
    return polygons;
  }

  /** Follows arcs until they give out, and cuts off a loop whenever a point comes up again. */
  private void trace(IntFunction<Coordinate> flatten, List<Loop> loops) {
    List<Integer> path = new ArrayList<>();
    Map<Integer, Integer> placeInPath = new HashMap<>();
    int point = arcsFrom.firstKey();
    for (List<Integer> ends = arcsFrom.get(point); ends != null; ends = arcsFrom.get(point)) {
      placeInPath.put(point, path.size());
      path.add(point);
      int next = ends.get(0);
      remove(point, next);
      point = next;
      Integer earlier = placeInPath.get(point);
      if (earlier != null) {
        List<Integer> chain = path.subList(earlier, path.size());
        loops.add(new Loop(chain, flatten));
        chain.forEach(placeInPath::remove);
        chain.clear();
      }
    }
  }
}
