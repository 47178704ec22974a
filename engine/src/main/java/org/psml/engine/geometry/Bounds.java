package org.psml.engine.geometry;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;

/** A box along the axes of some frame. */
public record Bounds(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
  /** Holds nothing and overlaps nothing; its union with any box is that box. */
  public static final Bounds EMPTY =
      new Bounds(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  /** The box of this size about the origin. */
  public static Bounds centred(Vec3 size) {
    Vec3 half = size.times(0.5);
    return new Bounds(-half.x(), -half.y(), -half.z(), half.x(), half.y(), half.z());
  }

  /** The box that holds just this point. */
  public static Bounds at(Vec3 point) {
    return new Bounds(point.x(), point.y(), point.z(), point.x(), point.y(), point.z());
  }

  /** A box round a solid, in the outer frame: tight unless the solid is turned off the axes. */
  public static Bounds of(PlacedSolid placed) {
    return centred(placed.solid().size()).placed(placed.pose());
  }

  /** The tight box round points given as x, y, z, x, y, z and so on. */
  public static Bounds around(double[] points) {
    double minX = EMPTY.minX;
    double minY = minX;
    double minZ = minX;
    double maxX = EMPTY.maxX;
    double maxY = maxX;
    double maxZ = maxX;
    for (int i = 0; i + 2 < points.length; i += 3) {
      minX = Math.min(minX, points[i]);
      minY = Math.min(minY, points[i + 1]);
      minZ = Math.min(minZ, points[i + 2]);
      maxX = Math.max(maxX, points[i]);
      maxY = Math.max(maxY, points[i + 1]);
      maxZ = Math.max(maxZ, points[i + 2]);
    }
    return new Bounds(minX, minY, minZ, maxX, maxY, maxZ);
  }

  public boolean isEmpty() {
    return minX > maxX || minY > maxY || minZ > maxZ;
  }

  public Vec3 centre() {
    return new Vec3((minX + maxX) / 2, (minY + maxY) / 2, (minZ + maxZ) / 2);
  }

  public Vec3 size() {
    return new Vec3(maxX - minX, maxY - minY, maxZ - minZ);
  }

  /** The box, in the outer frame, round this box of a frame that has the given pose. */
  public Bounds placed(Pose pose) {
    if (isEmpty()) {
      return EMPTY;
    }
    Rotation r = pose.rotation();
    Vec3 at = pose.apply(centre());
    double x = reach(r.xx(), r.xy(), r.xz());
    double y = reach(r.yx(), r.yy(), r.yz());
    double z = reach(r.zx(), r.zy(), r.zz());
    return new Bounds(at.x() - x, at.y() - y, at.z() - z, at.x() + x, at.y() + y, at.z() + z);
  }

  private double reach(double x, double y, double z) {
    return (Math.abs(x) * (maxX - minX) + Math.abs(y) * (maxY - minY) + Math.abs(z) * (maxZ - minZ))
        / 2;
  }

  public Bounds union(Bounds other) {
    return new Bounds(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.min(minZ, other.minZ),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY),
        Math.max(maxZ, other.maxZ));
  }

  public Bounds intersection(Bounds other) {
    return new Bounds(
        Math.max(minX, other.minX),
        Math.max(minY, other.minY),
        Math.max(minZ, other.minZ),
        Math.min(maxX, other.maxX),
        Math.min(maxY, other.maxY),
        Math.min(maxZ, other.maxZ));
  }

  /** The box round what is left of this one when another is taken from it. */
  public Bounds beyond(Bounds other) {
    boolean spansX = other.minX <= minX && other.maxX >= maxX;
    boolean spansY = other.minY <= minY && other.maxY >= maxY;
    boolean spansZ = other.minZ <= minZ && other.maxZ >= maxZ;
    if (spansX && spansY && spansZ) {
      return EMPTY;
    }
    return new Bounds(
        spansY && spansZ && other.minX <= minX ? Math.max(minX, other.maxX) : minX,
        spansZ && spansX && other.minY <= minY ? Math.max(minY, other.maxY) : minY,
        spansX && spansY && other.minZ <= minZ ? Math.max(minZ, other.maxZ) : minZ,
        spansY && spansZ && other.maxX >= maxX ? Math.min(maxX, other.minX) : maxX,
        spansZ && spansX && other.maxY >= maxY ? Math.min(maxY, other.minY) : maxY,
        spansX && spansY && other.maxZ >= maxZ ? Math.min(maxZ, other.minZ) : maxZ);
  }

  /** This box with every side moved outward by a margin, or inward by a negative one. */
  public Bounds grown(double margin) {
    return new Bounds(
        minX - margin, minY - margin, minZ - margin, maxX + margin, maxY + margin, maxZ + margin);
  }

  /** Whether the boxes have a point in common; touching is enough. */
  public boolean overlaps(Bounds other) {
    return minX <= other.maxX
        && other.minX <= maxX
        && minY <= other.maxY
        && other.minY <= maxY
        && minZ <= other.maxZ
        && other.minZ <= maxZ;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bounds that
        && Double.compare(minX, that.minX) == 0
        && Double.compare(minY, that.minY) == 0
        && Double.compare(minZ, that.minZ) == 0
        && Double.compare(maxX, that.maxX) == 0
        && Double.compare(maxY, that.maxY) == 0
        && Double.compare(maxZ, that.maxZ) == 0;
  }

  @Override
  public int hashCode() {
    int hash = Double.hashCode(minX);
    hash = 31 * hash + Double.hashCode(minY);
    hash = 31 * hash + Double.hashCode(minZ);
    hash = 31 * hash + Double.hashCode(maxX);
    hash = 31 * hash + Double.hashCode(maxY);
    return 31 * hash + Double.hashCode(maxZ);
  }
}
