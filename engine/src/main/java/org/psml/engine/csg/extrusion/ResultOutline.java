package org.psml.engine.csg.extrusion;

import org.psml.engine.csg.brep.RobustPredicates;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.csg.planar.Loops;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * The pieces of the profiles' edges that bound the result: those that have it on just one side. Of
 * pieces that lie on each other, that of the first operand stands for all.
 */
final class ResultOutline {
  /** Bits that stand for the space just left of a piece, and for that just right of it. */
  private static final int LEFT = 1;

  private static final int RIGHT = 2;
  private static final int BOTH = LEFT | RIGHT;

  private final ProfileEdges edges;
  private final boolean intersecting;
  private final double tolerance;

  /** For each point: one more than the point that the outline goes on to, or 0. */
  private final int[] next;

  /** For each point: the edge that the outline leaves it by, doubled, plus 1 if against it. */
  private final int[] leaving;

  private int pieces;
  private boolean isFirstOperand = true;

  /**
   * Judges every piece.
   *
   * @param intersecting whether the first operand keeps what the others cover, and not the rest
   */
  ResultOutline(ProfileEdges edges, ProfileNoder noder, boolean intersecting, double tolerance) {
    this.edges = edges;
    this.intersecting = intersecting;
    this.tolerance = tolerance;
    next = new int[edges.pointCount];
    leaving = new int[edges.pointCount];
    // A verdict holds past a point that no other operand touches. One more than it is kept there.
    byte[] verdicts = new byte[edges.pointCount];
    IntList points = new IntList();
    for (int edge = 0; edge < edges.count; edge++) {
      noder.pointsOf(edge, points);
      for (int i = 1; i < points.size(); i++) {
        int from = points.get(i - 1);
        int to = points.get(i);
        int known = verdicts[from] | verdicts[to];
        int sides = known != 0 ? known - 1 : resultBeside(edge, from, to);
        verdicts[from] = (byte) (noder.isShared(from) ? 0 : sides + 1);
        verdicts[to] = (byte) (noder.isShared(to) ? 0 : sides + 1);
        isFirstOperand &= edges.operand(edge) == 0 ? sides == LEFT : sides % BOTH == 0;
        if (sides == LEFT) {
          keep(from, to, 2 * edge);
        } else if (sides == RIGHT) {
          keep(to, from, 2 * edge + 1);
        }
      }
    }
  }

  private void keep(int from, int to, int edge) {
    next[from] = to + 1;
    leaving[from] = edge;
    pieces++;
  }

  private int resultBeside(int edge, int from, int to) {
    double x = (edges.xy[2 * from] + edges.xy[2 * to]) / 2;
    double y = (edges.xy[2 * from + 1] + edges.xy[2 * to + 1]) / 2;
    int own = edges.operand(edge);
    int solid = 0;
    int cutters = 0;
    for (int operand = 0; operand < edges.operandCount(); operand++) {
      int inside = operand == own ? LEFT : inside(operand, edge, x, y);
      boolean liesOnEarlier = operand < own && inside % BOTH != 0;
      solid = operand == 0 ? inside : solid;
      cutters |= operand == 0 ? 0 : inside;
      if (solid == 0 || liesOnEarlier) {
        return 0;
      }
    }
    return solid & (intersecting ? cutters : ~cutters);
  }

  /** On which sides of an edge, at a place, an operand lies. */
  private int inside(int operand, int edge, double x, double y) {
    if (!edges.holds(edges.boxOf(operand), x, y)) {
      return 0;
    }
    double[] xy = edges.xy;
    int winding = 0;
    for (int other = edges.firstEdge[operand]; other < edges.firstEdge[operand + 1]; other++) {
      if (!edges.spans(other, y)) {
        continue;
      }
      if (edges.holds(other, x, y) && Math.abs(edges.leftOf(other, x, y)) <= tolerance) {
        double alike = edges.run(edge) * edges.run(other) + edges.rise(edge) * edges.rise(other);
        return alike > 0 ? LEFT : RIGHT;
      }
      int a = 2 * edges.from(other);
      int b = 2 * edges.to(other);
      winding += RobustPredicates.winding(xy[a], xy[a + 1], xy[b], xy[b + 1], x, y);
    }
    return winding > 0 ? BOTH : 0;
  }

  boolean isEmpty() {
    return pieces == 0;
  }

  /** Whether it is the first operand's outline, whole and with nothing else. */
  boolean isFirstOperand() {
    return isFirstOperand;
  }

  /**
   * Strings the pieces into loops, and makes one again of those that follow each other on an edge.
   *
   * <p>A corner is tagged with the edge that it is left by: doubled, plus 1 if against it.
   *
   * @throws TopologyException if the outline is open, or touches itself
   */
  Loops loops() {
    Loops loops = new Loops(pieces);
    int[] left = next.clone();
    int used = 0;
    for (int first = 0; first < left.length; first++) {
      if (left[first] == 0) {
        continue;
      }
      int point = first;
      do {
        int after = left[point] - 1;
        if (after < 0) {
          throw new TopologyException("the outline is open");
        }
        if (leaving[after] != leaving[point]) {
          loops.addCorner(edges.xy[2 * after], edges.xy[2 * after + 1], leaving[after]);
        }
        left[point] = 0;
        point = after;
        used++;
      } while (point != first);
      loops.close();
    }
    if (used != pieces) {
      throw new TopologyException("the outline touches itself");
    }
    return loops;
  }
}
