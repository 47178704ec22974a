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
  private final boolean thorough;
  private final Cancellation cancellation;
  private final EdgeTable splitEdges = new EdgeTable(0);

  /** For each of those edges, the points on it, from its low end. */
  private final List<IntList> splits = new ArrayList<>();

  /** The points at which a split edge ends; most edges are cleared by a look at this. */
  private final BitSet splitEnds = new BitSet();

  private int splitCount;

  /** Unless it is thorough, it leaves alone the faces that should need no noding. */
  EdgeNoder(PointWelder points, boolean thorough, Cancellation cancellation) {
    this.thorough = thorough;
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

  private IntList search(List<OverlayFace> faces, boolean isFirstRound) {
    EdgeCrossings crossings = new EdgeCrossings(points, cancellation);
    IntList scratch = new IntList();
    for (OverlayFace face : faces) {
      cancellation.check();
      if (takeSplits(face, scratch) || (isFirstRound && face.touched)) {
        face.touched = true;
        if (thorough || !isFirstRound || face.mayNeedNoding) {
          crossings.search(face);
        }
      }
    }
    return crossings.meetings;
  }

  private boolean takeSplits(OverlayFace face, IntList scratch) {
    boolean any = false;
    for (int i = 0; i < face.outline.length && !any; i += 2) {
      any = splitOf(face.outline[i], face.outline[i + 1]) >= 0;
    }
    for (int i = 0; i < face.cuts.size() && !any; i += 2) {
      any = splitOf(face.cuts.get(i), face.cuts.get(i + 1)) >= 0;
    }
    if (any) {
      scratch.clear();
      expandAll(face.outline, scratch);
      face.outline = scratch.toArray();
      int[] cuts = face.cuts.toArray();
      face.cuts.clear();
      expandAll(cuts, face.cuts);
    }
    return any;
  }

  private int splitOf(int from, int to) {
    return splitEnds.get(from) && splitEnds.get(to) ? splitEdges.find(from, to) : -1;
  }

  private void expandAll(int[] edges, IntList pieces) {
    for (int i = 0; i < edges.length; i += 2) {
      expand(edges[i], edges[i + 1], 0, pieces);
    }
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

  private void intersect(int a, int b, int c, int d, int right, int up) {
    int before = splitCount;
    splitIfOn(a, b, c);
    splitIfOn(a, b, d);
    splitIfOn(c, d, a);
    splitIfOn(c, d, b);
    if (splitCount == before) {
      double sideOfA = EdgeMeasures.area(points, c, d, a, right, up);
      double sideOfB = EdgeMeasures.area(points, c, d, b, right, up);
      Vec3 start = points.get(a);
      Vec3 way = points.get(b).minus(start);
      int crossing = points.add(start.plus(way.times(sideOfA / (sideOfA - sideOfB))));
      split(a, b, crossing);
      split(c, d, crossing);
    }
  }

  /** Splits an edge at a point, if the point lies on it. */
  void splitIfOn(int from, int to, int point) {
    if (EdgeMeasures.liesOn(points, from, to, point)) {
      split(from, to, point);
    }
  }

  private void split(int from, int to, int point) {
    if (point != from && point != to) {
      int edge = splitEdges.add(from, to);
      if (edge == splits.size()) {
        splits.add(new IntList(2));
      }
      insertInOrder(splits.get(edge), Math.min(from, to), Math.max(from, to), point);
      splitEnds.set(from);
      splitEnds.set(to);
      splitCount++;
    }
  }

  private void insertInOrder(IntList stops, int low, int high, int point) {
    if (stops.isEmpty()) {
      stops.add(point);
      return;
    }
    double share = EdgeMeasures.share(points, low, high, point);
    int first = 0;
    int beyond = stops.size();
    while (first < beyond) {
      int middle = (first + beyond) >>> 1;
      int stop = stops.get(middle);
      if (stop == point) {
        return;
      }
      double other = EdgeMeasures.share(points, low, high, stop);
      if (other < share || (other == share && stop < point)) {
        first = middle + 1;
      } else {
        beyond = middle;
      }
    }
    stops.insert(first, point);
  }
}
