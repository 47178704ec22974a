package org.psml.engine.geometry.mesh;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;

/**
 * A mesh whose triangles may have materials of their own.
 *
 * @param materialIndices for each triangle its place in {@code coats}, or -1 if it has none; not
 *     read if there are no coats
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record MultiMaterialMesh(Mesh mesh, List<MeshMaterial> materials, int[] materialIndices) {
  public static MultiMaterialMesh withoutMaterials(Mesh mesh) {
    return new MultiMaterialMesh(mesh, List.of(), new int[0]);
  }

  /** The surface of any solid; only a {@link MeshSolid} can have coats. */
  public static MultiMaterialMesh of(Solid solid, int segments) {
    return solid instanceof MeshSolid given
        ? given.surface()
        : withoutMaterials(solid.mesh(segments));
  }

  /** The triangle's own material, or null if it looks as its terminal does. */
  public @Nullable MeshMaterial material(int triangle) {
    return materials.isEmpty() || materialIndices[triangle] < 0
        ? null
        : materials.get(materialIndices[triangle]);
  }

  /** The same coats on a mesh whose triangles match this one's. */
  MultiMaterialMesh withMesh(Mesh other) {
    return new MultiMaterialMesh(other, materials, materialIndices);
  }
}
