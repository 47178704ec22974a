package org.psml.engine.geometry.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Work on rings, each of which is u, v pairs whose last point is joined to its first. */
final class Rings {
  /** The angle below which a corner counts as straight. */
  private static final double STRAIGHT = 1e-10;

  private static final GeometryFactory JTS = new GeometryFactory();

  private Rings() {}

  /** Positive if the ring runs anticlockwise. Measured from its first point, to keep the digits. */
  static double area(double[] ring) {
    double sum = 0;
    for (int i = 2; i + 2 < ring.length; i += 2) {
      sum +=
          (ring[i] - ring[0]) * (ring[i + 3] - ring[1])
              - (ring[i + 1] - ring[1]) * (ring[i + 2] - ring[0]);
    }
    return sum / 2;
  }

  /** The ring the other way round from the same first point, so edge i becomes edge n - 1 - i. */
  static double[] reversed(double[] ring) {
    double[] result = new double[ring.length];
    for (int i = 0; i < ring.length; i += 2) {
      System.arraycopy(ring, i, result, (ring.length - i) % ring.length, 2);
    }
    return result;
  }

  static int[] reversed(int[] edgeNumbers) {
    int[] result = new int[edgeNumbers.length];
    Arrays.setAll(result, i -> edgeNumbers[result.length - 1 - i]);
    return result;
  }

  /** Groups rings by their places in the list: each outer ring, and then its holes. */
  static List<List<Integer>> parts(List<double[]> rings) {
    List<List<Integer>> parts = new ArrayList<>();
    List<Integer> holes = new ArrayList<>();
    for (int k = 0; k < rings.size(); k++) {
      if (area(rings.get(k)) < 0) {
        holes.add(k);
      } else {
        parts.add(new ArrayList<>(List.of(k)));
      }
    }
    for (int hole : holes) {
      if (parts.isEmpty()) { // a sliver that rounding has turned over
        parts.add(new ArrayList<>());
      }
      (parts.size() == 1 ? parts.get(0) : smallestAround(rings.get(hole), parts, rings)).add(hole);
    }
    return parts;
  }

  private static List<Integer> smallestAround(
      double[] hole, List<List<Integer>> parts, List<double[]> rings) {
    Coordinate onHole = new Coordinate((hole[0] + hole[2]) / 2, (hole[1] + hole[3]) / 2);
    List<Integer> smallest = parts.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (List<Integer> part : parts) {
      double[] outer = rings.get(part.get(0));
      if (area(outer) < least && PointLocation.isInRing(onHole, closed(outer))) {
        least = area(outer);
        smallest = part;
      }
    }
    return smallest;
  }

  /** The rings without the points that are no corners, except where two rings touch. */
  static double[][] cornersOnly(List<double[]> rings) {
    Set<Coordinate> seen = new HashSet<>();
    Set<Coordinate> shared = new HashSet<>();
    for (int k = 0; rings.size() > 1 && k < rings.size(); k++) {
      double[] ring = rings.get(k);
      for (int i = 0; i < ring.length; i += 2) {
        Coordinate point = new Coordinate(ring[i], ring[i + 1]);
        if (!seen.add(point)) {
          shared.add(point);
        }
      }
    }
    return rings.stream()
        .map(ring -> cornersOnly(withoutRepeats(ring), shared))
        .filter(ring -> ring.length >= 6)
        .toArray(double[][]::new);
  }

  private static double[] withoutRepeats(double[] ring) {
    double[] distinct = new double[ring.length];
    int used = 0;
    for (int i = 0; i < ring.length; i += 2) {
      if (ring[i] != ring[(i + 2) % ring.length] || ring[i + 1] != ring[(i + 3) % ring.length]) {
        distinct[used++] = ring[i];
        distinct[used++] = ring[i + 1];
      }
    }
    return used == ring.length ? ring : Arrays.copyOf(distinct, used);
  }

  private static double[] cornersOnly(double[] ring, Set<Coordinate> shared) {
    double[] corners = new double[ring.length];
    int used = 0;
    for (int i = 0; i < ring.length; i += 2) {
      int before = (i + ring.length - 2) % ring.length;
      int after = (i + 2) % ring.length;
      double inU = ring[i] - ring[before];
      double inV = ring[i + 1] - ring[before + 1];
      double outU = ring[after] - ring[i];
      double outV = ring[after + 1] - ring[i + 1];
      boolean straight = Math.abs(inU * outV - inV * outU) < STRAIGHT * (inU * outU + inV * outV);
      if (!straight || shared.contains(new Coordinate(ring[i], ring[i + 1]))) {
        corners[used++] = ring[i];
        corners[used++] = ring[i + 1];
      }
    }
    return Arrays.copyOf(corners, used);
  }

  /** The ring as JTS has it, with the first point repeated at the end. */
  static Coordinate[] closed(double[] ring) {
    Coordinate[] closed = new Coordinate[ring.length / 2 + 1];
    Arrays.setAll(
        closed, i -> new Coordinate(ring[2 * i % ring.length], ring[(2 * i + 1) % ring.length]));
    return closed;
  }

  static Geometry convexHull(double[] points) {
    return new ConvexHull(closed(points), JTS).getConvexHull();
  }

  /** The JTS polygon of an outer ring and its holes. */
  static Polygon polygon(List<double[]> rings) {
    LinearRing[] all =
        rings.stream().map(ring -> JTS.createLinearRing(closed(ring))).toArray(LinearRing[]::new);
    return JTS.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
  }
}
