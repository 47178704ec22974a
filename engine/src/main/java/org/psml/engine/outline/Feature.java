package org.psml.engine.outline;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.psml.engine.base.Span;

/**
 * A polygon in a file's own coordinates, which may not be valid.
 *
 * @param rings the outer ring, then the holes; each ends with its first point
 */
record Feature(List<Coordinate[]> rings, Label label) {
  /**
   * What the file says about a shape.
   *
   * @param name what a message calls it
   * @param values its properties, as text
   */
  record Label(String name, Span span, Map<String, String> values) {}
}
