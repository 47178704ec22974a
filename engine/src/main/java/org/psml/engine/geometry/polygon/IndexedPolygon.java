package org.psml.engine.geometry.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/**
 * A region of a plane as numbered points and directed edges, which have the inside on their left.
 * As many edges leave each point as arrive there. Nobody may write to the arrays.
 *
 * @param points u, v of each point
 * @param edges the start and the end of each edge, in any order
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record IndexedPolygon(double[] points, int[] edges) {
  /** The polygon of some rings. Rings that touch share the number of that point. */
  static IndexedPolygon of(double[][] rings) {
    double[] points = new double[Arrays.stream(rings).mapToInt(ring -> ring.length).sum()];
    Map<Coordinate, Integer> known = new HashMap<>();
    EdgeList edges = new EdgeList();
    int count = 0;
    for (double[] ring : rings) {
      int[] loop = new int[ring.length / 2];
      for (int i = 0; i < loop.length; i++) {
        Integer earlier =
            rings.length == 1
                ? null
                : known.putIfAbsent(new Coordinate(ring[2 * i], ring[2 * i + 1]), count);
        loop[i] = earlier == null ? count++ : earlier;
        System.arraycopy(ring, 2 * i, points, 2 * loop[i], 2);
      }
      edges.addLoop(loop);
    }
    return new IndexedPolygon(Arrays.copyOf(points, 2 * count), edges.toArray());
  }

  public double u(int point) {
    return points[2 * point];
  }

  public double v(int point) {
    return points[2 * point + 1];
  }

  /** What lies on one side of a line. */
  IndexedPolygon clipped(EdgeClipper.HalfSpace kept) {
    EdgeClipper clipper = new EdgeClipper(points, 2, kept);
    int[] left = clipper.clip(edges).edges();
    return new IndexedPolygon(clipper.points(), left);
  }

  /** Three points for each triangle, anticlockwise. The triangles use every edge once. */
  public int[] triangles() {
    return Triangulator.triangulate(this);
  }

  /**
   * The edges as closed loops, none of which passes a point twice. Where several edges leave a
   * point, a loop takes the sharpest turn to the left, which keeps touching parts apart.
   */
  public List<int[]> loops() {
    int count = points.length / 2;
    int[] firstOut = new int[count];
    int[] nextOut = new int[edges.length / 2];
    Arrays.fill(firstOut, -1);
    for (int edge = nextOut.length - 1; edge >= 0; edge--) {
      nextOut[edge] = firstOut[edges[2 * edge]];
      firstOut[edges[2 * edge]] = edge;
    }
    List<int[]> loops = new ArrayList<>();
    boolean[] used = new boolean[nextOut.length];
    int[] path = new int[count];
    int[] placeInPath = new int[count];
    for (int start = 0; start < used.length; start++) {
      int length = 0;
      for (int edge = used[start] ? -1 : start; edge >= 0; ) {
        used[edge] = true;
        placeInPath[edges[2 * edge]] = length;
        path[length++] = edges[2 * edge];
        int end = edges[2 * edge + 1];
        if (placeInPath[end] < length && path[placeInPath[end]] == end) {
          loops.add(Arrays.copyOfRange(path, placeInPath[end], length));
          length = placeInPath[end];
        }
        edge = length == 0 ? -1 : leftmost(edge, firstOut[end], nextOut, used);
      }
    }
    return loops;
  }

  private int leftmost(int arriving, int first, int[] nextOut, boolean[] used) {
    int best = -1;
    for (int edge = first; edge >= 0; edge = nextOut[edge]) {
      if (!used[edge] && (best < 0 || turn(arriving, edge) > turn(arriving, best))) {
        best = edge;
      }
    }
    return best;
  }

  private double turn(int arriving, int leaving) {
    int a = edges[2 * arriving];
    int b = edges[2 * leaving];
    int c = edges[2 * leaving + 1];
    return a == c ? -Math.PI : StrictMath.atan2(cross(a, b, c), dot(a, b, c));
  }

  /** Positive if the way from a through b to c turns left. */
  double cross(int a, int b, int c) {
    return (u(b) - u(a)) * (v(c) - v(b)) - (v(b) - v(a)) * (u(c) - u(b));
  }

  double dot(int a, int b, int c) {
    return (u(b) - u(a)) * (u(c) - u(b)) + (v(b) - v(a)) * (v(c) - v(b));
  }

  /** The connected parts: for each its outer loop, and then those of its holes. */
  List<List<int[]>> parts() {
    List<int[]> loops = loops();
    return Rings.parts(loops.stream().map(this::ring).toList()).stream()
        .map(part -> part.stream().map(loops::get).toList())
        .toList();
  }

  double[] ring(int[] loop) {
    double[] ring = new double[2 * loop.length];
    for (int i = 0; i < loop.length; i++) {
      System.arraycopy(points, 2 * loop[i], ring, 2 * i, 2);
    }
    return ring;
  }
}
