package org.psml.engine.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mesh whose triangles may have materials of their own.
 *
 * @param coatIndices for each triangle its place in {@code coats}, or -1 if it has none; not read
 *     if there are no coats
 */
@SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
public record CoatedMesh(Mesh mesh, List<Coat> coats, int[] coatIndices) {
  public static CoatedMesh bare(Mesh mesh) {
    return new CoatedMesh(mesh, List.of(), new int[0]);
  }

  /** The surface of any solid; only a {@link MeshSolid} can have coats. */
  public static CoatedMesh of(Solid solid, int segments) {
    return solid instanceof MeshSolid given ? given.surface() : bare(solid.mesh(segments));
  }

  /** The triangle's own material, or null if it looks as its terminal does. */
  public @Nullable Coat coat(int triangle) {
    return coats.isEmpty() || coatIndices[triangle] < 0 ? null : coats.get(coatIndices[triangle]);
  }

  /** The same coats on a mesh whose triangles match this one's. */
  CoatedMesh on(Mesh other) {
    return new CoatedMesh(other, coats, coatIndices);
  }
}
