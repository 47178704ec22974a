package org.psml.engine.geometry.math;

import java.util.Arrays;
import org.psml.engine.base.Hasher;

/**
 * Numbers points, and gives the number of an earlier point to any that comes within a radius of it.
 * Points never move, so errors do not add up along a row of near neighbours.
 */
public final class PointWelder {
  /** In radii. Cells are large, so that few points are near enough to a wall to look beyond it. */
  private static final int CELL = 256;

  /** Keeps the walls of cells away from round numbers. In cells. */
  private static final double OFFSET = 0.381966;

  private final double radius;
  private final double perCell;
  private double[] points;
  private int[] next;
  private int[] heads;
  private int count;

  public PointWelder(double radius, int expected) {
    this.radius = radius;
    perCell = 1 / (CELL * radius);
    int capacity = 2 * Integer.highestOneBit(Math.max(8, expected));
    points = new double[3 * capacity];
    next = new int[capacity];
    heads = new int[2 * capacity];
  }

  public int add(Vec3 point) {
    return add(point.x(), point.y(), point.z());
  }

  public int add(double x, double y, double z) {
    long i = cell(x);
    long j = cell(y);
    long k = cell(z);
    int slot = slot(i, j, k);
    int known =
        isClearOfWalls(x, i) && isClearOfWalls(y, j) && isClearOfWalls(z, k)
            ? search(slot, x, y, z)
            : searchAround(x, y, z);
    if (known >= 0) {
      return known;
    }
    if (count == next.length) {
      grow();
      slot = slot(i, j, k);
    }
    points[3 * count] = x;
    points[3 * count + 1] = y;
    points[3 * count + 2] = z;
    next[count] = heads[slot];
    heads[slot] = count + 1;
    return count++;
  }

  private boolean isClearOfWalls(double coordinate, long cell) {
    return Math.abs(coordinate * perCell + OFFSET - (double) cell - 0.5) < 0.5 - 2.0 / CELL;
  }

  private int searchAround(double x, double y, double z) {
    for (long i = cell(x - radius); i <= cell(x + radius); i++) {
      for (long j = cell(y - radius); j <= cell(y + radius); j++) {
        for (long k = cell(z - radius); k <= cell(z + radius); k++) {
          int known = search(slot(i, j, k), x, y, z);
          if (known >= 0) {
            return known;
          }
        }
      }
    }
    return -1;
  }

  private int search(int slot, double x, double y, double z) {
    for (int at = heads[slot] - 1; at >= 0; at = next[at] - 1) {
      double dx = x(at) - x;
      double dy = y(at) - y;
      double dz = z(at) - z;
      if (dx * dx + dy * dy + dz * dz <= radius * radius) {
        return at;
      }
    }
    return -1;
  }

  public int size() {
    return count;
  }

  public double radius() {
    return radius;
  }

  public double x(int point) {
    return points[3 * point];
  }

  public double y(int point) {
    return points[3 * point + 1];
  }

  public double z(int point) {
    return points[3 * point + 2];
  }

  /** The x, y or z of a point, for an axis of 0, 1 or 2. */
  public double coordinate(int point, int axis) {
    return points[3 * point + axis];
  }

  /** The x, y and z of each point, valid until the next is added. Nobody may write to it. */
  public double[] coordinates() {
    return points;
  }

  public Vec3 get(int point) {
    return new Vec3(x(point), y(point), z(point));
  }

  private void grow() {
    points = Arrays.copyOf(points, 6 * count);
    next = new int[2 * count];
    heads = new int[4 * count];
    for (int point = 0; point < count; point++) {
      insert(point);
    }
  }

  private void insert(int point) {
    int slot = slot(cell(x(point)), cell(y(point)), cell(z(point)));
    next[point] = heads[slot];
    heads[slot] = point + 1;
  }

  private long cell(double coordinate) {
    return Math.min(Long.MAX_VALUE - 1, (long) Math.floor(coordinate * perCell + OFFSET));
  }

  private int slot(long i, long j, long k) {
    long key = (i * 0x9E3779B97F4A7C15L + j) * 0xC2B2AE3D27D4EB4FL + k;
    return (int) Hasher.mix(key) & (heads.length - 1);
  }
}
