package org.psml.engine.geometry.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.LargeArrays;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;

/**
 * Which triangles of a mesh meet along which edges.
 *
 * <p>Side {@code 3 t + k} of triangle t runs from its corner k to the next. Its twin runs the other
 * way along the same edge. Where a solid touches itself, four or more triangles share an edge; then
 * those that bound the same wedge of solid are twins.
 */
public final class EdgeAdjacency {
  /** Up to this many sides at a point are sorted by insertion. */
  private static final int FEW_SIDES = 32;

  private final Mesh mesh;
  private final Cancellation cancellation;
  private final int[] starts;
  private final int[] twins;
  private final List<int[]> nonManifoldEdges = new ArrayList<>();

  private EdgeAdjacency(Mesh mesh, Cancellation cancellation) {
    this.cancellation = cancellation;
    this.mesh = mesh;
    int[] corners = mesh.corners();
    starts = LargeArrays.ints(3 * mesh.triangleCount(), cancellation);
    for (int side = 0; side < starts.length; side++) {
      starts[side] = corners[3 * side];
    }
    twins = LargeArrays.ints(starts.length, cancellation);
    Arrays.fill(twins, -1);
  }

  public static EdgeAdjacency of(Mesh mesh) {
    return of(mesh, new Cancellation());
  }

  public static EdgeAdjacency of(Mesh mesh, Cancellation cancellation) {
    cancellation.check();
    EdgeAdjacency adjacency = new EdgeAdjacency(mesh, cancellation);
    forEachEdge(mesh.pointCount(), adjacency.starts, cancellation, adjacency::pair);
    return adjacency;
  }

  public static int next(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
  }

  /** The side that runs against this one, or -1 at the rim of an open mesh. */
  public int twin(int side) {
    return twins[side];
  }

  /** The point at which a side starts. */
  public int start(int side) {
    return starts[side];
  }

  public int end(int side) {
    return start(next(side));
  }

  public boolean isClosed() {
    return twins.length > 0 && Arrays.stream(twins).allMatch(twin -> twin >= 0);
  }

  /** Is told of the sides along one edge: the low halves of a range of numbers. */
  @FunctionalInterface
  public interface EdgeVisitor {
    void visit(long[] sides, int from, int to);
  }

  /**
   * Sorts sides by their lower point and then by their higher, and visits each run.
   *
   * @param starts the point at which each side starts
   */
  public static void forEachEdge(
      int pointCount, int[] starts, Cancellation cancellation, EdgeVisitor visitor) {
    int[] ends = new int[pointCount + 1];
    for (int side = 0; side < starts.length; side += 3) {
      cancellation.check();
      ends[Math.min(starts[side], starts[side + 1]) + 1]++;
      ends[Math.min(starts[side + 1], starts[side + 2]) + 1]++;
      ends[Math.min(starts[side + 2], starts[side]) + 1]++;
    }
    for (int point = 1; point < ends.length; point++) {
      ends[point] += ends[point - 1];
    }
    long[] keys = LargeArrays.longs(starts.length, cancellation);
    for (int side = 0; side < starts.length; side += 3) {
      cancellation.check();
      file(starts[side], starts[side + 1], side, ends, keys);
      file(starts[side + 1], starts[side + 2], side + 1, ends, keys);
      file(starts[side + 2], starts[side], side + 2, ends, keys);
    }
    for (int point = 0; point < pointCount; point++) {
      cancellation.check();
      visitRuns(keys, point == 0 ? 0 : ends[point - 1], ends[point], visitor);
    }
  }

  private static void file(int a, int b, int side, int[] ends, long[] keys) {
    keys[ends[Math.min(a, b)]++] = (long) Math.max(a, b) << 32 | side;
  }

  private static void visitRuns(long[] keys, int first, int end, EdgeVisitor visitor) {
    if (end - first > FEW_SIDES) {
      Arrays.sort(keys, first, end);
    }
    for (int i = first + 1; i < end; i++) {
      long key = keys[i];
      int at = i;
      for (; at > first && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
      }
      keys[at] = key;
    }
    for (int from = first, to; from < end; from = to) {
      to = from + 1;
      while (to < end && keys[to] >> 32 == keys[from] >> 32) {
        to++;
      }
      visitor.visit(keys, from, to);
    }
  }

  private void pair(long[] sides, int from, int to) {
    if (to - from > 2) {
      pairByAngle(Arrays.stream(sides, from, to).mapToInt(key -> (int) key).toArray());
    } else if (start((int) sides[from]) != start((int) sides[to - 1])) {
      link((int) sides[from], (int) sides[to - 1]);
    }
  }

  /**
   * The sides along an edge, in the order in which their triangles stand round it. Of two that
   * coincide the forward one comes first, so that no wedge of solid is flat.
   *
   * @param tip gives the third corner of a side's triangle
   * @param isForward whether a side runs from {@code origin} to {@code end}
   */
  public static int[] byAngle(
      int[] sides, Vec3 origin, Vec3 end, IntFunction<Vec3> tip, IntPredicate isForward) {
    Vec3 axis = end.minus(origin).unit();
    Vec3 up = axis.cross(tip.apply(sides[0]).minus(origin));
    Vec3 along = up.cross(axis);
    Comparator<Integer> byAngle =
        Comparator.comparingDouble(
            side -> {
              Vec3 way = tip.apply(side).minus(origin);
              double angle = StrictMath.atan2(way.dot(up), way.dot(along));
              return isForward.test(side) ? angle - Tolerance.RELATIVE : angle;
            });
    return Arrays.stream(sides).boxed().sorted(byAngle).mapToInt(Integer::intValue).toArray();
  }

  /** Goes round the edge: a backward side opens a wedge of solid, and a forward one closes it. */
  private void pairByAngle(int[] sides) {
    int from = start(sides[0]);
    int[] round =
        byAngle(
            sides,
            mesh.point(from),
            mesh.point(end(sides[0])),
            side -> mesh.point(end(next(side))),
            side -> start(side) == from);
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < 2 * sides.length; i++) {
      int side = round[i % sides.length];
      if (start(side) != from && i < sides.length) {
        open.push(side);
      } else if (start(side) == from && twins[side] < 0 && !open.isEmpty()) {
        link(side, open.pop());
      }
    }
    nonManifoldEdges.add(Arrays.stream(sides).filter(side -> start(side) == from).toArray());
  }

  private void link(int side, int twin) {
    twins[side] = twin;
    twins[twin] = side;
  }

  /**
   * The mesh with its points doubled wherever it touches itself, so that no edge has more than two
   * faces. Triangles keep their order.
   *
   * @param isCrease asked once for each edge, about one of its sides
   */
  public Mesh separated(IntPredicate isCrease) {
    boolean[] creased = new boolean[twins.length];
    int creaseCount = 0;
    for (int side = 0; side < twins.length; side++) {
      cancellation.check();
      creased[side] = twins[side] < side && isCrease.test(side);
      creaseCount += creased[side] ? 1 : 0;
    }
    int[] fans = LargeArrays.ints(twins.length, cancellation);
    Arrays.fill(fans, -1);
    int count = 0;
    for (int side = 0; side < twins.length; side++) {
      if (fans[side] < 0) {
        cancellation.check();
        labelFan(fans, side, count++);
      }
    }
    for (int[] sides : nonManifoldEdges) {
      count = splitSharedFans(sides, fans, count);
    }
    double[] points = LargeArrays.doubles(3 * count, cancellation);
    int[] corners = LargeArrays.copyOf(mesh.corners(), mesh.corners().length, cancellation);
    int[] creases = new int[2 * creaseCount];
    int used = 0;
    for (int side = 0; side < twins.length; side++) {
      cancellation.check();
      mesh.point(start(side)).putIn(points, 3 * fans[side]);
      corners[3 * side] = fans[side];
      if (creased[side]) {
        creases[used++] = fans[side];
        creases[used++] = fans[next(side)];
      }
    }
    return new Mesh(points, mesh.normals(), mesh.uvs(), corners, creases);
  }

  /**
   * Two copies of an edge may still join the same two fans, as where a hole just touches a wall.
   * Exchanging their twins splits each of those fans in two.
   */
  private int splitSharedFans(int[] sides, int[] fans, int labels) {
    int count = labels;
    for (int a : sides) {
      for (int b : sides) {
        boolean paired = a < b && twins[a] >= 0 && twins[b] >= 0;
        if (paired && fans[a] == fans[b] && fans[next(a)] == fans[next(b)]) {
          int twinOfA = twins[a];
          link(a, twins[b]);
          link(b, twinOfA);
          labelFan(fans, a, count++);
          labelFan(fans, next(a), count++);
        }
      }
    }
    return count;
  }

  /** Labels all the sides that leave one point and are joined round it. */
  private void labelFan(int[] fans, int first, int label) {
    int side = first;
    while (side >= 0 && fans[side] != label) {
      fans[side] = label;
      side = twins[next(next(side))];
    }
    for (int back = first; side < 0 && twins[back] >= 0; ) {
      back = next(twins[back]);
      fans[back] = label;
    }
  }
}
