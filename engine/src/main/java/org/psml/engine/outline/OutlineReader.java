package org.psml.engine.outline;

import java.util.List;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Reads one file of one format. */
interface OutlineReader {
  /** The polygons, in the file's order. */
  List<Feature> read();

  /** After reading: takes the file's points within some bounds to metres east and south. */
  UnaryOperator<Coordinate> toMetres(Envelope bounds);

  /** What to do about a file that has no polygons. */
  String hintIfEmpty();

  /** For a file whose units are lengths. The middle is taken off first, to keep the digits. */
  static UnaryOperator<Coordinate> scaled(Envelope bounds, double east, double south) {
    Coordinate middle = bounds.centre();
    return point -> new Coordinate((point.x - middle.x) * east, (point.y - middle.y) * south);
  }
}
