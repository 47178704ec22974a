package org.psml.engine.csg.brep;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.mesh.MeshMaterial;

/**
 * Where a face gets its look from: one or two triangles of the mesh that it was cut from.
 *
 * @param second a triangle with normals or texture coordinates that those of {@code first} do not
 *     extend to, as in the other half of a sphere's quad; else {@code first} again
 * @param smoothGroup the same for all triangles of the mesh that no crease parts
 */
record FaceAttributes(FaceSource source, int first, int second, int smoothGroup) {
  @Nullable MeshMaterial material() {
    return source.mesh().material(first);
  }

  /** Whether both lie on one smooth stretch of one operand. */
  boolean sharesSmoothGroupWith(FaceAttributes other) {
    return smoothGroup == other.smoothGroup
        && source.solid().equals(other.source.solid())
        && source.pose().equals(other.source.pose());
  }
}
