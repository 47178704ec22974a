package org.psml.engine.geometry.skeleton;

import java.util.Arrays;

/** The points of a skeleton so far. Far outlines are worked on about an origin of their own. */
final class SkeletonPoints {
  private double[] coordinates = new double[48];
  private int count;

  int add(double x, double y, double z) {
    if (3 * count == coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
    }
    coordinates[3 * count] = x;
    coordinates[3 * count + 1] = y;
    coordinates[3 * count + 2] = z;
    return count++;
  }

  double x(int point) {
    return coordinates[3 * point];
  }

  double y(int point) {
    return coordinates[3 * point + 1];
  }

  double z(int point) {
    return coordinates[3 * point + 2];
  }

  boolean isNear(int point, double x, double y, double z, double tolerance) {
    return Math.abs(x(point) - x) <= tolerance
        && Math.abs(y(point) - y) <= tolerance
        && Math.abs(z(point) - z) <= tolerance;
  }

  /** All points as triples, moved back by the origin that they were measured from. */
  double[] toArray(double originX, double originZ) {
    double[] moved = Arrays.copyOf(coordinates, 3 * count);
    for (int i = 0; i < moved.length; i += 3) {
      moved[i] += originX;
      moved[i + 2] += originZ;
    }
    return moved;
  }
}
