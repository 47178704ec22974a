package org.psml.engine.geometry.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.mesh.index.IntList;

/** Whether triangles agree on which side is out. */
final class FaceOrientation {
  private FaceOrientation() {}

  /** In each piece, the smaller party of triangles that go round against the rest. */
  static int[] minority(EdgeIndex edges) {
    if (edges.isClosedManifold()) {
      return new int[0];
    }
    int count = edges.triangles.length;
    // Number t stands for triangle t as it is, and count + t for it flipped.
    DisjointSets groups = new DisjointSets(2 * count);
    for (int side = 0; side < edges.sideCount(); side++) {
      int partner = edges.partner(side);
      if (partner > side) {
        int shift = edges.twin(side) >= 0 ? 0 : count;
        groups.join(side / 3, shift + partner / 3);
        groups.join(count + side / 3, count - shift + partner / 3);
      }
    }
    int[] votes = new int[2 * count];
    for (int t = 0; t < count; t++) {
      votes[groups.find(t)]++;
    }
    return IntStream.range(0, count)
        .filter(
            t -> {
              int own = groups.find(t);
              int other = groups.find(count + t);
              return votes[own] == votes[other] ? own > other : votes[own] < votes[other];
            })
        .map(t -> edges.triangles[t])
        .toArray();
  }

  /** The pieces in which, fins aside, each edge is run along as often one way as the other. */
  static Map<Integer, int[]> balancedPieces(EdgeIndex edges) {
    BitSet fins = fins(edges);
    DisjointSets pieces = edges.joinedBy(side -> !fins.get(side / 3));
    int[] balances = new int[edges.edgeCount()];
    IntStream.range(0, edges.sideCount())
        .filter(side -> !fins.get(side / 3))
        .forEach(side -> balances[edges.edgeOf(side)] += edges.isForward(side) ? 1 : -1);
    BitSet unbalanced = new BitSet();
    IntStream.range(0, edges.sideCount())
        .filter(side -> balances[edges.edgeOf(side)] != 0)
        .forEach(side -> unbalanced.set(pieces.find(side / 3)));
    return edges.gather(pieces::find, t -> !fins.get(t) && !unbalanced.get(pieces.find(t)));
  }

  /** The triangles that go if those with a free edge are taken away again and again. */
  private static BitSet fins(EdgeIndex edges) {
    int[] degrees = new int[edges.edgeCount()];
    Arrays.setAll(degrees, edges::degree);
    IntList free = new IntList();
    IntStream.range(0, degrees.length).filter(edge -> degrees[edge] == 1).forEach(free::add);
    BitSet fins = new BitSet();
    while (!free.isEmpty()) {
      int edge = free.pop();
      for (int i = 0; i < edges.degree(edge); i++) {
        int t = edges.side(edge, i) / 3;
        for (int side = 3 * t; side < 3 * t + 3 && !fins.get(t); side++) {
          if (--degrees[edges.edgeOf(side)] == 1) {
            free.add(edges.edgeOf(side));
          }
        }
        fins.set(t);
      }
    }
    return fins;
  }
}
