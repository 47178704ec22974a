package org.psml.engine.geometry.mesh.repair;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.PackedColour;
import org.psml.engine.geometry.mesh.index.BoxTree;
import org.psml.engine.geometry.mesh.index.IntList;
import org.psml.engine.geometry.mesh.repair.TriangleTable.Corner;

/** Mends T-junctions: splits each side that lacks a twin at the corners that lie on it. */
final class EdgeSplitter {
  /** On a short edge, a corner may lie at most this share of its length aside. */
  private static final double MOST_BEND = 0.01;

  private static final int[] NONE = {};

  private final TriangleTable table;
  private final IntList result = new IntList();

  private EdgeSplitter(TriangleTable table) {
    this.table = table;
  }

  /** The triangles afterwards; the very same array if none was split. */
  static int[] split(EdgeIndex edges, double tolerance, Cancellation cancellation) {
    Map<Integer, int[]> stops = pointsOnEdges(edges, tolerance, cancellation);
    if (stops.isEmpty()) {
      return edges.triangles;
    }
    EdgeSplitter splitter = new EdgeSplitter(edges.table);
    for (int t = 0; t < edges.triangles.length; t++) {
      int[][] along = new int[3][];
      for (int k = 0; k < 3; k++) {
        int[] points = stops.getOrDefault(edges.edgeOf(3 * t + k), NONE);
        boolean forward = edges.isForward(3 * t + k);
        along[k] = new int[points.length];
        Arrays.setAll(along[k], i -> points[forward ? i : points.length - 1 - i]);
      }
      splitter.add(edges.triangles[t], along);
    }
    return splitter.result.toArray();
  }

  /** For each edge that has any, the points on it from its lower point to its higher. */
  private static Map<Integer, int[]> pointsOnEdges(
      EdgeIndex edges, double tolerance, Cancellation cancellation) {
    VectorList places = edges.table.points;
    int[] loose =
        IntStream.range(0, edges.edgeCount()).filter(edge -> edges.degree(edge) % 2 == 1).toArray();
    int[] ends =
        Arrays.stream(loose)
            .map(edge -> edges.side(edge, 0))
            .flatMap(side -> IntStream.of(edges.start(side), edges.end(side)))
            .distinct()
            .toArray();
    double[] boxes = new double[6 * ends.length];
    for (int i = 0; i < ends.length; i++) {
      BoxTree.put(boxes, i, Bounds.at(places.get(ends[i])));
    }
    BoxTree tree = new BoxTree(boxes, cancellation);
    IntList near = new IntList();
    Map<Integer, int[]> stops = new HashMap<>();
    for (int edge : loose) {
      cancellation.check();
      int side = edges.side(edge, 0);
      Vec3 from = places.get(Math.min(edges.start(side), edges.end(side)));
      Vec3 to = places.get(Math.max(edges.start(side), edges.end(side)));
      tree.find(Bounds.at(from).union(Bounds.at(to)).grown(tolerance), near);
      int[] on =
          IntStream.range(0, near.size())
              .map(i -> ends[near.get(i)])
              .filter(point -> liesBetween(places.get(point), from, to, tolerance))
              .boxed()
              .sorted(Comparator.comparingDouble(point -> places.get(point).minus(from).length()))
              .mapToInt(Integer::intValue)
              .toArray();
      if (on.length > 0) {
        stops.put(edge, on);
      }
    }
    return stops;
  }

  private static boolean liesBetween(Vec3 point, Vec3 from, Vec3 to, double tolerance) {
    Vec3 way = to.minus(from).unit();
    double nearerEnd = Math.min(point.minus(from).dot(way), to.minus(point).dot(way));
    return nearerEnd > tolerance
        && point.minus(from).cross(way).length()
            <= Math.min(tolerance, MOST_BEND * to.minus(from).length());
  }

  private void add(int triangle, int[][] along) {
    if (along[0].length + along[1].length + along[2].length == 0) {
      result.add(triangle);
    } else {
      divide(
          triangle,
          table.corner(3 * triangle),
          table.corner(3 * triangle + 1),
          table.corner(3 * triangle + 2),
          along[0],
          along[1],
          along[2]);
    }
  }

  private void divide(
      int source, Corner a, Corner b, Corner c, int[] onAb, int[] onBc, int[] onCa) {
    if (onAb.length > 0) {
      int half = onAb.length / 2;
      Corner middle = between(a, b, onAb[half]);
      divide(source, a, middle, c, Arrays.copyOf(onAb, half), NONE, onCa);
      divide(source, middle, b, c, Arrays.copyOfRange(onAb, half + 1, onAb.length), onBc, NONE);
    } else if (onBc.length + onCa.length > 0) {
      divideFromNextSide(source, a, b, c, onBc, onCa);
    } else {
      int piece = table.add(a, b, c, table.material(source), table.isSmooth(source));
      if (table.hasThreePoints(piece)) {
        result.add(piece);
      }
    }
  }

  private void divideFromNextSide(
      int source, Corner first, Corner second, Corner third, int[] next, int[] last) {
    divide(source, second, third, first, next, last, NONE);
  }

  private Corner between(Corner a, Corner b, int point) {
    Vec3 from = table.points.get(a.point());
    double share =
        table.points.get(point).minus(from).length()
            / table.points.get(b.point()).minus(from).length();
    return new Corner(
        point,
        blend(table.normals, a.normal(), b.normal(), share),
        blend(table.uvs, a.uv(), b.uv(), share),
        PackedColour.pack(
            mix(PackedColour.unpack(a.colour()), PackedColour.unpack(b.colour()), share)));
  }

  private static int blend(VectorList list, int a, int b, double share) {
    return a == b || a < 0 || b < 0
        ? Math.min(a, b)
        : list.add(mix(list.get(a), list.get(b), share));
  }

  private static Vec3 mix(Vec3 a, Vec3 b, double share) {
    return a.plus(b.minus(a).times(share));
  }
}
