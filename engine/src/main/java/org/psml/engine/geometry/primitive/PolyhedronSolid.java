package org.psml.engine.geometry.primitive;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.polygon.Band;
import org.psml.engine.geometry.polyhedron.PolyhedralBoundary;

/** Any solid with flat faces: a roof, a taper, a hull, or a piece of one. */
final class PolyhedronSolid implements Primitive {
  private final PolyhedralBoundary boundary;
  private final Vec3 size;
  private final double volume;
  private final Digest digest;

  private PolyhedronSolid(PolyhedralBoundary centred) {
    boundary = centred;
    size = centred.bounds().size();
    volume = centred.volume();
    digest = centred.digest();
  }

  /** The solid within a boundary that lies anywhere, in its frame; a box if it fills its own. */
  static PlacedSolid placed(PolyhedralBoundary boundary) {
    Bounds bounds = boundary.bounds();
    PolyhedronSolid solid = new PolyhedronSolid(boundary.moved(bounds.centre().times(-1)));
    Vec3 size = solid.size;
    boolean isBox = solid.volume >= size.x() * size.y() * size.z() * (1 - Tolerance.RELATIVE);
    return new PlacedSolid(
        isBox ? new Box(size.x(), size.y(), size.z()) : solid,
        Pose.of(Rotation.NONE, bounds.centre()));
  }

  PolyhedralBoundary boundary() {
    return boundary;
  }

  @Override
  public ShapeType type() {
    return ShapeType.POLYHEDRON;
  }

  @Override
  public CoordinateSystem system() {
    return CoordinateSystem.CARTESIAN;
  }

  @Override
  public Vec3 size() {
    return size;
  }

  @Override
  public double volume() {
    return volume;
  }

  @Override
  public boolean hasPiece(Axis axis, double from, double length) {
    return boundary.meets(band(axis, from, length));
  }

  @Override
  public PlacedSolid slice(Axis axis, double from, double length) {
    PolyhedralBoundary piece = boundary.within(band(axis, from, length));
    if (piece.faces().isEmpty()) {
      throw PrimitiveErrors.noPiece(this);
    }
    return Box.withSizeAskedFor(placed(piece), axis, length);
  }

  private Band band(Axis axis, double from, double length) {
    double extent = extent(axis);
    return SliceRange.band(
        axis == Axis.X ? 0 : axis == Axis.Y ? 1 : 2, -extent / 2, extent, from, length);
  }

  @Override
  public Primitive scaled(double x, double y, double z) {
    GeometryException.checkFactors(x, y, z);
    return new PolyhedronSolid(boundary.scaled(x, y, z));
  }

  @Override
  public PlacedSolid mirrored() {
    return new PlacedSolid(new PolyhedronSolid(boundary.scaled(-1, 1, 1)), Pose.IDENTITY);
  }

  @Override
  public long bytes() {
    return 104 + boundary.bytes();
  }

  @Override
  public int cornerCount() {
    return boundary.pointCount();
  }

  @Override
  public Mesh mesh(int segments) {
    return boundary.mesh();
  }

  @Override
  public void addTo(Hasher hasher) {
    hasher.add(7L).add(digest);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PolyhedronSolid solid && digest.equals(solid.digest);
  }

  @Override
  public int hashCode() {
    return digest.hashCode();
  }

  @Override
  public String toString() {
    return "PolyhedronSolid[size=" + size + ", volume=" + volume + "]";
  }
}
