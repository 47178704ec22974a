package org.psml.engine.csg.overlay;

import java.util.Arrays;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.brep.RobustPredicates;
import org.psml.engine.geometry.mesh.EdgeAdjacency;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * A constrained Delaunay triangulation of points in a plane, within a large triangle of its own.
 *
 * <p>Side {@code 3 t + k} of triangle t runs anticlockwise from its corner k. All that decides
 * whether the triangulation is valid rests on exact orientations. Being Delaunay only serves to
 * avoid slivers, and is given up where rounding leaves doubt.
 */
public final class ConstrainedTriangulation {
  private final double[] xy;
  private final int count;
  private final int[] starts;
  private final int[] twins;
  private final boolean[] constrained;

  /** For each point, one side that leaves it. */
  private final int[] leaving;

  private final IntList toLegalize = new IntList();
  private final Cancellation cancellation;

  /** For the three triangles that an insertion makes: their first sides, and what those lie on. */
  private final int[] outer = new int[3];

  private final int[] corners = new int[3];
  private final int[] beyond = new int[3];
  private int sides;

  /** Triangulates distinct points, given as x, y, x, y and so on. */
  public ConstrainedTriangulation(double[] points, Cancellation cancellation) {
    this.cancellation = cancellation;
    count = points.length / 2;
    xy = Arrays.copyOf(points, points.length + 6);
    starts = new int[6 * count + 3];
    twins = new int[starts.length];
    constrained = new boolean[starts.length];
    leaving = new int[count + 3];
    enclose();
    // Coarse to fine: points in a row along a curve would each undo the triangles of the last.
    insert(0, count);
    for (int stride = Integer.highestOneBit(count); stride > 0; stride /= 2) {
      for (int point = stride; point < count; point += 2 * stride) {
        insert(point, point - stride);
      }
    }
  }

  public int sideCount() {
    return sides;
  }

  public int start(int side) {
    return starts[side];
  }

  public int end(int side) {
    return starts[next(side)];
  }

  /** The side that runs against this one; -1 on the enclosing triangle. */
  public int twin(int side) {
    return twins[side];
  }

  public boolean isConstrained(int side) {
    return constrained[side];
  }

  /** A triangle that lies outside all that has been fixed. */
  int outerTriangle() {
    return leaving[count] / 3;
  }

  /** The side from one of the given points to another point, or -1. */
  public int find(int from, int to) {
    int side = leaving[from];
    do {
      if (end(side) == to) {
        return side;
      }
      side = twins[previous(side)];
    } while (side != leaving[from]);
    return -1;
  }

  /** Makes the line between two points an edge for good. It may cross no other, nor any point. */
  public void constrain(int a, int b) {
    int side = find(a, b);
    IntList made = side < 0 ? flipCrossingEdges(a, b) : null;
    side = side < 0 ? find(a, b) : side;
    constrained[side] = true;
    constrained[twins[side]] = true;
    for (int i = 0; made != null && i < made.size(); i += 2) {
      toLegalize.add(findEither(made.get(i), made.get(i + 1)));
    }
    legalize(true);
  }

  private void enclose() {
    double reach = 0;
    for (int i = 0; i < 2 * count; i++) {
      reach = Math.max(reach, Math.abs(xy[i] - xy[i % 2]));
    }
    double[] offsets = {-9, -5, 9, -5, 0, 11};
    for (int i = 0; i < 6; i++) {
      xy[2 * count + i] = xy[i % 2] + offsets[i] * reach;
    }
    for (; sides < 3; sides++) {
      starts[sides] = count + sides;
      twins[sides] = -1;
      leaving[count + sides] = sides;
    }
  }

  private void insert(int point, int neighbour) {
    cancellation.check();
    int first = 3 * locate(point, leaving[neighbour] / 3);
    int flat = -1;
    for (int k = 0; k < 3; k++) {
      outer[k] = k == 0 ? first : sides + 3 * (k - 1);
      corners[k] = starts[first + k];
      beyond[k] = twins[first + k];
    }
    sides += 6;
    for (int k = 0; k < 3; k++) {
      starts[outer[k]] = corners[k];
      starts[outer[k] + 1] = corners[(k + 1) % 3];
      starts[outer[k] + 2] = point;
      link(outer[k], beyond[k]);
      link(outer[k] + 1, outer[(k + 1) % 3] + 2);
      leaving[corners[k]] = outer[k];
      toLegalize.add(outer[k]);
      if (orientation(corners[k], corners[(k + 1) % 3], point) == 0) {
        if (flat >= 0 || beyond[k] < 0) {
          throw new TopologyException("two points of a face coincide");
        }
        flat = outer[k];
      }
    }
    leaving[point] = first + 2;
    if (flat >= 0) {
      toLegalize.add(next(twins[flat]));
      flip(flat);
    }
    legalize(false);
  }

  /**
   * Walks to the triangle that holds a point, trying sides in changing order so as not to circle.
   */
  private int locate(int point, int from) {
    int triangle = from;
    int dice = point;
    for (int tried = 0, side = 3 * from; tried < 3; ) {
      if (orientation(start(side), end(side), point) < 0) {
        if (twins[side] < 0) {
          throw new TopologyException("a face has no extent");
        }
        triangle = twins[side] / 3;
        dice = dice * 1103515245 + 12345;
        side = 3 * triangle + (dice >>> 16) % 3;
        tried = 0;
      } else {
        side = next(side);
        tried++;
      }
    }
    return triangle;
  }

  /** Flips doubtful sides as needed. After an insertion, only those opposite the point are. */
  private void legalize(boolean allRound) {
    while (!toLegalize.isEmpty()) {
      int side = toLegalize.pop();
      int twin = twins[side];
      if (twin >= 0
          && !constrained[side]
          && RobustPredicates.inCircle(xy, start(side), end(side), tip(side), tip(twin))) {
        flip(side);
        toLegalize.add(side, next(twin));
        if (allRound) {
          toLegalize.add(twin, next(side));
        }
      }
    }
  }

  /** Flips away the edges that cross the line from a to b. Returns the ends of those it made. */
  private IntList flipCrossingEdges(int a, int b) {
    IntList queue = crossed(a, b);
    IntList made = new IntList();
    while (!queue.isEmpty()) {
      cancellation.check();
      IntList left = new IntList();
      for (int i = 0; i < queue.size(); i += 2) {
        int side = findEither(queue.get(i), queue.get(i + 1));
        int p = tip(side);
        int q = tip(twins[side]);
        if (orientation(p, q, start(side)) * orientation(p, q, end(side)) >= 0) {
          left.add(start(side), end(side));
        } else {
          flip(side);
          (orientation(a, b, p) * orientation(a, b, q) < 0 ? left : made).add(p, q);
        }
      }
      queue = left;
    }
    return made;
  }

  private IntList crossed(int a, int b) {
    int side = leaving[a];
    while (orientation(a, b, end(side)) >= 0 || orientation(a, b, tip(side)) <= 0) {
      side = twins[previous(side)];
      if (side == leaving[a]) {
        throw new TopologyException("a point lies on an edge");
      }
    }
    IntList crossed = new IntList();
    side = next(side);
    while (true) {
      int beyond = tip(twins[side]);
      int turn = orientation(a, b, beyond);
      if (constrained[side] || (turn == 0 && beyond != b)) {
        throw new TopologyException("edges cross");
      }
      crossed.add(start(side), end(side));
      if (beyond == b) {
        return crossed;
      }
      side = turn > 0 ? next(twins[side]) : previous(twins[side]);
    }
  }

  /** Exchanges the diagonal of the two triangles at a side. */
  private void flip(int side) {
    int twin = twins[side];
    int before = previous(side);
    int beforeTwin = previous(twin);
    leaving[starts[side]] = next(twin);
    leaving[starts[twin]] = next(side);
    leaving[starts[before]] = before;
    leaving[starts[beforeTwin]] = beforeTwin;
    starts[side] = starts[beforeTwin];
    starts[twin] = starts[before];
    constrained[side] = constrained[beforeTwin];
    constrained[twin] = constrained[before];
    constrained[before] = false;
    constrained[beforeTwin] = false;
    link(side, twins[beforeTwin]);
    link(twin, twins[before]);
    link(before, beforeTwin);
  }

  private void link(int side, int twin) {
    twins[side] = twin;
    if (twin >= 0) {
      twins[twin] = side;
    }
  }

  /** Searches from a given point, since one cannot go all round those of the enclosing triangle. */
  private int findEither(int a, int b) {
    return find(Math.min(a, b), Math.max(a, b));
  }

  private int tip(int side) {
    return starts[previous(side)];
  }

  private int orientation(int a, int b, int c) {
    return RobustPredicates.orientation(
        xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
  }

  private static int next(int side) {
    return EdgeAdjacency.next(side);
  }

  private static int previous(int side) {
    return side % 3 == 0 ? side + 2 : side - 1;
  }
}
