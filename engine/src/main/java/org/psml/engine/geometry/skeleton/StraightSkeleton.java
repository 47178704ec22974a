package org.psml.engine.geometry.skeleton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * The straight skeleton of an outline, as the closed surface of the roof that has a slope of 1.
 *
 * @param points x, y, z triples, where y is the distance that the edges have moved
 * @param floor the outline itself, facing down
 * @param faces what the edges sweep, in the order of their numbers
 * @param core the polygons that are left at the limit, facing up
 */
@SuppressWarnings("ArrayRecordComponent") // a result that is read once, and never compared
public record StraightSkeleton(
    double[] points, List<Face> floor, List<Face> faces, List<Face> core) {
  /** The time grows with the square of the points, and this many take some seconds. */
  public static final int MAX_POINTS = 5_000;

  /**
   * Distances that count as 0, relative to the outline's size. An outline that misses a coincidence
   * by just about one of them can defeat it, and is then well clear of the next.
   */
  private static final double[] TOLERANCES = {1e-9, 1e-11, 3e-8, 1e-6, 1e-5};

  /**
   * A flat polygon of the surface.
   *
   * @param edge the number of the edge that swept it, or -1 for the floor and the core
   * @param upright whether it is a gable
   * @param nx with {@code nz}, the edge's unit normal, which points out of the outline
   * @param loops indices of points: the outer loop, counter-clockwise from outside, then the holes
   */
  public record Face(int edge, boolean upright, double nx, double nz, List<int[]> loops) {}

  /**
   * Computes a skeleton.
   *
   * @param rings x, z pairs of a valid polygon: the outer ring, then the holes. They may run either
   *     way and repeat their first point. Edge 0 starts at the first point, and holes count on.
   * @param gables the edges that stand still
   * @param limit the distance at which the edges stop; may be infinite if any edge moves
   * @throws SkeletonException if the outline has too many points, or cannot be resolved
   */
  public static StraightSkeleton of(double[][] rings, BitSet gables, double limit) {
    int count = Arrays.stream(rings).mapToInt(Wavefront::pointCount).sum();
    if (count > MAX_POINTS) {
      throw new SkeletonException(
          "the outline has " + count + " points, and at most " + MAX_POINTS + " can be offset");
    }
    Envelope bounds = new Envelope();
    for (int i = 0; i < rings[0].length; i += 2) {
      bounds.expandToInclude(rings[0][i], rings[0][i + 1]);
    }
    // Far from the origin, the points themselves are rounded more coarsely than the tolerance.
    double rounding = 4 * Math.ulp(Math.abs(bounds.getMinX()) + Math.abs(bounds.getMinY()));
    for (int attempt = 0; ; attempt++) {
      double tolerance = TOLERANCES[attempt] * Math.max(bounds.maxExtent(), rounding * 1e9);
      try {
        return new Wavefront(rings, gables, bounds, tolerance).advanceTo(limit);
      } catch (SkeletonException unresolved) {
        if (attempt == TOLERANCES.length - 1) {
          throw unresolved;
        }
      }
    }
  }

  /** A face seen from above: rings of x, z pairs, the outer one first. */
  public double[][] plan(Face face) {
    double[][] rings = new double[face.loops().size()][];
    for (int r = 0; r < rings.length; r++) {
      int[] loop = face.loops().get(r);
      rings[r] = new double[2 * loop.length];
      for (int i = 0; i < loop.length; i++) {
        rings[r][2 * i] = points[3 * loop[i]];
        rings[r][2 * i + 1] = points[3 * loop[i] + 2];
      }
    }
    return rings;
  }
}
