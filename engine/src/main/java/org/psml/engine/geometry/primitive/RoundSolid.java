package org.psml.engine.geometry.primitive;

import java.util.OptionalDouble;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;

/** A profile swept about y. What does not depend on the profile is the same for all of them. */
sealed interface RoundSolid extends Primitive permits ConicSolid, SphericalSolid, RevolvedSolid {
  double outer();

  double inner();

  AngularSweep sweep();

  /** The tight box, in the frame whose y is the axis. */
  Bounds bounds();

  /** The solid with its profile stretched, and swept in another way. */
  RoundSolid grown(double across, double up, AngularSweep about);

  @Override
  default Vec3 size() {
    return bounds().size();
  }

  @Override
  default double outerRadius() {
    return outer();
  }

  @Override
  default double innerRadius() {
    return inner();
  }

  /** Known for an upright one; and for a sphere or a cylinder from any side. */
  @Override
  default OptionalDouble exactFootprint(Vec3 up) {
    double across = StrictMath.hypot(up.x(), up.z());
    Vec3 size = size();
    if (type() == ShapeType.SPHERE || type() == ShapeType.CYLINDER) {
      // The width of the section, an ellipse, across the line of sight, times its sine.
      double width =
          outer() * StrictMath.hypot(up.z(), sweep().shear() * up.z() - sweep().depth() * up.x());
      double section = Math.PI * outer() * outer() * sweep().depth() * Math.abs(up.y());
      return OptionalDouble.of(
          type() == ShapeType.CYLINDER
              ? section + 2 * width * size.y()
              : StrictMath.hypot(section, Math.PI * width * size.y() / 2));
    }
    if (across > 1e-12 || type() == ShapeType.REVOLVED) {
      return OptionalDouble.empty(); // a profile in several parts may leave a ring uncovered
    }
    double[] radii = radii();
    return OptionalDouble.of(
        sweep().theta() / 2 * sweep().depth() * (radii[1] * radii[1] - radii[0] * radii[0]));
  }

  /** The least and the greatest distance from the axis, before any stretch. */
  default double[] radii() {
    return new double[] {inner(), outer()};
  }

  @Override
  default double theta() {
    return sweep().theta();
  }

  @Override
  default Primitive scaled(double x, double y, double z) {
    GeometryException.checkFactors(x, y, z);
    return grown(x, y, sweep().deepened(z / x));
  }

  /** A sweep lies evenly about +x, so a reflection in z only turns its shear round. */
  @Override
  default PlacedSolid mirrored() {
    AngularSweep own = sweep();
    return new PlacedSolid(
        own.shear() == 0
            ? this
            : grown(1, 1, AngularSweep.of(own.theta(), -own.shear(), own.depth())),
        Pose.of(Rotation.HALF_TURN_Y, Vec3.ZERO));
  }

  /** The piece of a cut along theta. */
  default PlacedSolid sector(SliceRange range) {
    AngularSweep.Sector sector = sweep().sector(range);
    return place(grown(sector.growth(), 1, sector.sweep()), sector.turn(), 0);
  }

  /** Places a piece that has the same axis, and whose profile's origin lies {@code rise} higher. */
  default PlacedSolid place(RoundSolid piece, Rotation turn, double rise) {
    Vec3 centre = turn.apply(piece.bounds().centre()).minus(bounds().centre());
    return new PlacedSolid(piece, new Pose(turn, centre.x(), centre.y() + rise, centre.z()));
  }
}
