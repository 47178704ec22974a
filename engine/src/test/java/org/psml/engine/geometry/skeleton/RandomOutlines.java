package org.psml.engine.geometry.skeleton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Seeded outlines of the kinds that are hard for a straight skeleton. */
public final class RandomOutlines {
  static final GeometryFactory JTS = new GeometryFactory();

  private RandomOutlines() {}

  /** Rectangles on a small grid, less some cells: many events coincide. */
  public static double[][] rectilinear(Random random) {
    Geometry plan = cell(2, 2, 3, 3);
    for (int i = random.nextInt(7); i >= 0; i--) {
      plan =
          plan.union(
              cell(
                  random.nextInt(6),
                  random.nextInt(6),
                  random.nextInt(1, 5),
                  random.nextInt(1, 5)));
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      plan = plan.difference(cell(random.nextInt(8), random.nextInt(8), 1, random.nextInt(1, 3)));
    }
    return rings(random.nextBoolean() ? plan : DouglasPeuckerSimplifier.simplify(plan, 1e-6));
  }

  /** The same with triangles cut away, so that edges also run at 45 degrees. */
  public static double[][] chamfered(Random random) {
    Geometry plan = polygon(rectilinear(random));
    for (int i = random.nextInt(1, 5); i > 0; i--) {
      double x = random.nextInt(9);
      double z = random.nextInt(9);
      double dx = random.nextBoolean() ? 1 : -1;
      double dz = random.nextBoolean() ? 1 : -1;
      Geometry rest = plan.difference(polygon(new double[] {x, z, x + dx, z, x, z + dz}));
      plan = rest.isEmpty() ? plan : rest;
    }
    return rings(plan);
  }

  /** Points at any distance around a centre; sometimes a regular star, sometimes with a hole. */
  public static double[][] star(Random random) {
    int count = 2 * random.nextInt(3, 16);
    boolean regular = random.nextInt(3) == 0;
    double inner = random.nextDouble(2, 10);
    double[] ring = new double[2 * count];
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * (i + (regular ? 0 : random.nextDouble(0.8))) / count;
      double radius = regular ? (i % 2 == 0 ? 10 : inner) : random.nextDouble(2, 10);
      ring[2 * i] = radius * Math.cos(angle);
      ring[2 * i + 1] = radius * Math.sin(angle);
    }
    double[] hole = {-0.5, -0.4, 0.5, -0.4, 0, 0.6};
    return random.nextBoolean() ? new double[][] {ring} : new double[][] {ring, hole};
  }

  static double[][] convex(Random random) {
    Coordinate[] points = new Coordinate[random.nextInt(3, 40)];
    Arrays.setAll(points, i -> new Coordinate(random.nextDouble(12), random.nextDouble(7)));
    return rings(JTS.createMultiPointFromCoords(points).convexHull());
  }

  /** Turned, moved by {@code shift} each way, and each point disturbed by up to {@code noise}. */
  static double[][] surveyed(double[][] rings, Random random, double shift, double noise) {
    double angle = random.nextBoolean() ? 0 : random.nextDouble(7);
    double[][] moved = new double[rings.length][];
    for (int r = 0; r < rings.length; r++) {
      moved[r] = new double[rings[r].length];
      for (int i = 0; i < rings[r].length; i += 2) {
        double x = rings[r][i] + noise * random.nextDouble(-1, 1);
        double z = rings[r][i + 1] + noise * random.nextDouble(-1, 1);
        moved[r][i] = shift + x * Math.cos(angle) - z * Math.sin(angle);
        moved[r][i + 1] = shift + x * Math.sin(angle) + z * Math.cos(angle);
      }
    }
    return moved;
  }

  static Polygon polygon(double[]... rings) {
    LinearRing[] closed = new LinearRing[rings.length];
    for (int r = 0; r < rings.length; r++) {
      double[] ring = rings[r];
      Coordinate[] points = new Coordinate[ring.length / 2 + 1];
      Arrays.setAll(
          points, i -> new Coordinate(ring[2 * i % ring.length], ring[(2 * i + 1) % ring.length]));
      closed[r] = JTS.createLinearRing(points);
    }
    return JTS.createPolygon(closed[0], Arrays.copyOfRange(closed, 1, closed.length));
  }

  private static Geometry cell(int x, int z, int width, int depth) {
    return JTS.toGeometry(new Envelope(x, x + width, z, z + depth));
  }

  private static double[][] rings(Geometry parts) {
    Polygon polygon = (Polygon) parts.getGeometryN(0);
    List<double[]> rings = new ArrayList<>();
    for (int r = -1; r < polygon.getNumInteriorRing(); r++) {
      LinearRing ring = r < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(r);
      double[] pairs = new double[2 * ring.getNumPoints() - 2];
      Arrays.setAll(pairs, i -> ring.getCoordinateN(i / 2).getOrdinate(i % 2));
      rings.add(pairs);
    }
    return rings.toArray(double[][]::new);
  }
}
