package org.psml.engine.statics.solver;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Wording;

/**
 * An order in which to eliminate a graph's vertices so that a Cholesky factor stays sparse: always
 * the one with the fewest neighbours, which then all become neighbours of each other.
 */
final class MinimumDegree {
  /** For each vertex, its place in the order. */
  final int[] places;

  /** For each place, the later places that it is joined to when its turn comes, rising. */
  final int[][] columns;

  /**
   * Orders a graph, given each vertex's neighbours.
   *
   * @param mostWork the limit on the sum of the squares of the columns' lengths
   */
  MinimumDegree(int[][] neighbours, double mostWork, Cancellation cancellation) {
    int count = neighbours.length;
    int[][] graph = neighbours.clone();
    places = new int[count];
    Arrays.fill(places, -1);
    columns = new int[count][];
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int vertex = 0; vertex < count; vertex++) {
      queue.add(entry(vertex, graph));
    }
    int[] merged = new int[count];
    double work = 0;
    for (int place = 0; place < count; ) {
      long next = queue.remove();
      int vertex = (int) next;
      if (places[vertex] >= 0 || next != entry(vertex, graph)) {
        continue;
      }
      cancellation.check();
      int[] clique = graph[vertex];
      work += (double) clique.length * clique.length;
      if (work > mostWork) {
        throw AnalysisException.tooLarge(
            Wording.count(count, "block") + " of one structure touch in too dense a mass to solve");
      }
      places[vertex] = place;
      columns[place++] = clique;
      for (int other : clique) {
        graph[other] = union(graph[other], clique, vertex, other, merged);
        queue.add(entry(other, graph));
      }
    }
    Arrays.setAll(columns, j -> Arrays.stream(columns[j]).map(v -> places[v]).sorted().toArray());
  }

  private static long entry(int vertex, int[][] graph) {
    return ((long) graph[vertex].length << 32) | vertex;
  }

  /** Merges two rising lists, and leaves out two vertices. */
  private static int[] union(int[] a, int[] b, int gone, int self, int[] merged) {
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      int first = i < a.length ? a[i] : Integer.MAX_VALUE;
      int second = j < b.length ? b[j] : Integer.MAX_VALUE;
      int least = Math.min(first, second);
      i += first == least ? 1 : 0;
      j += second == least ? 1 : 0;
      if (least != gone && least != self) {
        merged[size++] = least;
      }
    }
    return Arrays.copyOf(merged, size);
  }
}
