package org.psml.engine.geometry.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.psml.engine.geometry.math.DisjointSets;
import org.psml.engine.geometry.mesh.EdgeAdjacency;

/**
 * Finds shells among faces of which three or more meet at an edge, whichever way they face.
 *
 * <p>Each triangle has a front and a back. Round an edge, the two that look at each other border
 * the same cell of space. A cell whose border has a positive volume is the outside; any other is
 * enclosed, and is solid. The shells are the triangles between solid and air. So a wall between two
 * enclosed cells is no part of a shell, and a fin, which has air on both sides, stays open.
 */
final class CellFinder {
  private final EdgeIndex edges;
  private final TriangleTable table;

  /** Number 2 t stands for the front of triangle t, and 2 t + 1 for its back. */
  private final DisjointSets cells;

  private final double[] volumes;
  private final BitSet solid = new BitSet();

  /** Finds the cells. The triangles in {@code twoSided} do not tell which side is air. */
  CellFinder(EdgeIndex edges, BitSet twoSided) {
    this.edges = edges;
    table = edges.table;
    cells = new DisjointSets(2 * edges.triangles.length);
    volumes = new double[2 * edges.triangles.length];
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      int[] round = sidesByAngle(edge);
      for (int i = 0; i < round.length; i++) {
        cells.join(lookingAhead(round[i]), lookingAhead(round[(i + 1) % round.length]) ^ 1);
      }
    }
    for (int face = 0; face < volumes.length; face++) {
      int cell = cells.find(face);
      if (cell != cells.find(face ^ 1)) {
        double volume =
            table.volumeFrom(
                table.position(3 * edges.triangles[cell / 2]), edges.triangles[face / 2]);
        volumes[cell] += face % 2 == 0 ? volume : -volume;
      }
    }
    markSolidCells(twoSided);
  }

  private int lookingAhead(int side) {
    return 2 * (side / 3) + (edges.isForward(side) ? 0 : 1);
  }

  private int[] sidesByAngle(int edge) {
    int[] sides = new int[edges.degree(edge)];
    Arrays.setAll(sides, i -> edges.side(edge, i));
    if (sides.length < 3) {
      return sides;
    }
    int low = Math.min(edges.start(sides[0]), edges.end(sides[0]));
    int high = Math.max(edges.start(sides[0]), edges.end(sides[0]));
    return EdgeAdjacency.byAngle(
        sides,
        table.points.get(low),
        table.points.get(high),
        side -> table.points.get(edges.end(EdgeAdjacency.next(side))),
        edges::isForward);
  }

  /** An enclosed cell is air only if it is a room among solids, all of whose faces look into it. */
  private void markSolidCells(BitSet twoSided) {
    DisjointSets pieces = edges.joinedBy(side -> true);
    double[] outward = new double[edges.triangles.length];
    for (int face = 0; face < volumes.length; face++) {
      edges.cancellation.check();
      if (volumes[cells.find(face)] > 0) {
        outward[pieces.find(face / 2)] += face % 2 == 0 ? 1 : -1;
      }
    }
    for (int face = 0; face < volumes.length; face++) {
      int cell = cells.find(face);
      edges.cancellation.check();
      int beyond = cells.find(face ^ 1);
      boolean looksIn = (face % 2 == 0) == (outward[pieces.find(face / 2)] >= 0);
      if (volumes[cell] < 0
          && beyond != cell
          && (volumes[beyond] > 0 || !looksIn || twoSided.get(edges.triangles[face / 2]))) {
        solid.set(cell);
      }
    }
  }

  /**
   * The shells, whose triangles it turns.
   *
   * @param used gets their triangles, and those that lie within them
   */
  List<Shell> shells(BitSet used) {
    List<Shell> shells = new ArrayList<>();
    for (int t = 0; t < edges.triangles.length; t++) {
      edges.cancellation.check();
      if (isSolid(2 * t) && isSolid(2 * t + 1)) {
        used.set(edges.triangles[t]);
      }
    }
    IntPredicate isBorder = t -> isSolid(2 * t) != isSolid(2 * t + 1);
    IntUnaryOperator airOf = t -> cells.find(isSolid(2 * t) ? 2 * t + 1 : 2 * t);
    BitSet backward = new BitSet();
    IntStream.range(0, edges.triangles.length)
        .filter(t -> isSolid(2 * t))
        .forEach(t -> backward.set(edges.triangles[t]));
    edges
        .gather(airOf, isBorder)
        .forEach(
            (air, triangles) -> {
              // The outside keeps the way that most of it faced, which tells a cavity's wall.
              int[] wrong = Arrays.stream(triangles).filter(backward::get).toArray();
              boolean inward = volumes[air] > 0 && table.area(wrong) > table.area(triangles) / 2;
              Arrays.stream(triangles).filter(t -> backward.get(t) != inward).forEach(table::flip);
              Shell shell = Shell.of(table, triangles, false);
              if (shell != null) {
                shells.add(shell);
                Arrays.stream(triangles).forEach(used::set);
              }
            });
    return shells;
  }

  private boolean isSolid(int face) {
    return solid.get(cells.find(face));
  }
}
