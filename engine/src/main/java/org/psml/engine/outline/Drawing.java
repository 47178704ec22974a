package org.psml.engine.outline;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.relateng.RelateNG;

/** Collects the strokes of a DXF or SVG file, and makes polygons with holes of them. */
final class Drawing {
  private static final GeometryFactory JTS = new GeometryFactory();

  /** Points this near each other, relative to a stroke's size, are one. */
  private static final double SAME_POINT = 1e-6;

  /** Ends this near each other, relative to the usual size of a stroke, are joined. */
  private static final double SAME_END = 1e-4;

  /** The DE-9IM pattern for lying inside and clear of the border. */
  private static final String WELL_INSIDE = "T**FF*FF*";

  private static final class Ring {
    final int place;
    final Stroke stroke;
    final Polygon area;
    final double size;
    final boolean valid;
    final List<Ring> holes = new ArrayList<>();
    boolean isOutline;

    Ring(int place, Stroke stroke) {
      this.place = place;
      this.stroke = stroke;
      area = JTS.createPolygon(stroke.points().toArray(Coordinate[]::new));
      size = area.getArea();
      valid = area.isValid();
    }
  }

  private final ReadContext context;
  private final List<Stroke> strokes = new ArrayList<>();

  Drawing(ReadContext context) {
    this.context = context;
  }

  /** Adds a stroke whose points are still to be taken to the drawing's coordinates. */
  void add(Stroke stroke, AffineTransform transform) {
    context.charge(stroke.points().size(), stroke.label().span());
    List<Coordinate> moved = new ArrayList<>();
    for (Coordinate point : stroke.points()) {
      double[] xy = {point.x, point.y};
      transform.transform(xy, 0, xy, 0, 1);
      if (!(Math.abs(xy[0]) + Math.abs(xy[1]) < 1e15)) {
        context.leaveOut(stroke.label(), "one of its points is not finite");
        return;
      }
      moved.add(new Coordinate(xy[0] + 0.0, xy[1] + 0.0));
    }
    List<Coordinate> points = withoutRepeats(moved);
    if (points.size() > 1) {
      strokes.add(stroke.withPoints(points));
    }
  }

  private static List<Coordinate> withoutRepeats(List<Coordinate> points) {
    double near = SAME_POINT * extent(points);
    List<Coordinate> kept = new ArrayList<>();
    for (Coordinate point : points) {
      if (kept.isEmpty() || point.distance(kept.get(kept.size() - 1)) > near) {
        kept.add(point);
      }
    }
    if (kept.size() > 2 && kept.get(0).distance(kept.get(kept.size() - 1)) <= near) {
      kept.set(kept.size() - 1, kept.get(0));
    }
    return kept;
  }

  private static double extent(List<Coordinate> points) {
    Envelope bounds = new Envelope();
    points.forEach(bounds::expandToInclude);
    return bounds.maxExtent();
  }

  /** A ring well inside another of its group is a hole in it, and one inside that is an outline. */
  List<Feature> features() {
    double[] extents = strokes.stream().mapToDouble(s -> extent(s.points())).sorted().toArray();
    double tolerance = extents.length == 0 ? 0 : SAME_END * extents[extents.length * 3 / 4];
    List<Ring> rings = new ArrayList<>();
    STRtree index = new STRtree();
    for (Stroke stroke : StrokeJoiner.rings(strokes, tolerance, context)) {
      Ring ring = new Ring(rings.size(), stroke);
      index.insert(ring.area.getEnvelopeInternal(), ring);
      rings.add(ring);
    }
    List<Ring> distinct = rings.stream().filter(ring -> !isRepeat(ring, index)).toList();
    nest(distinct);
    return distinct.stream().filter(ring -> ring.isOutline).map(Drawing::feature).toList();
  }

  /** Of rings that are drawn over each other, a line counts before a fill, and then the first. */
  private boolean isRepeat(Ring ring, STRtree index) {
    List<?> near = index.query(ring.area.getEnvelopeInternal());
    context.charge(near.size() / 20, ring.stroke.label().span());
    for (Object found : near) {
      Ring other = (Ring) found;
      boolean alike = ring.stroke.kind() == other.stroke.kind();
      boolean before = alike ? other.place < ring.place : ring.stroke.kind() == Stroke.Kind.FILL;
      // A fill's curves may have been made straight at other points than the line's.
      double slack = (alike ? SAME_POINT : 1e-3) * ring.area.getEnvelopeInternal().maxExtent();
      if (before
          && (!alike || ring.stroke.group().equals(other.stroke.group()))
          && Math.abs(ring.size - other.size) <= slack * ring.area.getLength()
          && ring.area
                  .getEnvelopeInternal()
                  .centre()
                  .distance(other.area.getEnvelopeInternal().centre())
              <= 2 * slack
          && DiscreteHausdorffDistance.distance(ring.area, other.area) <= 2 * slack) {
        return true;
      }
    }
    return false;
  }

  private void nest(List<Ring> rings) {
    STRtree index = new STRtree();
    rings.stream()
        .filter(ring -> ring.valid)
        .forEach(ring -> index.insert(ring.area.getEnvelopeInternal(), ring));
    List<Ring> largestFirst = new ArrayList<>(rings);
    largestFirst.sort(Comparator.comparingDouble(ring -> -ring.size));
    for (Ring ring : largestFirst) {
      List<Ring> near = new ArrayList<>();
      for (Object found : index.query(ring.area.getEnvelopeInternal())) {
        Ring other = (Ring) found;
        if (!other.equals(ring) && other.stroke.group().equals(ring.stroke.group())) {
          near.add(other);
        }
      }
      Ring around = ring.valid ? smallestAround(ring, near) : null;
      ring.isOutline = around == null || !around.isOutline || touchesAnother(ring, around, near);
      if (around != null && !ring.isOutline) {
        around.holes.add(ring);
      }
    }
  }

  private static @Nullable Ring smallestAround(Ring ring, List<Ring> near) {
    return near.stream()
        .filter(other -> other.size > ring.size)
        .sorted(Comparator.comparingDouble(other -> other.size))
        .filter(other -> isWellInside(ring, other))
        .findFirst()
        .orElse(null);
  }

  private static boolean isWellInside(Ring inner, Ring outer) {
    return RelateNG.relate(outer.area, inner.area, WELL_INSIDE);
  }

  /** Rings that share a wall are rooms or lots, and could not be holes of one polygon. */
  private static boolean touchesAnother(Ring ring, Ring around, List<Ring> near) {
    return near.stream()
        .filter(other -> other.size < around.size)
        .anyMatch(other -> other.area.getExteriorRing().intersects(ring.area.getExteriorRing()));
  }

  private static Feature feature(Ring outer) {
    List<Coordinate[]> rings = new ArrayList<>();
    rings.add(outer.area.getCoordinates());
    outer.holes.sort(Comparator.comparingInt(hole -> hole.place));
    outer.holes.forEach(hole -> rings.add(hole.area.getCoordinates()));
    return new Feature(rings, outer.stroke.label());
  }
}
