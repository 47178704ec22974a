package org.psml.engine.geometry.primitive;

import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;

/** A solid that rules can cut. Its cuts and volume are exact, and equal shapes are equal. */
public sealed interface Primitive extends Solid
    permits Box, ClippedBox, PrismSolid, PolyhedronSolid, RoundSolid {
  /** A box of these sizes, which the caller knows to be positive. */
  static Primitive box(double width, double height, double depth) {
    return new Box(width, height, depth);
  }

  /** The type that the geometry has, however it came about. */
  ShapeType type();

  CoordinateSystem system();

  /**
   * The length or angle that there is to cut along an axis.
   *
   * @throws GeometryException if the axis belongs to another coordinate system
   */
  default double extent(Axis axis) {
    return switch (axis) {
      case X -> size().x();
      case Y -> size().y();
      case Z -> size().z();
      default -> throw PrimitiveErrors.noAxis(this, axis);
    };
  }

  /** Whether there is anything to {@link #slice} here. There is, unless the solid is in parts. */
  default boolean hasPiece(Axis axis, double from, double size) {
    return true;
  }

  /**
   * The piece that begins {@code from} the low end of an axis: a primitive, with its pose in this
   * one's frame. A piece cut along theta is turned about y until +x points through its middle. The
   * piece must lie within the extent, up to rounding.
   */
  PlacedSolid slice(Axis axis, double from, double size);

  /** This shape stretched along its own axes, by positive factors. */
  Primitive scaled(double x, double y, double z);

  /** The image of this shape in its plane x = 0, as a primitive in a pose that only turns. */
  PlacedSolid mirrored();

  /** How many points define it, which is what a cut costs; 0 if a few numbers do. */
  default int cornerCount() {
    return 0;
  }

  /** The radius of the outer surface, along x and at the wider end. */
  default double outerRadius() {
    throw PrimitiveErrors.noProperty(this, "radius r");
  }

  /** The radius of the inner surface, along x and at the wider end; 0 if there is none. */
  default double innerRadius() {
    throw PrimitiveErrors.noProperty(this, "inner radius ri");
  }

  /** The angle spanned about y, before any stretching. */
  default double theta() {
    throw PrimitiveErrors.noProperty(this, "angle theta");
  }

  /** The angle spanned from pole to pole, before any stretching. */
  default double phi() {
    throw PrimitiveErrors.noProperty(this, "angle phi");
  }
}
