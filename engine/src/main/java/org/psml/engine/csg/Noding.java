package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Vec3;
import org.psml.engine.geometry.Welder;

/**
 * Splits outlines and scores until, within each face, they meet only at their ends.
 *
 * <p>A split is recorded on the edge and not on the face, so every face that has the edge takes the
 * same point. That is what keeps the result free of cracks and T-junctions.
 */
final class Noding {
  private static final int MOST_ROUNDS = 16;

  private final Welder points;
  private final Cancellation cancellation;
  private final EdgeTable splitEdges = new EdgeTable(0);

  /** For each of those edges, the points on it. */
  private final List<IntList> splits = new ArrayList<>();

  /** The points at which a split edge ends; most edges are cleared by a look at this. */
  private final BitSet splitEnds = new BitSet();

  private final IntList near = new IntList();
  private int splitCount;

  Noding(Welder points, Cancellation cancellation) {
    this.points = points;
    this.cancellation = cancellation;
  }

  void node(List<Patch> patches) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int before = splitCount;
      for (Patch patch : patches) {
        cancellation.check();
        if (takeSplits(patch) || (round == 0 && patch.marked)) {
          patch.marked = true;
          findSplits(patch);
        }
      }
      if (splitCount == before) {
        return;
      }
    }
    throw new Unresolved("splitting edges does not end");
  }

  private boolean takeSplits(Patch patch) {
    boolean any = false;
    for (int i = 0; i < patch.outline.length && !any; i += 2) {
      any = splitOf(patch.outline[i], patch.outline[i + 1]) >= 0;
    }
    for (int i = 0; i < patch.scores.size() && !any; i += 2) {
      any = splitOf(patch.scores.get(i), patch.scores.get(i + 1)) >= 0;
    }
    if (any) {
      IntList outline = new IntList();
      expandAll(patch.outline, outline);
      patch.outline = outline.toArray();
      int[] scores = patch.scores.toArray();
      patch.scores.clear();
      expandAll(scores, patch.scores);
    }
    return any;
  }

  private int splitOf(int from, int to) {
    return splitEnds.get(from) && splitEnds.get(to) ? splitEdges.find(from, to) : -1;
  }

  private void expandAll(int[] edges, IntList pieces) {
    for (int i = 0; i < edges.length; i += 2) {
      expand(edges[i], edges[i + 1], pieces, 0);
    }
  }

  private void expand(int from, int to, IntList pieces, int depth) {
    int edge = splitOf(from, to);
    if (edge < 0) {
      pieces.add(from, to);
      return;
    }
    if (depth > 4 * MOST_ROUNDS) {
      throw new Unresolved("edges split each other in a circle");
    }
    List<Integer> stops = stopsOn(edge);
    if (from > to) {
      Collections.reverse(stops);
    }
    int last = from;
    for (int stop : stops) {
      expand(last, stop, pieces, depth + 1);
      last = stop;
    }
    expand(last, to, pieces, depth + 1);
  }

  /** The points on an edge, from its low end. */
  private List<Integer> stopsOn(int edge) {
    IntList on = splits.get(edge);
    on.sortDistinct();
    List<Integer> stops = new ArrayList<>(on.size());
    for (int i = 0; i < on.size(); i++) {
      stops.add(on.get(i));
    }
    int low = splitEdges.low(edge);
    int high = splitEdges.high(edge);
    stops.sort((a, b) -> Double.compare(share(low, high, a), share(low, high, b)));
    return stops;
  }

  private void findSplits(Patch patch) {
    EdgeTable edges = new EdgeTable((patch.outline.length + patch.scores.size()) / 2);
    for (int i = 0; i < patch.outline.length; i += 2) {
      edges.add(patch.outline[i], patch.outline[i + 1]);
    }
    for (int i = 0; i < patch.scores.size(); i += 2) {
      edges.add(patch.scores.get(i), patch.scores.get(i + 1));
    }
    double[] boxes = new double[6 * edges.size()];
    for (int edge = 0; edge < edges.size(); edge++) {
      for (int axis = 0; axis < 3; axis++) {
        double a = points.coordinate(edges.low(edge), axis);
        double b = points.coordinate(edges.high(edge), axis);
        boxes[6 * edge + axis] = Math.min(a, b) - points.radius();
        boxes[6 * edge + axis + 3] = Math.max(a, b) + points.radius();
      }
    }
    BoxTree index = new BoxTree(boxes, cancellation);
    int right = patch.plane.rightAxis();
    int up = patch.plane.upAxis();
    for (int edge = 0; edge < edges.size(); edge++) {
      cancellation.check();
      index.find(index.box(edge), near);
      for (int i = 0; i < near.size(); i++) {
        int other = near.get(i);
        if (other > edge) {
          meet(edges.low(edge), edges.high(edge), edges.low(other), edges.high(other), right, up);
        }
      }
    }
  }

  private void meet(int a, int b, int c, int d, int right, int up) {
    int before = splitCount;
    splitIfOn(a, b, c);
    splitIfOn(a, b, d);
    splitIfOn(c, d, a);
    splitIfOn(c, d, b);
    if (splitCount > before || a == c || a == d || b == c || b == d) {
      return;
    }
    double sideOfA = area(c, d, a, right, up);
    double sideOfB = area(c, d, b, right, up);
    if (sideOfA * sideOfB < 0 && area(a, b, c, right, up) * area(a, b, d, right, up) < 0) {
      Vec3 start = points.get(a);
      Vec3 way = points.get(b).minus(start);
      int crossing = points.add(start.plus(way.times(sideOfA / (sideOfA - sideOfB))));
      split(a, b, crossing);
      split(c, d, crossing);
    }
  }

  private double area(int a, int b, int c, int right, int up) {
    return step(a, b, right) * step(a, c, up) - step(a, b, up) * step(a, c, right);
  }

  private void splitIfOn(int from, int to, int point) {
    if (point == from || point == to || from == to) {
      return;
    }
    double share = share(from, to, point);
    double gap = 0;
    for (int axis = 0; axis < 3 && share > 0 && share < 1; axis++) {
      double off = step(from, point, axis) - share * step(from, to, axis);
      gap += off * off;
    }
    if (share > 0 && share < 1 && gap <= points.radius() * points.radius()) {
      split(from, to, point);
    }
  }

  /** How far along an edge a point lies, from 0 to 1. */
  private double share(int from, int to, int point) {
    double x = step(from, to, 0);
    double y = step(from, to, 1);
    double z = step(from, to, 2);
    return (x * step(from, point, 0) + y * step(from, point, 1) + z * step(from, point, 2))
        / (x * x + y * y + z * z);
  }

  private double step(int from, int to, int axis) {
    return points.coordinate(to, axis) - points.coordinate(from, axis);
  }

  private void split(int from, int to, int point) {
    if (point != from && point != to) {
      int edge = splitEdges.add(from, to);
      if (edge == splits.size()) {
        splits.add(new IntList());
      }
      splits.get(edge).add(point);
      splitEnds.set(from);
      splitEnds.set(to);
      splitCount++;
    }
  }
}
