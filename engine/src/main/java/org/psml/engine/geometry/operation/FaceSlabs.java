package org.psml.engine.geometry.operation;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.TextureAxes;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.polygon.Region;
import org.psml.engine.geometry.polyhedron.FlatFace;
import org.psml.engine.geometry.polyhedron.PolyhedralBoundary;
import org.psml.engine.geometry.primitive.CoordinateSystem;
import org.psml.engine.geometry.primitive.FreeFormSolids;
import org.psml.engine.geometry.primitive.Primitive;

/** Lays a slab on the outside of faces. A slab has +z outward, x level, and y up the face. */
public final class FaceSlabs {
  private FaceSlabs() {}

  public static List<PlacedSolid> on(Primitive shape, FaceSelector which, double thickness) {
    if (shape.system() != CoordinateSystem.CARTESIAN) {
      throw new GeometryException(
          "faces needs a Cartesian shape, whose faces are all flat, but this is a "
              + shape.type().word());
    }
    Operands.requirePositive(thickness, "the thickness of the slabs");
    PolyhedralBoundary boundary = FreeFormSolids.boundaryOf(shape);
    List<PlacedSolid> slabs = new ArrayList<>();
    for (FlatFace face : boundary.faces()) {
      if (which.takes(face)) {
        Vec3 out = face.normal();
        TextureAxes axes = face.axes();
        Pose frame =
            Pose.of(
                Rotation.ofAxes(axes.u(), axes.v(), out),
                out.times(out.dot(boundary.pointOf(face)) + thickness / 2));
        for (Region part : boundary.regionOf(face, axes).parts()) {
          if (!part.isEmpty()) {
            slabs.add(FreeFormSolids.slab(part, thickness).within(frame));
          }
        }
      }
    }
    return slabs;
  }
}
