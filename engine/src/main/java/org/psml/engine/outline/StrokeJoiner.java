package org.psml.engine.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.snap.SnappingPointIndex;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.psml.engine.base.Wording;

/**
 * Joins open strokes end to end into rings. Strokes are not cut where they cross, so an axis or a
 * dimension line that runs over a building does not divide it.
 */
final class StrokeJoiner {
  private static final GeometryFactory JTS = new GeometryFactory();

  private final ReadContext context;
  private final List<Stroke> strokes;

  /** The open strokes that are in no ring so far, by their places in the drawing. */
  private final Map<Integer, LineString> loose = new TreeMap<>();

  private final Map<Integer, List<Stroke>> rings = new TreeMap<>();

  private StrokeJoiner(List<Stroke> strokes, ReadContext context) {
    this.strokes = strokes;
    this.context = context;
  }

  /** The rings that the strokes make, each in the place of its first stroke. */
  static List<Stroke> rings(List<Stroke> strokes, double tolerance, ReadContext context) {
    return new StrokeJoiner(strokes, context).join(tolerance);
  }

  private List<Stroke> join(double tolerance) {
    SnappingPointIndex ends = new SnappingPointIndex(tolerance);
    // The index is a tree that is not rebalanced, and a drawing's points often come in order.
    List<Coordinate> shuffled =
        strokes.stream().filter(s -> !s.isClosed()).map(Stroke::first).collect(Collectors.toList());
    Collections.shuffle(shuffled, new Random(0));
    shuffled.forEach(ends::snap);
    for (int i = 0; i < strokes.size(); i++) {
      Stroke stroke = strokes.get(i);
      Coordinate[] points = stroke.points().toArray(Coordinate[]::new);
      if (!stroke.isClosed()) {
        points[0] = ends.snap(stroke.first());
        points[points.length - 1] = ends.snap(stroke.last());
      }
      if (!points[0].equals2D(points[points.length - 1])) {
        loose.put(i, JTS.createLineString(points));
      } else if (points.length > 3) {
        addRing(i, List.of(points));
      }
    }
    loose.keySet().stream()
        .collect(
            Collectors.groupingBy(i -> strokes.get(i).group(), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(this::close);
    close(List.copyOf(loose.keySet()));
    warnOfGaps();
    return rings.values().stream().flatMap(List::stream).toList();
  }

  private void addRing(int place, List<Coordinate> points) {
    rings
        .computeIfAbsent(place, unused -> new ArrayList<>())
        .add(strokes.get(place).withPoints(points));
  }

  private void close(List<Integer> places) {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.setCheckRingsValid(false); // such a ring is named later, with its fault
    Map<LineSegment, Integer> placeOf = new HashMap<>();
    for (int place : places) {
      LineString line = Objects.requireNonNull(loose.get(place));
      boolean repeated = true;
      for (int i = 1; i < line.getNumPoints(); i++) {
        LineSegment segment = undirected(line.getCoordinateN(i - 1), line.getCoordinateN(i));
        repeated &= placeOf.putIfAbsent(segment, place) != null;
      }
      if (repeated) {
        loose.remove(place);
      } else {
        polygonizer.add(line);
      }
    }
    List<Integer> used = new ArrayList<>();
    Map<Integer, LineString> lines =
        places.stream().filter(loose::containsKey).collect(Collectors.toMap(i -> i, loose::get));
    for (Object face : polygonizer.getPolygons()) {
      Coordinate[] ring = ((Polygon) face).getExteriorRing().getCoordinates();
      List<Integer> members = new ArrayList<>();
      for (int i = 1; i < ring.length; i++) {
        members.add(placeOf.get(undirected(ring[i - 1], ring[i])));
      }
      int first = Collections.min(members);
      addRing(first, startingWith(Objects.requireNonNull(lines.get(first)), ring));
      used.addAll(members);
    }
    used.forEach(loose::remove);
  }

  private static LineSegment undirected(Coordinate a, Coordinate b) {
    return a.compareTo(b) < 0 ? new LineSegment(a, b) : new LineSegment(b, a);
  }

  /** The ring from a line's start and in its direction, so that edge 0 is the first one drawn. */
  private static List<Coordinate> startingWith(LineString line, Coordinate[] ring) {
    List<Coordinate> points = new ArrayList<>(List.of(ring).subList(1, ring.length));
    int start = Math.max(0, points.indexOf(line.getCoordinateN(0)));
    Collections.rotate(points, -start);
    if (points.size() > 1 && !points.get(1).equals2D(line.getCoordinateN(1))) {
      Collections.reverse(points.subList(1, points.size()));
    }
    points.add(points.get(0));
    return points;
  }

  /** Names the chains that were plainly meant to close. */
  private void warnOfGaps() {
    LineMerger merger = new LineMerger();
    Map<Coordinate, Integer> placeOf = new HashMap<>();
    loose.forEach(
        (place, line) -> {
          merger.add(line);
          placeOf.put(line.getCoordinateN(0), place);
          placeOf.put(line.getCoordinateN(line.getNumPoints() - 1), place);
        });
    for (Object merged : merger.getMergedLineStrings()) {
      LineString chain = (LineString) merged;
      Coordinate start = chain.getCoordinateN(0);
      double gap = chain.getStartPoint().distance(chain.getEndPoint());
      if (gap < chain.getLength() / 50) {
        int place = Objects.requireNonNull(placeOf.get(start));
        if (gap == 0) {
          addRing(place, List.of(chain.getCoordinates())); // it crosses itself
        } else {
          context.leaveOut(
              strokes.get(place).label(),
              "its outline has a gap of %s at (%s, %s)"
                  .formatted(
                      Wording.number(gap), Wording.number(start.x), Wording.number(start.y)));
        }
      }
    }
  }
}
