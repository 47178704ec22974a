package org.psml.engine.csg;

import java.util.function.Supplier;
import org.psml.engine.base.Digest;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.CoatedMesh;
import org.psml.engine.geometry.MeshSolid;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Solid;

/**
 * Makes the mesh of a result when someone asks for it. A result that becomes an operand again gives
 * up its faces through this, and needs no mesh.
 *
 * @param bounds the tight box of the faces
 * @param faces gives those of the boundary, outside any run
 */
record Tailor(Bounds bounds, Boundary boundary, Supplier<Polyhedron> faces)
    implements Supplier<CoatedMesh> {
  @Override
  public CoatedMesh get() {
    return Dressing.dress(faces.get());
  }

  /** The result, which the digest names. */
  Part part(Digest digest, double volume) {
    Solid solid = MeshSolid.deferred(digest, bounds.size(), volume, this);
    return new Part(solid, digest, bounds, boundary, Pose.IDENTITY);
  }
}
