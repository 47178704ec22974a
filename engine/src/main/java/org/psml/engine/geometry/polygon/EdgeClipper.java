package org.psml.engine.geometry.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps what lies on one side of a plane, of flat faces that share their points.
 *
 * <p>Each point is classified once, so neighbouring faces always agree. An edge survives if some of
 * it is strictly on the kept side. The open ends that this leaves in a face lie on one line, and
 * are joined in their order along it. Edges and faces that lie in the plane need no special case:
 * they are dropped, and come back as closing edges where they bound what is kept.
 */
public final class EdgeClipper {
  /**
   * One side of a plane that is square to an axis.
   *
   * @param side 1 keeps the coordinates above the level, and -1 those below
   * @param tolerance points this near to the plane are moved onto it
   */
  public record HalfSpace(int axis, double level, int side, double tolerance) {}

  /**
   * What is left of a face.
   *
   * @param edges its whole boundary; none if nothing is left
   * @param closing those of the edges that lie in the plane
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record ClippedFace(int[] edges, int[] closing) {}

  /** A point in the plane, and how many closing edges start there, less those that end there. */
  private record Stop(int point, int starts) {}

  private final int dimension;
  private final HalfSpace kept;
  private final double[] depths;
  private final Map<Long, Integer> crossings = new HashMap<>();
  private double[] points;
  private int count;

  /** A clipper for faces on these points, each of which has {@code dimension} coordinates. */
  public EdgeClipper(double[] given, int dimension, HalfSpace kept) {
    this.dimension = dimension;
    this.kept = kept;
    count = given.length / dimension;
    points = Arrays.copyOf(given, 2 * given.length);
    depths = new double[count];
    for (int i = 0; i < count; i++) {
      double depth = kept.side() * (given[dimension * i + kept.axis()] - kept.level());
      if (Math.abs(depth) > kept.tolerance()) {
        depths[i] = depth;
      } else {
        points[dimension * i + kept.axis()] = kept.level();
      }
    }
  }

  /** The given points, also those that were cut away, and then the new ones. */
  public double[] points() {
    return Arrays.copyOf(points, dimension * count);
  }

  /** Clips a face, given as the start and the end of each edge. */
  public ClippedFace clip(int[] edges) {
    EdgeList result = new EdgeList();
    List<Stop> stops = new ArrayList<>();
    for (int i = 0; i < edges.length; i += 2) {
      int a = edges[i];
      int b = edges[i + 1];
      if (depths[a] > 0 || depths[b] > 0) {
        int from = depths[a] < 0 ? crossing(b, a) : a;
        int to = depths[b] < 0 ? crossing(a, b) : b;
        result.add(from, to);
        if (depths[a] <= 0) {
          stops.add(new Stop(from, -1));
        } else if (depths[b] <= 0) {
          stops.add(new Stop(to, 1));
        }
      } else if (depths[a] == 0) {
        stops.add(new Stop(a, 0)); // a neighbouring face may end here
      }
    }
    int[] closing = join(stops);
    for (int i = 0; i < closing.length; i += 2) {
      result.add(closing[i], closing[i + 1]);
    }
    return new ClippedFace(result.toArray(), closing);
  }

  private int[] join(List<Stop> stops) {
    int along = widestAxis(stops);
    stops.sort(
        Comparator.comparingDouble((Stop stop) -> points[dimension * stop.point() + along])
            .thenComparingInt(Stop::point));
    EdgeList closing = new EdgeList();
    int open = 0;
    for (int i = 0; i + 1 < stops.size(); i++) {
      open += stops.get(i).starts();
      int here = stops.get(i).point();
      int next = stops.get(i + 1).point();
      for (int k = 0; here != next && k < Math.abs(open); k++) {
        closing.add(open > 0 ? here : next, open > 0 ? next : here);
      }
    }
    return closing.toArray();
  }

  private int widestAxis(List<Stop> stops) {
    int widest = 0;
    double width = 0;
    for (Stop stop : stops) {
      for (int axis = 0; axis < dimension; axis++) {
        double first = points[dimension * stops.get(0).point() + axis];
        double distance = Math.abs(points[dimension * stop.point() + axis] - first);
        if (distance > width) {
          width = distance;
          widest = axis;
        }
      }
    }
    return widest;
  }

  private int crossing(int inside, int outside) {
    return crossings.computeIfAbsent(
        EdgeList.key(inside, outside), unused -> addCrossing(inside, outside));
  }

  private int addCrossing(int inside, int outside) {
    if (dimension * count == points.length) {
      points = Arrays.copyOf(points, 2 * points.length);
    }
    double share = depths[inside] / (depths[inside] - depths[outside]);
    for (int axis = 0; axis < dimension; axis++) {
      double start = points[dimension * inside + axis];
      points[dimension * count + axis] =
          axis == kept.axis()
              ? kept.level()
              : start + share * (points[dimension * outside + axis] - start);
    }
    return count++;
  }
}
