package org.psml.engine.geometry.mesh.repair;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshMaterial;

/**
 * How the polygons of one material look.
 *
 * @param uvScale with {@code uvOffset}, what is done to the texture coordinates that they have
 * @param showsColours whether vertex colours count. Scanners write them beside a texture as a
 *     coarse copy of it, and the two must not be multiplied
 */
public record FaceStyle(
    @Nullable MeshMaterial material, Vec3 uvScale, Vec3 uvOffset, boolean showsColours) {
  /** For polygons that look as their terminal does. */
  public static final FaceStyle NONE = of(null, true);

  public static FaceStyle of(@Nullable MeshMaterial material, boolean showsColours) {
    return new FaceStyle(material, new Vec3(1, 1, 0), Vec3.ZERO, showsColours);
  }

  boolean movesTexture() {
    return !uvScale.equals(NONE.uvScale) || !uvOffset.equals(Vec3.ZERO);
  }

  Vec3 moved(Vec3 uv) {
    return new Vec3(uv.x() * uvScale.x(), uv.y() * uvScale.y(), 0).plus(uvOffset);
  }
}
