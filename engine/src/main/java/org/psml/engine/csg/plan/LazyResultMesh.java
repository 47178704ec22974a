package org.psml.engine.csg.plan;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.ResultMesher;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;

/**
 * Makes the mesh of a result when someone asks for it. A result that becomes an operand again gives
 * up its faces through this, and needs no mesh.
 *
 * @param bounds the tight box of the faces
 * @param faces gives those of the boundary, outside any run
 */
record LazyResultMesh(
    Bounds bounds,
    LazyBoundary boundary,
    int triangleCount,
    Function<Cancellation, BoundaryRep> faces)
    implements MeshSolid.Maker {
  @Override
  public MultiMaterialMesh make(Cancellation cancellation) {
    return ResultMesher.toMesh(faces.apply(cancellation), cancellation);
  }

  @Override
  public @Nullable Mesh makeRough(Cancellation cancellation) {
    return ResultMesher.toRoughMesh(faces.apply(cancellation));
  }

  /** The result, which the digest names. */
  PosedSolid part(Digest digest, double volume) {
    Solid solid = MeshSolid.deferred(digest, bounds.size(), volume, this);
    return new PosedSolid(solid, digest, bounds, boundary, Pose.IDENTITY);
  }
}
