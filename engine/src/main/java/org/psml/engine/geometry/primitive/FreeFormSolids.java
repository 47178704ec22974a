package org.psml.engine.geometry.primitive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.polygon.Region;
import org.psml.engine.geometry.polyhedron.BoundaryBuilder;
import org.psml.engine.geometry.polyhedron.FlatFace;
import org.psml.engine.geometry.polyhedron.PolyhedralBoundary;

/**
 * Makes primitives from regions and boundaries, and reads those back from primitives. Each solid
 * comes with its pose in the frame of what it was made from.
 */
public final class FreeFormSolids {
  /** Along these a level face that looks down runs anticlockwise. */
  private static final TextureAxes PLAN = new TextureAxes(new Vec3(1, 0, 0), new Vec3(0, 0, 1));

  private FreeFormSolids() {}

  /** A plan in x and z, extruded half the height up and half down. */
  public static PlacedSolid uprightPrism(Region plan, double height) {
    return PrismSolid.placed(plan, Axis.Y, height);
  }

  /** A region in x and y, extruded half the thickness each way along z. */
  public static PlacedSolid slab(Region face, double thickness) {
    return PrismSolid.placed(face, Axis.Z, thickness);
  }

  /** An upright prism whose top is scaled about the plan's origin. */
  public static PlacedSolid taperedPrism(Region plan, double height, double topScale) {
    if (Math.abs(topScale - 1) <= Tolerance.RELATIVE) {
      return uprightPrism(plan, height);
    }
    double k = topScale <= Tolerance.RELATIVE ? 0 : topScale;
    return polyhedron(
        BoundaryBuilder.between(
            plan,
            (u, v) -> new Vec3(u, -height / 2, v),
            (u, v) -> new Vec3(k * u + 0.0, height / 2, k * v + 0.0)));
  }

  public static PlacedSolid polyhedron(PolyhedralBoundary boundary) {
    return PolyhedronSolid.placed(boundary);
  }

  /** A profile in r and y, turned through an angle about y with +x through the middle. */
  public static PlacedSolid revolved(Region profile, double theta) {
    RevolvedSolid solid =
        RevolvedSolid.centred(profile.cornersOnly(), AngularSweep.of(theta, 0, 1));
    Vec3 centre = solid.bounds().centre();
    return new PlacedSolid(
        solid, new Pose(Rotation.NONE, centre.x(), profile.bounds().centre().y(), centre.z()));
  }

  /** The faces of a Cartesian shape. */
  public static PolyhedralBoundary boundaryOf(Primitive shape) {
    if (shape.system() != CoordinateSystem.CARTESIAN) {
      throw new GeometryException("a " + shape.type().word() + " has curved faces");
    }
    if (shape instanceof PolyhedronSolid polyhedron) {
      return polyhedron.boundary();
    }
    return shape instanceof PrismSolid prism ? prism.boundary() : BoundaryBuilder.of(shape.mesh(0));
  }

  /** The plan in x and z of a shape whose geometry is a box or an upright prism. */
  public static Optional<Region> planOf(Primitive shape) {
    if (shape instanceof PrismSolid prism && prism.along() == Axis.Y) {
      return Optional.of(prism.section());
    }
    if (shape.type() == ShapeType.BOX) {
      return Optional.of(Region.rectangle(shape.size().x(), shape.size().z()));
    }
    return shape instanceof PolyhedronSolid polyhedron ? planOf(polyhedron) : Optional.empty();
  }

  private static Optional<Region> planOf(PolyhedronSolid shape) {
    PolyhedralBoundary boundary = shape.boundary();
    Bounds bounds = Bounds.centred(shape.size());
    List<double[]> rings = new ArrayList<>();
    for (FlatFace face : boundary.faces()) {
      double up = face.normal().y();
      boolean atAnEnd =
          Math.abs(boundary.pointOf(face).y()) >= bounds.maxY() * (1 - Tolerance.RELATIVE);
      if (!face.isUpright() && !(face.isLevel() && atAnEnd)) {
        return Optional.empty();
      }
      if (face.isLevel() && up < 0) {
        rings.addAll(List.of(boundary.regionOf(face, PLAN).rings()));
      }
    }
    return Optional.of(Region.of(rings));
  }
}
