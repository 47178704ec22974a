package org.psml.engine.geometry.primitive;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;

/**
 * A ramp, a tetrahedron or any piece of one: a box with its high corner cut off by one plane.
 *
 * <p>With u, v and w running from 0 to 1 across the box, the solid is where {@code slopeX u +
 * slopeY v + slopeZ w <= 1}. In these terms scaling leaves the slopes alone, the box is tight just
 * when no slope exceeds 1, and the type can be read from how many slopes are 1. Ramps have no slope
 * in z.
 */
record ClippedBox(Vec3 size, double slopeX, double slopeY, double slopeZ) implements Primitive {
  /** The clipped box, for slopes up to 1; a plain box if the plane takes nothing off. */
  static Primitive of(Vec3 size, double slopeX, double slopeY, double slopeZ) {
    if (slopeX + slopeY + slopeZ <= 1 + Tolerance.RELATIVE) {
      return new Box(size.x(), size.y(), size.z());
    }
    return new ClippedBox(size, snap(slopeX), snap(slopeY), snap(slopeZ));
  }

  private static double snap(double slope) {
    return slope >= 1 - Tolerance.RELATIVE ? 1 : slope;
  }

  @Override
  public ShapeType type() {
    int tips = (slopeX == 1 ? 1 : 0) + (slopeY == 1 ? 1 : 0) + (slopeZ == 1 ? 1 : 0);
    if (slopeZ == 0) {
      return switch (tips) {
        case 2 -> ShapeType.RAMP;
        case 1 -> ShapeType.RAMP_FRUSTUM;
        default -> ShapeType.RAMP_SECTOR;
      };
    }
    return switch (tips) {
      case 3 -> ShapeType.TETRAHEDRON;
      case 2 -> ShapeType.TETRAHEDRAL_FRUSTUM;
      default -> ShapeType.TETRAHEDRAL_SECTOR;
    };
  }

  @Override
  public CoordinateSystem system() {
    return CoordinateSystem.CARTESIAN;
  }

  /**
   * Adds up the sections across x. The usual sum of signed corner tetrahedra would lose all its
   * digits on a thin slice.
   */
  @Override
  public double volume() {
    double share =
        integral(this::section, 1, slopeX, new double[] {slopeY, slopeZ, slopeY + slopeZ});
    return share * size.x() * size.y() * size.z();
  }

  /** The area of the unit square where {@code slopeY v + slopeZ w <= level}. */
  private double section(double level) {
    double steep = Math.max(slopeY, slopeZ);
    double gentle = Math.min(slopeY, slopeZ);
    return integral(
        left -> Math.max(0, Math.min(1, left / steep)), level, gentle, new double[] {0, steep});
  }

  /**
   * The integral of {@code f(start - slope t)} for t from 0 to 1. Simpson's rule is exact here, for
   * f is at most quadratic between its kinks.
   */
  private static double integral(
      DoubleUnaryOperator f, double start, double slope, double[] kinks) {
    if (slope == 0) {
      return f.applyAsDouble(start);
    }
    double[] stops = new double[kinks.length + 1];
    for (int i = 0; i < kinks.length; i++) {
      stops[i] = Math.max(0, Math.min(1, (start - kinks[i]) / slope));
    }
    stops[kinks.length] = 1;
    Arrays.sort(stops);
    double sum = 0;
    double from = 0;
    for (double to : stops) {
      if (to > from) {
        double ends = f.applyAsDouble(start - slope * from) + f.applyAsDouble(start - slope * to);
        sum += (to - from) * (ends + 4 * f.applyAsDouble(start - slope * (from + to) / 2)) / 6;
        from = to;
      }
    }
    return sum;
  }

  @Override
  public PlacedSolid slice(Axis axis, double from, double length) {
    double extent = extent(axis);
    SliceRange range = SliceRange.of(extent, from, length);
    int cut = axis == Axis.X ? 0 : axis == Axis.Y ? 1 : 2;
    double[] sizes = {size.x(), size.y(), size.z()};
    double[] slopes = {slopeX, slopeY, slopeZ};
    double[] low = {-size.x() / 2, -size.y() / 2, -size.z() / 2};
    double level = 1 - slopes[cut] + slopes[cut] * ((range.size() + range.rest()) / extent);
    low[cut] += range.from();
    sizes[cut] = range.size();
    slopes[cut] *= range.size() / extent;
    for (int i = 0; i < 3; i++) {
      slopes[i] /= level;
      if (slopes[i] > 1) {
        sizes[i] /= slopes[i];
        slopes[i] = 1;
      }
    }
    return new PlacedSolid(
        of(new Vec3(sizes[0], sizes[1], sizes[2]), slopes[0], slopes[1], slopes[2]),
        new Pose(
            Rotation.NONE, low[0] + sizes[0] / 2, low[1] + sizes[1] / 2, low[2] + sizes[2] / 2));
  }

  @Override
  public Primitive scaled(double x, double y, double z) {
    GeometryException.checkFactors(x, y, z);
    Vec3 stretched = new Vec3(size.x() * x, size.y() * y, size.z() * z);
    return new ClippedBox(stretched, slopeX, slopeY, slopeZ);
  }

  /** A ramp is the same from both sides. Of any other, exchanging x and z makes a mirror image. */
  @Override
  public PlacedSolid mirrored() {
    if (slopeZ == 0) {
      return new PlacedSolid(this, Pose.of(Rotation.HALF_TURN_Y, Vec3.ZERO));
    }
    return new PlacedSolid(
        new ClippedBox(new Vec3(size.z(), size.y(), size.x()), slopeZ, slopeY, slopeX),
        Pose.of(new Rotation(0, 0, -1, 0, 1, 0, 1, 0, 0), Vec3.ZERO));
  }

  @Override
  public Mesh mesh(int segments) {
    return BoxMesher.clipped(size, new Vec3(slopeX, slopeY, slopeZ));
  }

  @Override
  public void addTo(Hasher hasher) {
    hasher.add(2L).add(size.x()).add(size.y()).add(size.z()).add(slopeX).add(slopeY).add(slopeZ);
  }
}
