package org.psml.engine.geometry.skeleton;

import java.util.Random;
import org.locationtech.jts.geom.Polygon;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.polygon.OutlineChecker;

/** Seeded outlines of every hard kind, for the tests of what is built on them. */
public final class OutlineSamples {
  private OutlineSamples() {}

  /**
   * An outline that a model may use: on a grid, chamfered, a star or convex, and perhaps turned.
   */
  public static double[][] any(Random random) {
    while (true) {
      double[][] rings =
          switch (random.nextInt(5)) {
            case 0, 1 -> RandomOutlines.rectilinear(random);
            case 2 -> RandomOutlines.chamfered(random);
            case 3 -> RandomOutlines.star(random);
            default -> RandomOutlines.convex(random);
          };
      if (isAllowed(rings)) {
        double shift = random.nextInt(4) == 0 ? 1000 : 0;
        double noise = new double[] {0, 0, 0, 1e-3, 1e-5, 1e-7, 1e-9, 1e-12}[random.nextInt(8)];
        return RandomOutlines.surveyed(rings, random, shift, noise);
      }
    }
  }

  public static Polygon polygon(double[][] rings) {
    return RandomOutlines.polygon(rings);
  }

  /** On a grid, a hole may touch the outer ring. */
  private static boolean isAllowed(double[][] rings) {
    try {
      OutlineChecker.check(rings, "outline");
      return true;
    } catch (GeometryException touching) {
      return false;
    }
  }
}
