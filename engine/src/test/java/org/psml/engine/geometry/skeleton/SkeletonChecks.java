package org.psml.engine.geometry.skeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.psml.engine.geometry.skeleton.StraightSkeleton.Face;

/** What must hold for any skeleton, and measures of one. */
final class SkeletonChecks {
  private SkeletonChecks() {}

  /** The surface is closed, and seen from above its faces cover the outline once. */
  static void assertSound(double[][] rings, StraightSkeleton skeleton) {
    Map<List<Integer>, Integer> balance = new HashMap<>();
    Stream.of(skeleton.floor(), skeleton.faces(), skeleton.core())
        .flatMap(List::stream)
        .flatMap(face -> face.loops().stream())
        .forEach(
            loop -> {
              for (int i = 0; i < loop.length; i++) {
                int a = loop[i];
                int b = loop[(i + 1) % loop.length];
                balance.merge(
                    List.of(Math.min(a, b), Math.max(a, b)), a < b ? 1 : -1, Integer::sum);
              }
            });
    assertThat(balance.values()).containsOnly(0);
    Polygon outline = RandomOutlines.polygon(rings);
    double covered = 0;
    for (Face face : upper(skeleton)) {
      Polygon plan = RandomOutlines.polygon(skeleton.plan(face));
      // A face that crosses itself loses area when it is repaired.
      covered += plan.isValid() ? plan.getArea() : repaired(plan).getArea();
    }
    assertThat(covered).isCloseTo(outline.getArea(), within(1e-5 * outline.getArea()));
  }

  private static Geometry repaired(Polygon plan) {
    return GeometryFixer.fix(plan);
  }

  /** The surface's height over a point of the outline. */
  static double heightAt(StraightSkeleton skeleton, Coordinate at) {
    Geometry point = RandomOutlines.JTS.createPoint(at);
    for (Face face : upper(skeleton)) {
      if (RandomOutlines.polygon(skeleton.plan(face)).intersects(point)) {
        int first = 3 * face.loops().get(0)[0];
        double[] p = skeleton.points();
        return p[first + 1] - face.nx() * (at.x - p[first]) - face.nz() * (at.y - p[first + 2]);
      }
    }
    throw new AssertionError("no face lies over " + at);
  }

  /** By the divergence theorem, so it is negative if the faces look inward. */
  static double volume(StraightSkeleton skeleton) {
    double[] p = skeleton.points();
    double sum = 0;
    for (Face face : upper(skeleton)) {
      for (int[] loop : face.loops()) {
        for (int i = 2; i < loop.length; i++) {
          int a = 3 * loop[0];
          int b = 3 * loop[i - 1];
          int c = 3 * loop[i];
          double up = (p[b + 2] - p[a + 2]) * (p[c] - p[a]) - (p[b] - p[a]) * (p[c + 2] - p[a + 2]);
          sum += up * (p[a + 1] + p[b + 1] + p[c + 1]) / 6;
        }
      }
    }
    return sum;
  }

  private static List<Face> upper(StraightSkeleton skeleton) {
    return Stream.concat(skeleton.faces().stream(), skeleton.core().stream())
        .filter(face -> !face.upright())
        .toList();
  }
}
