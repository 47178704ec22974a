package org.psml.engine.csg.overlay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Chunks;
import org.psml.engine.geometry.math.PointWelder;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.EdgeTable;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Splits outlines and scores until, within each face, they meet only at their ends.
 *
 * <p>A split is recorded on the edge and not on the face, so every face that has the edge takes the
 * same point. That is what keeps the result free of cracks and T-junctions.
 */
final class EdgeNoder {
  private static final int MOST_ROUNDS = 24;
  private static final int EDGES_IN_CHUNK = 1500;

  private final PointWelder points;
  private final Cancellation cancellation;
  private final EdgeTable splitEdges = new EdgeTable(0);

  /** For each of those edges, the points on it, from its low end. */
  private final List<IntList> splits = new ArrayList<>();

  /** The points at which a split edge ends; most edges are cleared by a look at this. */
  private final BitSet splitEnds = new BitSet();

  private int splitCount;

  EdgeNoder(PointWelder points, Cancellation cancellation) {
    this.points = points;
    this.cancellation = cancellation;
  }

  /** In each round the faces are searched on all cores, and then the splits are made in order. */
  void node(List<OverlayFace> patches) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int before = splitCount;
      boolean isFirst = round == 0;
      for (IntList meetings :
          Chunks.map(
              patches.size(),
              i -> patches.get(i).touched ? patches.get(i).edgeCount() : 1,
              EDGES_IN_CHUNK,
              (from, to) -> search(patches.subList(from, to), isFirst))) {
        for (int i = 0; i < meetings.size(); i += 6) {
          cancellation.check();
          intersect(
              meetings.get(i),
              meetings.get(i + 1),
              meetings.get(i + 2),
              meetings.get(i + 3),
              meetings.get(i + 4),
              meetings.get(i + 5));
        }
      }
      if (splitCount == before) {
        return;
      }
    }
    throw new TopologyException("splitting edges does not end");
  }

  /** For each two edges that meet: their four ends, and the two axes of their face. */
  private IntList search(List<OverlayFace> faces, boolean isFirstRound) {
    IntList meetings = new IntList();
    BoxPairFinder nearby = new BoxPairFinder(cancellation);
    for (OverlayFace face : faces) {
      cancellation.check();
      if (takeSplits(face) || (isFirstRound && face.touched)) {
        face.touched = true;
        findMeetings(face, nearby, meetings);
      }
    }
    return meetings;
  }

  private boolean takeSplits(OverlayFace face) {
    boolean any = false;
    for (int i = 0; i < face.outline.length && !any; i += 2) {
      any = splitOf(face.outline[i], face.outline[i + 1]) >= 0;
    }
    for (int i = 0; i < face.cuts.size() && !any; i += 2) {
      any = splitOf(face.cuts.get(i), face.cuts.get(i + 1)) >= 0;
    }
    if (any) {
      face.outline = expanded(face.outline);
      int[] cuts = expanded(face.cuts.toArray());
      face.cuts.clear();
      for (int point : cuts) {
        face.cuts.add(point);
      }
    }
    return any;
  }

  private int splitOf(int from, int to) {
    return splitEnds.get(from) && splitEnds.get(to) ? splitEdges.find(from, to) : -1;
  }

  private int[] expanded(int[] edges) {
    IntList pieces = new IntList(2 * edges.length);
    for (int i = 0; i < edges.length; i += 2) {
      expand(edges[i], edges[i + 1], 0, pieces);
    }
    return pieces.toArray();
  }

  private void expand(int from, int to, int depth, IntList pieces) {
    int edge = splitOf(from, to);
    if (edge < 0) {
      pieces.add(from, to);
      return;
    }
    if (depth > 4 * MOST_ROUNDS) {
      throw new TopologyException("edges split each other in a circle");
    }
    IntList stops = splits.get(edge);
    int last = from;
    for (int i = 0; i < stops.size(); i++) {
      int stop = stops.get(from < to ? i : stops.size() - 1 - i);
      expand(last, stop, depth + 1, pieces);
      last = stop;
    }
    expand(last, to, depth + 1, pieces);
  }

  private void findMeetings(OverlayFace face, BoxPairFinder nearby, IntList meetings) {
    EdgeTable edges = new EdgeTable(face.edgeCount());
    for (int i = 0; i < face.outline.length; i += 2) {
      edges.add(face.outline[i], face.outline[i + 1]);
    }
    for (int i = 0; i < face.cuts.size(); i += 2) {
      edges.add(face.cuts.get(i), face.cuts.get(i + 1));
    }
    nearby.clear();
    for (int edge = 0; edge < edges.size(); edge++) {
      nearby.add(points, edges.low(edge), edges.high(edge));
    }
    int right = face.plane.rightAxis();
    int up = face.plane.upAxis();
    IntList pairs = nearby.find();
    for (int i = 0; i < pairs.size(); i += 2) {
      cancellation.check();
      int a = edges.low(pairs.get(i));
      int b = edges.high(pairs.get(i));
      int c = edges.low(pairs.get(i + 1));
      int d = edges.high(pairs.get(i + 1));
      if (liesOn(a, b, c)
          || liesOn(a, b, d)
          || liesOn(c, d, a)
          || liesOn(c, d, b)
          || cross(a, b, c, d, right, up)) {
        meetings.add(a, b, c);
        meetings.add(d, right, up);
      }
    }
  }

  private boolean cross(int a, int b, int c, int d, int right, int up) {
    return a != c
        && a != d
        && b != c
        && b != d
        && area(c, d, a, right, up) * area(c, d, b, right, up) < 0
        && area(a, b, c, right, up) * area(a, b, d, right, up) < 0;
  }

  private void intersect(int a, int b, int c, int d, int right, int up) {
    int before = splitCount;
    splitIfOn(a, b, c);
    splitIfOn(a, b, d);
    splitIfOn(c, d, a);
    splitIfOn(c, d, b);
    if (splitCount == before) {
      double sideOfA = area(c, d, a, right, up);
      double sideOfB = area(c, d, b, right, up);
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

  /** Splits an edge at a point, if the point lies on it. */
  void splitIfOn(int from, int to, int point) {
    if (liesOn(from, to, point)) {
      split(from, to, point);
    }
  }

  private boolean liesOn(int from, int to, int point) {
    if (point == from || point == to || from == to) {
      return false;
    }
    double share = share(from, to, point);
    if (!(share > 0 && share < 1)) {
      return false;
    }
    double gap = 0;
    for (int axis = 0; axis < 3; axis++) {
      double off = step(from, point, axis) - share * step(from, to, axis);
      gap += off * off;
    }
    return gap <= points.radius() * points.radius();
  }

  /** How far along an edge a point lies, from 0 to 1. */
  private double share(int from, int to, int point) {
    double[] all = points.coordinates();
    double x = all[3 * to] - all[3 * from];
    double y = all[3 * to + 1] - all[3 * from + 1];
    double z = all[3 * to + 2] - all[3 * from + 2];
    return (x * (all[3 * point] - all[3 * from])
            + y * (all[3 * point + 1] - all[3 * from + 1])
            + z * (all[3 * point + 2] - all[3 * from + 2]))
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
      insertInOrder(splits.get(edge), Math.min(from, to), Math.max(from, to), point);
      splitEnds.set(from);
      splitEnds.set(to);
      splitCount++;
    }
  }

  private void insertInOrder(IntList stops, int low, int high, int point) {
    double share = share(low, high, point);
    int first = 0;
    int beyond = stops.size();
    while (first < beyond) {
      int middle = (first + beyond) >>> 1;
      int stop = stops.get(middle);
      if (stop == point) {
        return;
      }
      double other = share(low, high, stop);
      if (other < share || (other == share && stop < point)) {
        first = middle + 1;
      } else {
        beyond = middle;
      }
    }
    stops.insert(first, point);
  }
}
