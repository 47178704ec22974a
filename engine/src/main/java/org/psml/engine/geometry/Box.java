package org.psml.engine.geometry;

import org.psml.engine.base.Hasher;

/** A plain box. Models hold them by the million, so it is three numbers and nothing more. */
record Box(double width, double height, double depth) implements Primitive {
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
  public double volume() {
    return width * height * depth;
  }

  @Override
  public double extent(Axis axis) {
    return switch (axis) {
      case X -> width;
      case Y -> height;
      case Z -> depth;
      default -> throw Faults.noAxis(this, axis);
    };
  }

  /** The piece has the very size asked for, also at the end, so that equal bricks are equal. */
  @Override
  public Placed slice(Axis axis, double from, double size) {
    double extent = extent(axis);
    double length = Math.min(size, extent);
    double shift = Math.min(from, extent - length) + (length - extent) / 2;
    return switch (axis) {
      case X -> new Placed(new Box(length, height, depth), new Pose(Rotation.NONE, shift, 0, 0));
      case Y -> new Placed(new Box(width, length, depth), new Pose(Rotation.NONE, 0, shift, 0));
      default -> new Placed(new Box(width, height, length), new Pose(Rotation.NONE, 0, 0, shift));
    };
  }

  @Override
  public Primitive scaled(double x, double y, double z) {
    Faults.checkFactors(x, y, z);
    return new Box(width * x, height * y, depth * z);
  }

  @Override
  public Mesh mesh(int segments) {
    return BoxMesher.box(size());
  }

  @Override
  public void addTo(Hasher hasher) {
    hasher.add(1L).add(width).add(height).add(depth);
  }
}
