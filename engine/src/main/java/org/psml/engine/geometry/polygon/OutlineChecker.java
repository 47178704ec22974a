package org.psml.engine.geometry.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.psml.engine.base.Wording;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.math.Tolerance;

/** Makes a region of the rings that a model wrote, or says what is wrong with them and where. */
public final class OutlineChecker {
  public static final int MAX_POINTS = 20_000;

  /** The share of an edge's length below which a spike has no width. */
  private static final double HAIR = 1e-13;

  private record Edge(int ring, int number, LineSegment line) {}

  private final String noun;
  private final List<double[]> rings = new ArrayList<>();
  private final List<int[]> numbers = new ArrayList<>();
  private int edgeCount;

  private OutlineChecker(String noun) {
    this.noun = noun;
  }

  /**
   * The region within the first ring and outside the others. Rings may run either way and repeat
   * their first point. A point written twice makes an edge without length, which keeps its number.
   *
   * @param noun what messages call the rings, such as "outline"
   * @throws GeometryException if the rings bound no such region
   */
  public static Region check(double[][] given, String noun) {
    return new OutlineChecker(noun).region(given);
  }

  private Region region(double[][] given) {
    if (given.length == 0) {
      throw new GeometryException("the " + noun + " has no points");
    }
    long points = Arrays.stream(given).mapToLong(ring -> ring.length / 2).sum();
    if (points > MAX_POINTS) {
      throw new GeometryException(
          "the %s has %s, and may have at most %s"
              .formatted(noun, Wording.count(points, "point"), Wording.count(MAX_POINTS, "point")));
    }
    for (double[] ring : given) {
      addRing(ring);
    }
    TopologyValidationError error = new IsValidOp(Rings.polygon(rings)).getValidationError();
    if (error != null) {
      throw new GeometryException(describe(error));
    }
    for (int k = 1; k < rings.size(); k++) {
      requireNoTouchWithinAnEdge(k);
    }
    for (int k = 0; k < rings.size(); k++) {
      dropSpikes(k);
      if (Rings.area(rings.get(k)) > 0 != (k == 0)) {
        rings.set(k, Rings.reversed(rings.get(k)));
        numbers.set(k, Rings.reversed(numbers.get(k)));
      }
    }
    return Region.numbered(
        rings.toArray(double[][]::new),
        new Region.Numbering(numbers.toArray(int[][]::new), edgeCount));
  }

  /**
   * Takes off each corner at which the ring turns right back, with only rounding between its two
   * edges, as where a sine should be 0. Later rounding would make them cross.
   */
  private void dropSpikes(int k) {
    Coordinate[] points = Rings.closed(rings.get(k));
    int count = points.length - 1;
    for (int i = 0; i < count && count > 3; i++) {
      int previous = (i + count - 1) % count;
      LineSegment in = new LineSegment(points[previous], points[i]);
      LineSegment out = new LineSegment(points[i], points[i + 1]);
      boolean keepsIn = in.getLength() > out.getLength();
      LineSegment longer = keepsIn ? in : out;
      if (longer.distance(keepsIn ? out.p1 : in.p0) <= HAIR * longer.getLength()
          && in.p0.distance(out.p1) > HAIR * longer.getLength()) {
        int tip = i;
        double[] ring = rings.get(k);
        int[] edges = numbers.get(k);
        edges[previous] = edges[keepsIn ? previous : i];
        rings.set(
            k,
            IntStream.range(0, ring.length)
                .filter(at -> at / 2 != tip)
                .mapToDouble(at -> ring[at])
                .toArray());
        numbers.set(
            k, IntStream.range(0, count).filter(at -> at != tip).map(at -> edges[at]).toArray());
        points = Rings.closed(rings.get(k));
        count--;
      }
    }
  }

  private String name(int ring) {
    return ring == 0 ? "the " + noun : "hole " + ring + " of the " + noun;
  }

  private void addRing(double[] given) {
    String name = name(rings.size());
    if (given.length % 2 != 0) {
      throw new GeometryException(
          name + " has " + Wording.count(given.length, "number") + ", but each point takes two");
    }
    Envelope box = new Envelope();
    for (int i = 0; i < given.length; i += 2) {
      if (!(Math.abs(given[i]) + Math.abs(given[i + 1]) < 1e30)) {
        throw new GeometryException(
            "point %s of %s is %s, but its numbers must be finite"
                .formatted(i / 2, name, spell(new Coordinate(given[i], given[i + 1]))));
      }
      box.expandToInclude(given[i], given[i + 1]);
    }
    double near = Tolerance.RELATIVE * box.getDiameter();
    Coordinate[] points = given.length == 0 ? new Coordinate[1] : Rings.closed(given);
    int count = points.length - 1;
    count -= count > 1 && points[count - 1].distance(points[0]) <= near ? 1 : 0;
    double[] ring = new double[2 * count];
    int[] edges = new int[count];
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (points[i].distance(points[i + 1]) > near) {
        ring[2 * kept] = points[i].x + 0.0;
        ring[2 * kept + 1] = points[i].y + 0.0;
        edges[kept++] = edgeCount + i;
      }
    }
    if (kept < 3) {
      throw new GeometryException(name + " needs at least 3 different points");
    }
    edgeCount += count;
    rings.add(Arrays.copyOf(ring, 2 * kept));
    numbers.add(Arrays.copyOf(edges, kept));
    if (isFlat(points, box.getDiameter())) {
      throw new GeometryException(name + " has no area: all its points lie on one line");
    }
  }

  private static boolean isFlat(Coordinate[] points, double size) {
    Coordinate farthest =
        Arrays.stream(points).max(Comparator.comparingDouble(points[0]::distance)).orElseThrow();
    LineSegment line = new LineSegment(points[0], farthest);
    return Arrays.stream(points)
        .allMatch(point -> line.distancePerpendicular(point) <= Tolerance.RELATIVE * size);
  }

  /** JTS lets a hole touch another ring at one point, which leaves no room for walls or a roof. */
  private void requireNoTouchWithinAnEdge(int hole) {
    Envelope box = Rings.polygon(List.of(rings.get(hole))).getEnvelopeInternal();
    List<Edge> own = edges(hole);
    for (int other = 0; other < hole; other++) {
      for (Edge edge : edgesMeeting(other, box)) {
        for (Edge mine : own) {
          Coordinate at = edge.line().intersection(mine.line());
          if (at != null) {
            throw new GeometryException(conflict(edge, mine, "touch", at));
          }
        }
      }
    }
  }

  private List<Edge> edgesMeeting(int ring, Envelope box) {
    return edges(ring).stream().filter(e -> box.intersects(e.line().p0, e.line().p1)).toList();
  }

  private List<Edge> edges(int ring) {
    Coordinate[] points = Rings.closed(rings.get(ring));
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i + 1 < points.length; i++) {
      edges.add(new Edge(ring, numbers.get(ring)[i], new LineSegment(points[i], points[i + 1])));
    }
    return edges;
  }

  private String describe(TopologyValidationError error) {
    Coordinate at = error.getCoordinate();
    List<Edge> near = new ArrayList<>();
    for (int k = 0; k < rings.size(); k++) {
      near.addAll(edges(k));
    }
    near.sort(Comparator.comparingDouble(edge -> edge.line().distance(at)));
    if (error.getErrorType() == TopologyValidationError.HOLE_OUTSIDE_SHELL) {
      return name(near.get(0).ring()) + " lies outside its first ring, at " + spell(at);
    }
    if (error.getErrorType() == TopologyValidationError.NESTED_HOLES) {
      return name(near.get(0).ring()) + " lies within another hole, at " + spell(at);
    }
    LineIntersector meeting = new RobustLineIntersector();
    for (int j = 1; j < Math.min(near.size(), 8); j++) {
      for (int i = 0; i < j; i++) {
        LineSegment a = near.get(i).line();
        LineSegment b = near.get(j).line();
        meeting.computeIntersection(a.p0, a.p1, b.p0, b.p1);
        boolean overlap = meeting.getIntersectionNum() == 2;
        if (overlap || (meeting.hasIntersection() && !areNeighbours(near.get(i), near.get(j)))) {
          String verb = overlap ? "overlap" : meeting.isProper() ? "cross" : "meet";
          return conflict(near.get(i), near.get(j), verb, meeting.getIntersection(0));
        }
      }
    }
    return "the " + noun + " crosses itself at " + spell(at);
  }

  private boolean areNeighbours(Edge a, Edge b) {
    int[] ring = numbers.get(a.ring());
    int apart =
        Math.abs(Arrays.binarySearch(ring, a.number()) - Arrays.binarySearch(ring, b.number()));
    return a.ring() == b.ring() && (apart == 1 || apart == ring.length - 1);
  }

  private String conflict(Edge a, Edge b, String verb, Coordinate at) {
    return "the %s %s itself: edge %s and edge %s %s at %s"
        .formatted(
            noun,
            verb.equals("touch")
                ? "touches"
                : verb.equals("cross") ? "crosses" : "crosses or touches",
            Math.min(a.number(), b.number()),
            Math.max(a.number(), b.number()),
            verb.equals("touch") ? "meet" : verb,
            spell(at));
  }

  private static String spell(Coordinate point) {
    return "(" + Wording.number(point.x) + ", " + Wording.number(point.y) + ")";
  }
}
