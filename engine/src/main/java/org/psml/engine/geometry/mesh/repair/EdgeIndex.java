package org.psml.engine.geometry.mesh.repair;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.LargeArrays;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.mesh.EdgeAdjacency;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * The sides of some triangles, gathered by the edge that they run along.
 *
 * <p>Here a triangle goes by its place in {@link #triangles}, and side {@code 3 t + k} runs from
 * its corner k to the next. An index is out of date once one of its triangles changes. The
 * questions that every long loop asks also look for cancellation.
 */
final class EdgeIndex {
  final TriangleTable table;
  final int[] triangles;
  final Cancellation cancellation;
  private final int[] starts;
  private final int[] edgeOfSide;
  private final int[] sidesByEdge;

  /** For each edge, and one more: where its sides begin in {@link #sidesByEdge}. */
  private final IntList firsts;

  EdgeIndex(TriangleTable table, int[] triangles, Cancellation cancellation) {
    this.table = table;
    this.triangles = triangles;
    this.cancellation = cancellation;
    starts = table.pointsOf(triangles);
    firsts = new IntList(starts.length / 2 + 1, cancellation);
    edgeOfSide = LargeArrays.ints(starts.length, cancellation);
    sidesByEdge = LargeArrays.ints(starts.length, cancellation);
    EdgeAdjacency.forEachEdge(
        table.points.size(),
        starts,
        cancellation,
        (sides, from, to) -> {
          for (int i = from; i < to; i++) {
            sidesByEdge[i] = (int) sides[i];
            edgeOfSide[sidesByEdge[i]] = firsts.size();
          }
          firsts.add(from);
        });
    firsts.add(starts.length);
  }

  int sideCount() {
    return starts.length;
  }

  int edgeCount() {
    return firsts.size() - 1;
  }

  int start(int side) {
    return starts[side];
  }

  int end(int side) {
    return starts[EdgeAdjacency.next(side)];
  }

  /** Whether a side runs from its lower point to its higher. */
  boolean isForward(int side) {
    return start(side) < end(side);
  }

  int edgeOf(int side) {
    cancellation.check();
    return edgeOfSide[side];
  }

  /** How many sides run along an edge. */
  int degree(int edge) {
    cancellation.check();
    return firsts.get(edge + 1) - firsts.get(edge);
  }

  int side(int edge, int index) {
    return sidesByEdge[firsts.get(edge) + index];
  }

  /** The other side of an edge that has just two; else -1. */
  int partner(int side) {
    int edge = edgeOf(side);
    return degree(edge) == 2 ? side(edge, 0) + side(edge, 1) - side : -1;
  }

  /** Like {@link #partner}, if the two run against each other as they do on a closed surface. */
  int twin(int side) {
    int partner = partner(side);
    return partner >= 0 && start(partner) != start(side) ? partner : -1;
  }

  /** Whether each side has a twin, as in a clean file. */
  boolean isClosedManifold() {
    for (int edge = 0; edge < edgeCount(); edge++) {
      if (degree(edge) != 2 || start(side(edge, 0)) == start(side(edge, 1))) {
        return false;
      }
    }
    return true;
  }

  /** The groups of triangles that hang together by the sides that pass a test. */
  DisjointSets joinedBy(IntPredicate joins) {
    DisjointSets sets = new DisjointSets(triangles.length);
    for (int edge = 0; edge < edgeCount(); edge++) {
      int last = -1;
      for (int i = 0; i < degree(edge); i++) {
        int side = side(edge, i);
        if (joins.test(side)) {
          sets.join(side / 3, (last < 0 ? side : last) / 3);
          last = side;
        }
      }
    }
    return sets;
  }

  /**
   * The triangles that pass a test, by their numbers in the table, gathered by a group's number.
   */
  Map<Integer, int[]> gather(IntUnaryOperator groupOf, IntPredicate wanted) {
    Map<Integer, IntList> lists = new LinkedHashMap<>();
    IntList list = null;
    for (int t = 0, last = 0; t < triangles.length; t++) {
      cancellation.check();
      if (wanted.test(t)) {
        int group = groupOf.applyAsInt(t);
        if (list == null || group != last) {
          list = lists.computeIfAbsent(group, unseen -> new IntList());
          last = group;
        }
        list.add(triangles[t]);
      }
    }
    Map<Integer, int[]> groups = new LinkedHashMap<>();
    lists.forEach((group, members) -> groups.put(group, members.toArray()));
    return groups;
  }
}
