package org.psml.engine.geometry.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Tolerance;

/**
 * An immutable part of a plane with the coordinates u and v. Its rings have the inside on their
 * left, so outer rings run anticlockwise and holes clockwise.
 *
 * <p>The edges of an outline keep the numbers that the model gave them. Those of any other region,
 * such as a piece of a cut, are numbered as a box's: clockwise, from the edge that faces +v.
 */
public final class Region {
  /**
   * The numbers that an outline gave its edges.
   *
   * @param edges for each ring, the number of the edge that starts at each point
   * @param count how many edges the outline had; some may have no length here
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Numbering(int[][] edges, int count) {}

  private final double[][] rings;
  private final @Nullable Numbering given;
  private final Bounds bounds;
  private final double area;
  private final Digest digest;

  private Region(double[][] rings, @Nullable Numbering given) {
    this.rings = rings;
    this.given = given;
    double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    double sum = 0;
    Hasher hasher = new Hasher().add(given == null ? -1L : given.count());
    for (int k = 0; k < rings.length; k++) {
      sum += Rings.area(rings[k]);
      hasher.add((long) rings[k].length);
      for (int i = 0; i < rings[k].length; i++) {
        low[i % 2] = Math.min(low[i % 2], rings[k][i]);
        high[i % 2] = Math.max(high[i % 2], rings[k][i]);
        hasher.add(rings[k][i]);
      }
      for (int i = 0; given != null && i < given.edges()[k].length; i++) {
        hasher.add((long) given.edges()[k][i]);
      }
    }
    bounds = new Bounds(low[0], low[1], 0, high[0], high[1], 0);
    area = sum;
    digest = hasher.digest();
  }

  /** The region of rings that already have the inside on their left and cross nowhere. */
  public static Region of(List<double[]> rings) {
    return new Region(Rings.cornersOnly(rings), null);
  }

  public static Region of(IndexedPolygon polygon) {
    return of(polygon.loops().stream().map(polygon::ring).toList());
  }

  /** The region of such rings, whose edges keep given numbers. */
  public static Region numbered(double[][] rings, Numbering numbering) {
    return new Region(rings, numbering);
  }

  /** A rectangle about the origin. */
  public static Region rectangle(double width, double height) {
    double u = width / 2;
    double v = height / 2;
    return new Region(new double[][] {{-u, -v, u, -v, u, v, -u, v}}, null);
  }

  /** For each ring, u and v of each point. Nobody may write to the arrays. */
  public double[][] rings() {
    return rings;
  }

  /** The tight box, with u as x and v as y. */
  public Bounds bounds() {
    return bounds;
  }

  public double area() {
    return area;
  }

  /** The integral of u over the region: the volume that it sweeps in each radian about u = 0. */
  public double moment() {
    double sum = 0;
    for (double[] ring : rings) {
      for (int i = 0; i < ring.length; i += 2) {
        int next = (i + 2) % ring.length;
        double a = ring[i] - bounds.minX();
        double b = ring[next] - bounds.minX();
        sum += (ring[next + 1] - ring[i + 1]) * (a * a + a * b + b * b);
      }
    }
    return sum / 6 + area * bounds.minX();
  }

  public boolean isEmpty() {
    return !(area > 0);
  }

  public boolean isRectangle() {
    return area >= bounds.size().x() * bounds.size().y() * (1 - Tolerance.RELATIVE);
  }

  public boolean hasGivenNumbers() {
    return given != null;
  }

  public int pointCount() {
    int count = 0;
    for (double[] ring : rings) {
      count += ring.length / 2;
    }
    return count;
  }

  /** About how much of the heap it holds. */
  public long bytes() {
    return 152
        + (given == null
            ? 20L * rings.length + 16L * pointCount()
            : 40 + 40L * rings.length + 20L * pointCount());
  }

  public Numbering numbering() {
    if (given != null) {
      return given;
    }
    int[][] numbers = new int[rings.length][];
    int next = 0;
    for (int k = 0; k < rings.length; k++) {
      numbers[k] = new int[rings[k].length / 2];
      int first = frontEdge(rings[k]);
      for (int i = 0; i < numbers[k].length; i++) {
        numbers[k][Math.floorMod(first - i, numbers[k].length)] = next++;
      }
    }
    return new Numbering(numbers, next);
  }

  /** The edge that faces +v most squarely; of several, the one with the greatest v. */
  private static int frontEdge(double[] ring) {
    int front = 0;
    double best = -1;
    for (int i = 0; i < ring.length; i += 2) {
      int next = (i + 2) % ring.length;
      double du = ring[next] - ring[i];
      double dv = ring[next + 1] - ring[i + 1];
      double facing = -du / Math.sqrt(du * du + dv * dv);
      boolean alike = Math.abs(facing - best) <= Tolerance.RELATIVE;
      if (alike ? ring[i + 1] > ring[front + 1] : facing > best) {
        best = facing;
        front = i;
      }
    }
    return front / 2;
  }

  /** The region without the points at which its boundary runs straight on. */
  public Region cornersOnly() {
    return given == null ? this : of(List.of(rings));
  }

  public IndexedPolygon indexed() {
    return IndexedPolygon.of(rings);
  }

  /** The connected parts, each with its outer ring first. */
  public List<Region> parts() {
    return parts(null);
  }

  /** The same, with the numbers that their edges have in this region. */
  public List<Region> numberedParts() {
    return parts(numbering());
  }

  private List<Region> parts(@Nullable Numbering whole) {
    List<Region> parts = new ArrayList<>();
    for (List<Integer> part : Rings.parts(List.of(rings))) {
      parts.add(
          new Region(
              part.stream().map(k -> rings[k]).toArray(double[][]::new),
              whole == null
                  ? null
                  : new Numbering(
                      part.stream().map(k -> whole.edges()[k]).toArray(int[][]::new),
                      whole.count())));
    }
    return parts;
  }

  public Region moved(double u, double v) {
    return u == 0 && v == 0 ? this : mapped(1, 1, u, v);
  }

  /** The region stretched about the origin; a negative factor reflects it. */
  public Region scaled(double u, double v) {
    return mapped(u, v, 0, 0);
  }

  private Region mapped(double timesU, double timesV, double plusU, double plusV) {
    boolean reflects = timesU < 0 != timesV < 0;
    double[][] mapped = new double[rings.length][];
    for (int k = 0; k < rings.length; k++) {
      double[] ring = reflects ? Rings.reversed(rings[k]) : rings[k].clone();
      for (int i = 0; i < ring.length; i += 2) {
        ring[i] = ring[i] * timesU + plusU;
        ring[i + 1] = ring[i + 1] * timesV + plusV;
      }
      mapped[k] = ring;
    }
    return new Region(
        mapped,
        reflects && given != null
            ? new Numbering(
                Arrays.stream(given.edges()).map(Rings::reversed).toArray(int[][]::new),
                given.count())
            : given);
  }

  /** Whether any of the region lies in a band. */
  public boolean meets(Band band) {
    for (double[] ring : rings) {
      for (int i = band.axis(); i < ring.length; i += 2) {
        if (band.meets(ring[i], ring[(i + 2) % ring.length])) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether the convex hull of some u, v pairs reaches further than a tolerance into the region.
   */
  public boolean overlapsHullOf(double[] points, double tolerance) {
    Geometry hull = Rings.convexHull(points).buffer(-tolerance);
    return parts().stream().anyMatch(part -> Rings.polygon(List.of(part.rings)).intersects(hull));
  }

  /** The part of the region in a band, which may be empty. */
  public Region within(Band band) {
    return of(indexed().clipped(band.aboveStart()).clipped(band.belowEnd()));
  }

  public void addTo(Hasher hasher) {
    hasher.add(digest);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Region region && digest.equals(region.digest);
  }

  @Override
  public int hashCode() {
    return digest.hashCode();
  }

  @Override
  public String toString() {
    return Arrays.deepToString(rings);
  }
}
