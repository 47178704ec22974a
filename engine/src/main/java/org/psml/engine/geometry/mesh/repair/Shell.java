package org.psml.engine.geometry.mesh.repair;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/** A closed surface in one piece. Its triangles face outward, whichever way the file had them. */
final class Shell {
  /** A shell is no solid if it is thinner than this share of its size. */
  private static final double FLAT = 1e-12;

  final int[] triangles;
  final Bounds bounds;
  final double volume;

  /** Whether the file had it facing inward, as the wall of a cavity does. */
  final boolean wasInward;

  /** Whether it may be several bodies that share edges, and run into each other. */
  final boolean isCompound;

  private Shell(
      int[] triangles, Bounds bounds, double volume, boolean wasInward, boolean isCompound) {
    this.triangles = triangles;
    this.bounds = bounds;
    this.volume = volume;
    this.wasInward = wasInward;
    this.isCompound = isCompound;
  }

  /** The shell of triangles that agree on a side, which it turns outward; null if it is flat. */
  static @Nullable Shell of(TriangleTable table, int[] triangles, boolean isCompound) {
    Bounds bounds = table.bounds(triangles);
    Vec3 centre = bounds.centre();
    double volume = Arrays.stream(triangles).mapToDouble(t -> table.volumeFrom(centre, t)).sum();
    if (!(Math.abs(volume) > FLAT * bounds.size().length() * table.area(triangles))) {
      return null;
    }
    if (volume < 0) {
      Arrays.stream(triangles).forEach(table::flip);
    }
    return new Shell(triangles, bounds, Math.abs(volume), volume < 0, isCompound);
  }

  double size() {
    return bounds.size().length();
  }
}
