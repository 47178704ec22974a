package org.psml.engine.render.shape;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.mesh.MeshMaterial;
import org.psml.engine.geometry.primitive.RevolvedOutline;

/** The surface of a solid, as rays see it. */
public sealed interface RayShape permits BoxShape, RevolvedShape, MeshShape {
  /** The shape of a solid. Its curves are exact unless only its mesh is known. */
  static RayShape of(Solid solid, int segments) {
    if (BoxShape.fits(solid)) {
      return BoxShape.ANY;
    }
    RevolvedOutline outline = RevolvedOutline.of(solid);
    return outline == null ? new MeshShape(solid, segments) : new RevolvedShape(outline);
  }

  /** Looks for the first point between two distances. If there is one, the query holds it. */
  boolean intersect(ShapeQuery query, double from, double to);

  /** Describes the point that a query holds. Texture coordinates are left out unless wanted. */
  void describe(ShapeQuery query, boolean textured, SurfacePoint point);

  /** Whether the surface has an inside. */
  default boolean isClosed() {
    return true;
  }

  /** The look that one part of the surface has of its own, as triangles of an import may. */
  default @Nullable MeshMaterial material(int part) {
    return null;
  }
}
