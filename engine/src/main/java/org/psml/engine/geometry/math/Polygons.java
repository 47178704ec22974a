package org.psml.engine.geometry.math;

import java.util.ArrayList;
import java.util.List;

/** Convex polygons in space. */
public final class Polygons {
  private Polygons() {}

  /** The part of a polygon where the product with {@code normal} is at most {@code level}. */
  public static List<Vec3> below(List<Vec3> polygon, Vec3 normal, double level) {
    List<Vec3> kept = new ArrayList<>(polygon.size() + 1);
    for (int i = 0; i < polygon.size(); i++) {
      Vec3 from = polygon.get(i);
      Vec3 to = polygon.get((i + 1) % polygon.size());
      double start = from.dot(normal) - level;
      double end = to.dot(normal) - level;
      if (start <= 0) {
        kept.add(from);
      }
      if ((start < 0 && end > 0) || (start > 0 && end < 0)) {
        kept.add(from.plus(to.minus(from).times(start / (start - end))));
      }
    }
    return kept;
  }
}
