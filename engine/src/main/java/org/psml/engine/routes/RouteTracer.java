package org.psml.engine.routes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.psml.engine.geometry.math.Vec3;

/** Follows a distance field down from a floor, and pulls that staircase of cells straight. */
final class RouteTracer {
  /** Each pass, from the other end, moves the corners nearer to what they go round. */
  private static final int PASSES = 4;

  private final FloorGraph floors;
  private final DistanceField field;

  /** How far the feet may be from a straight line before it gets a bend. */
  private final double slack;

  RouteTracer(WalkableSurface surface, DistanceField field) {
    floors = surface.floors;
    this.field = field;
    slack = Math.max(surface.walker.step(), surface.precision());
  }

  /** The corners of the walk, from its start to a floor that it reaches. */
  List<Vec3> to(int floor) {
    List<Integer> path = descend(floor);
    List<List<Integer>> legs = List.of();
    for (int pass = 0; pass < PASSES; pass++) {
      legs = straightened(path);
      path = new ArrayList<>(List.of(path.get(0)));
      for (List<Integer> leg : legs) {
        path.addAll(leg.subList(1, leg.size()));
      }
      Collections.reverse(path);
    }
    List<Vec3> corners = new ArrayList<>(List.of(floors.point(path.get(path.size() - 1))));
    legs.forEach(leg -> addBends(leg, corners));
    return corners;
  }

  private List<Integer> descend(int from) {
    List<Integer> path = new ArrayList<>(List.of(from));
    for (int floor = from; field.distances[floor] > 0; path.add(floor)) {
      int lowest = floor;
      for (int way = 0; way < 4; way++) {
        int next = floors.links[4 * floor + way];
        if (next != FloorGraph.NONE && field.distances[next] < field.distances[lowest]) {
          lowest = next;
        }
      }
      if (lowest == floor) {
        throw new IllegalStateException("the distances have a hollow");
      }
      floor = lowest;
    }
    return path;
  }

  /** Straight legs, each as long as a search by doubling and halving can make it. */
  private List<List<Integer>> straightened(List<Integer> path) {
    List<List<Integer>> legs = new ArrayList<>();
    for (int from = 0; from < path.size() - 1; ) {
      int seen = from + 1;
      List<Integer> leg = List.of(path.get(from), path.get(seen));
      for (int stride = 1; stride > 0 && seen < path.size() - 1; ) {
        int next = Math.min(path.size() - 1, seen + stride);
        List<Integer> longer = line(path.get(from), path.get(next));
        stride = longer.isEmpty() ? stride / 2 : 2 * stride;
        if (!longer.isEmpty()) {
          leg = longer;
          seen = next;
        }
      }
      legs.add(leg);
      from = seen;
    }
    return legs;
  }

  /** The floors along a straight line between two; none if it is blocked. */
  private List<Integer> line(int from, int to) {
    int across = floors.grid.across();
    int dx = floors.cells[to] % across - floors.cells[from] % across;
    int dz = floors.cells[to] / across - floors.cells[from] / across;
    List<Integer> line = new ArrayList<>(List.of(from));
    int floor = from;
    for (long x = 0, z = 0; x < Math.abs(dx) || z < Math.abs(dz); line.add(floor)) {
      if ((2 * x + 1) * Math.abs(dz) < (2 * z + 1) * Math.abs(dx)) {
        floor = floors.links[4 * floor + (dx > 0 ? 0 : 2)];
        x++;
      } else {
        floor = floors.links[4 * floor + (dz > 0 ? 1 : 3)];
        z++;
      }
      if (floor == FloorGraph.NONE) {
        return List.of();
      }
    }
    return floor == to ? line : List.of();
  }

  /** Adds the end of a leg, and before it the points where stairs begin and end. */
  private void addBends(List<Integer> leg, List<Vec3> corners) {
    int last = leg.size() - 1;
    double first = floors.levels[leg.get(0)];
    double rise = floors.levels[leg.get(last)] - first;
    int bend = 0;
    double farthest = slack;
    for (int i = 1; i < last; i++) {
      double off = Math.abs(floors.levels[leg.get(i)] - first - rise * i / last);
      if (off > farthest) {
        farthest = off;
        bend = i;
      }
    }
    if (bend == 0) {
      corners.add(floors.point(leg.get(last)));
    } else {
      addBends(leg.subList(0, bend + 1), corners);
      addBends(leg.subList(bend, last + 1), corners);
    }
  }
}
