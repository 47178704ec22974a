package org.psml.engine.csg.extrusion;

import java.util.BitSet;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Splits the edges of profiles where those of others meet them, and joins points that coincide.
 * Every gap must be either closed or wide; one in between is refused.
 */
final class ProfileNoder {
  private final ProfileEdges edges;
  private final double closed;
  private final double wide;

  /** For each edge: its splits as a list, in order along it. A link is one more than an index. */
  private final int[] firstSplit;

  /** Pairs: the point of a split, and the link to the next. */
  private final IntList splits = new IntList();

  /** Pairs of points that are one. */
  private final IntList joined = new IntList();

  /** The points at which edges of different operands meet. */
  private final BitSet shared = new BitSet();

  private final DisjointSets sets;

  ProfileNoder(ProfileEdges edges, double closed, double wide) {
    this.edges = edges;
    this.closed = closed;
    this.wide = wide;
    firstSplit = new int[edges.count];
    IntList near = new IntList();
    for (int a = 0; a < edges.operandCount(); a++) {
      for (int b = a + 1; b < edges.operandCount(); b++) {
        if (edges.overlap(edges.boxOf(a), edges.boxOf(b))) {
          meetOperands(a, b, near);
        }
      }
    }
    sets = new DisjointSets(edges.pointCount);
    for (int i = 0; i < joined.size(); i += 2) {
      sets.join(joined.get(i), joined.get(i + 1));
    }
  }

  /** Whether another operand's outline passes through one of an operand's own points. */
  boolean isShared(int point) {
    return shared.get(point);
  }

  /** Lists the points of an edge in order. Of those that are one, the first stands for all. */
  void pointsOf(int edge, IntList points) {
    points.clear();
    points.add(sets.find(edges.from(edge)));
    for (int link = firstSplit[edge]; link != 0; link = splits.get(link)) {
      points.add(sets.find(splits.get(link - 1)));
    }
    points.add(sets.find(edges.to(edge)));
  }

  private void meetOperands(int a, int b, IntList near) {
    near.clear();
    for (int edge = edges.firstEdge[b]; edge < edges.firstEdge[b + 1]; edge++) {
      if (edges.overlap(edge, edges.boxOf(a))) {
        near.add(edge);
      }
    }
    for (int edge = edges.firstEdge[a]; edge < edges.firstEdge[a + 1]; edge++) {
      int count = edges.overlap(edge, edges.boxOf(b)) ? near.size() : 0;
      for (int i = 0; i < count; i++) {
        if (edges.overlap(edge, near.get(i))) {
          meet(edge, near.get(i));
        }
      }
    }
  }

  /** Edges that cross within a hair of an end have that end within a hair of the other edge. */
  private void meet(int edge, int other) {
    double start = side(edges.from(edge), other);
    double end = side(edges.to(edge), other);
    double otherStart = side(edges.from(other), edge);
    double otherEnd = side(edges.to(other), edge);
    if (start * end < 0 && otherStart * otherEnd < 0) {
      double share = start / (start - end);
      int point =
          edges.addPoint(
              x(edges.from(edge)) + share * edges.run(edge),
              y(edges.from(edge)) + share * edges.rise(edge));
      split(edge, point);
      split(other, point);
    }
  }

  /** How far a point is left of an edge; 0 if it is near its line. One on the edge is entered. */
  private double side(int point, int edge) {
    double left = edges.leftOf(edge, x(point), y(point));
    if (Math.abs(left) >= wide) {
      return left;
    }
    double along = edges.along(edge, x(point), y(point));
    if (along > -wide && along < edges.length(edge) + wide && isClosed(left)) {
      split(edge, point);
    }
    return 0;
  }

  private void split(int edge, int point) {
    shared.set(point);
    double along = edges.along(edge, x(point), y(point));
    if (isClosed(along)) {
      join(point, edges.from(edge));
    } else if (isClosed(along - edges.length(edge))) {
      join(point, edges.to(edge));
    } else {
      insert(edge, point, along);
    }
  }

  private void insert(int edge, int point, double along) {
    int before = 0;
    int link = firstSplit[edge];
    for (; link != 0; before = link, link = splits.get(link)) {
      int known = splits.get(link - 1);
      double ahead = edges.along(edge, x(known), y(known)) - along;
      if (isClosed(ahead)) {
        join(point, known);
        return;
      }
      if (ahead > 0) {
        break;
      }
    }
    splits.add(point, link);
    if (before == 0) {
      firstSplit[edge] = splits.size() - 1;
    } else {
      splits.set(before, splits.size() - 1);
    }
  }

  private void join(int point, int other) {
    shared.set(other);
    joined.add(point, other);
  }

  private boolean isClosed(double gap) {
    if (Math.abs(gap) > closed && Math.abs(gap) < wide) {
      throw new TopologyException("profiles nearly touch");
    }
    return Math.abs(gap) <= closed;
  }

  private double x(int point) {
    return edges.xy[2 * point];
  }

  private double y(int point) {
    return edges.xy[2 * point + 1];
  }
}
