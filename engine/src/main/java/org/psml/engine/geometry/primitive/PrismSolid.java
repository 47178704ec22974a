package org.psml.engine.geometry.primitive;

import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.polygon.Band;
import org.psml.engine.geometry.polygon.Region;
import org.psml.engine.geometry.polyhedron.BoundaryBuilder;
import org.psml.engine.geometry.polyhedron.PolyhedralBoundary;

/**
 * A region extruded along y or z. A cut along that axis shares the region, so equal storeys are
 * equal, and any other is a cut of the region.
 *
 * @param section centred on its box; u is x, and v is the axis that is left
 */
record PrismSolid(Region section, Axis along, double length) implements Primitive {
  /** The prism of a region that lies anywhere, in the region's frame and centred along the axis. */
  static PlacedSolid placed(Region region, Axis along, double length) {
    Vec3 centre = region.bounds().centre();
    Primitive solid;
    if (region.isRectangle() && !region.hasGivenNumbers()) {
      Vec3 size = inSpace(along, region.bounds().size().x(), region.bounds().size().y(), length);
      solid = new Box(size.x(), size.y(), size.z());
    } else {
      solid = new PrismSolid(region.moved(-centre.x(), -centre.y()), along, length);
    }
    return new PlacedSolid(
        solid, Pose.of(Rotation.NONE, inSpace(along, centre.x(), centre.y(), 0)));
  }

  private static Vec3 inSpace(Axis along, double u, double v, double w) {
    return along == Axis.Y ? new Vec3(u, w, v) : new Vec3(u, v, w);
  }

  /** A rectangular outline makes a box, but is kept for the numbers of its edges. */
  @Override
  public ShapeType type() {
    return section.isRectangle() ? ShapeType.BOX : ShapeType.POLYHEDRON;
  }

  @Override
  public CoordinateSystem system() {
    return CoordinateSystem.CARTESIAN;
  }

  @Override
  public Vec3 size() {
    Vec3 flat = section.bounds().size();
    return inSpace(along, flat.x(), flat.y(), length);
  }

  @Override
  public double volume() {
    return section.area() * length;
  }

  @Override
  public boolean hasPiece(Axis axis, double from, double size) {
    return axis == along || section.rings().length == 1 || section.meets(band(axis, from, size));
  }

  @Override
  public PlacedSolid slice(Axis axis, double from, double size) {
    if (axis == along) {
      double part = Math.min(size, length);
      double shift = Math.min(from, length - part) + (part - length) / 2;
      return new PlacedSolid(
          new PrismSolid(section, along, part),
          Pose.of(Rotation.NONE, inSpace(along, 0, 0, shift)));
    }
    Region piece = section.within(band(axis, from, size));
    if (piece.isEmpty()) {
      throw PrimitiveErrors.noPiece(this);
    }
    return Box.withSizeAskedFor(placed(piece, along, length), axis, size);
  }

  private Band band(Axis axis, double from, double size) {
    double extent = extent(axis);
    return SliceRange.band(axis == Axis.X ? 0 : 1, -extent / 2, extent, from, size);
  }

  @Override
  public Primitive scaled(double x, double y, double z) {
    GeometryException.checkFactors(x, y, z);
    return along == Axis.Y
        ? new PrismSolid(section.scaled(x, z), along, length * y)
        : new PrismSolid(section.scaled(x, y), along, length * z);
  }

  @Override
  public PlacedSolid mirrored() {
    return new PlacedSolid(new PrismSolid(section.scaled(-1, 1), along, length), Pose.IDENTITY);
  }

  @Override
  public long bytes() {
    return 32 + section.bytes();
  }

  @Override
  public int cornerCount() {
    return section.pointCount();
  }

  /** A region in x and z runs anticlockwise seen from below, and one in x and y from the front. */
  PolyhedralBoundary boundary() {
    double first = along == Axis.Y ? -length / 2 : length / 2;
    return BoundaryBuilder.between(
        section, (u, v) -> inSpace(along, u, v, first), (u, v) -> inSpace(along, u, v, -first));
  }

  @Override
  public Mesh mesh(int segments) {
    return type() == ShapeType.BOX ? BoxMesher.box(size()) : boundary().mesh();
  }

  @Override
  public void addTo(Hasher hasher) {
    section.addTo(hasher.add(6L).add(along == Axis.Y).add(length));
  }
}
