package org.psml.engine.csg.brep;

import org.psml.engine.base.Digest;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;

/**
 * The mesh that some faces were cut from, and from which they get their look.
 *
 * @param solid the digest of the solid that the mesh belongs to
 * @param pose the mesh's frame in that of the faces
 * @param flipped whether the faces look the other way than the mesh did
 */
public record FaceSource(MultiMaterialMesh mesh, Digest solid, Pose pose, boolean flipped) {
  public FaceSource moved(Pose outer, boolean flip) {
    return new FaceSource(mesh, solid, outer.times(pose), flipped != flip);
  }
}
