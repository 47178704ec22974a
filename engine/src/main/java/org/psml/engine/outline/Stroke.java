package org.psml.engine.outline;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * A line of a drawing, with its curves made straight.
 *
 * @param points a closed stroke ends with its first point
 * @param group strokes of one group are joined first, and can be holes in each other
 */
record Stroke(List<Coordinate> points, Kind kind, String group, Feature.Label label) {
  enum Kind {
    /** It may close, alone or with others. */
    LINE,
    /** The border of a fill, which may repeat a line that is also drawn. */
    FILL
  }

  /** Repeats the first point of a list at its end. */
  static List<Coordinate> closed(List<Coordinate> points) {
    if (!points.isEmpty()) {
      points.add(points.get(0));
    }
    return points;
  }

  Coordinate first() {
    return points.get(0);
  }

  Coordinate last() {
    return points.get(points.size() - 1);
  }

  boolean isClosed() {
    return points.size() > 2 && first().equals2D(last());
  }

  Stroke withPoints(List<Coordinate> others) {
    return new Stroke(others, kind, group, label);
  }
}
