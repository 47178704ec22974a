package org.psml.engine.geometry.primitive;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;

/** A plain box. Models hold them by the million, so it is three numbers and nothing more. */
record Box(double width, double height, double depth) implements Primitive {
  /**
   * Gives a piece that is a box the very size that was asked for, so that equal bricks are equal.
   */
  static PlacedSolid withSizeAskedFor(PlacedSolid piece, Axis axis, double size) {
    if (!(piece.solid() instanceof Box box) || Math.abs(box.extent(axis) - size) > 1e-11 * size) {
      return piece;
    }
    return new PlacedSolid(
        new Box(
            axis == Axis.X ? size : box.width,
            axis == Axis.Y ? size : box.height,
            axis == Axis.Z ? size : box.depth),
        piece.pose());
  }

  @Override
  public ShapeType type() {
    return ShapeType.BOX;
  }

  @Override
  public CoordinateSystem system() {
    return CoordinateSystem.CARTESIAN;
  }

  @Override
  public Vec3 size() {
    return new Vec3(width, height, depth);
  }

  @Override
  public OptionalDouble exactFootprint(Vec3 up) {
    return OptionalDouble.of(
        Math.abs(up.x()) * height * depth
            + Math.abs(up.y()) * width * depth
            + Math.abs(up.z()) * width * height);
  }

  @Override
  public double area() {
    return 2 * (width * height + height * depth + depth * width);
  }

  @Override
  public double volume() {
    return width * height * depth;
  }

  @Override
  public double extent(Axis axis) {
    return switch (axis) {
      case X -> width;
      case Y -> height;
      case Z -> depth;
      default -> throw PrimitiveErrors.noAxis(this, axis);
    };
  }

  /** The piece has the very size asked for, also at the end, so that equal bricks are equal. */
  @Override
  public PlacedSolid slice(Axis axis, double from, double size) {
    double extent = extent(axis);
    double length = Math.min(size, extent);
    double shift = Math.min(from, extent - length) + (length - extent) / 2;
    return switch (axis) {
      case X ->
          new PlacedSolid(new Box(length, height, depth), new Pose(Rotation.NONE, shift, 0, 0));
      case Y ->
          new PlacedSolid(new Box(width, length, depth), new Pose(Rotation.NONE, 0, shift, 0));
      default ->
          new PlacedSolid(new Box(width, height, length), new Pose(Rotation.NONE, 0, 0, shift));
    };
  }

  @Override
  public Primitive scaled(double x, double y, double z) {
    GeometryException.checkFactors(x, y, z);
    return new Box(width * x, height * y, depth * z);
  }

  @Override
  public PlacedSolid mirrored() {
    return new PlacedSolid(this, Pose.IDENTITY);
  }

  @Override
  public Mesh mesh(int segments) {
    return BoxMesher.box(size());
  }

  @Override
  public void addTo(Hasher hasher) {
    hasher.add(1L).add(width).add(height).add(depth);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Box that
        && Double.compare(width, that.width) == 0
        && Double.compare(height, that.height) == 0
        && Double.compare(depth, that.depth) == 0;
  }

  @Override
  public int hashCode() {
    int hash = Double.hashCode(width);
    hash = 31 * hash + Double.hashCode(height);
    return 31 * hash + Double.hashCode(depth);
  }
}
