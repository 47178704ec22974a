package org.psml.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Turns the bookcase's vase: hollow, with twisted flutes. From the project's root, run {@code java
 * example-projects/src/test/java/org/psml/examples/VaseMaker.java}.
 */
public final class VaseMaker {
  private static final int SIDES = 48;
  private static final int LEVELS = 24;
  private static final double HEIGHT = 0.36;
  private static final double WALL = 0.005;

  /** The control points of the profile's Bézier curve, from foot to lip. */
  private static final double[] RADII = {0.05, 0.03, 0.15, 0.16, 0.09, -0.04, 0.03, 0.055};

  private VaseMaker() {}

  public static void main(String[] args) throws IOException {
    List<String> lines = new ArrayList<>(List.of("# A fluted vase, in metres.", "o vase", "s 1"));
    int rings = 0;
    for (int level = 0; level <= LEVELS; level++, rings++) {
      ring(lines, (double) level / LEVELS, 0);
    }
    for (int level = LEVELS; level > 0; level -= 2, rings++) {
      ring(lines, (double) level / LEVELS, WALL);
    }
    StringBuilder foot = new StringBuilder("f");
    StringBuilder floor = new StringBuilder("f");
    for (int side = 0; side < SIDES; side++) {
      for (int ring = 0; ring + 1 < rings; ring++) {
        int here = ring * SIDES + side + 1;
        int next = ring * SIDES + (side + 1) % SIDES + 1;
        lines.add("f " + here + " " + next + " " + (next + SIDES) + " " + (here + SIDES));
      }
      foot.append(' ').append(SIDES - side);
      floor.append(' ').append((rings - 1) * SIDES + side + 1);
    }
    lines.addAll(List.of(foot.toString(), floor.toString(), ""));
    Files.writeString(Path.of("example-projects/bookcase/vase.obj"), String.join("\n", lines));
  }

  private static void ring(List<String> lines, double t, double inset) {
    double flutes = inset > 0 ? 0 : 0.002 * Math.sin(Math.PI * t);
    for (int side = 0; side < SIDES; side++) {
      double angle = 2 * Math.PI * side / SIDES;
      double radius = radius(t) - inset + flutes * Math.cos(12 * angle);
      double x = radius * Math.cos(angle + t);
      double z = -radius * Math.sin(angle + t);
      lines.add(String.format(Locale.ROOT, "v %.5f %.5f %.5f", x, t * HEIGHT, z));
    }
  }

  private static double radius(double t) {
    double[] points = RADII.clone();
    for (int count = points.length - 1; count > 0; count--) {
      for (int i = 0; i < count; i++) {
        points[i] += t * (points[i + 1] - points[i]);
      }
    }
    return points[0];
  }
}
