package org.psml.engine.csg;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.MeshSolid;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Rotation;
import org.psml.engine.geometry.Solid;

/**
 * A finished solid somewhere in a frame: an operand of the kernel, or a result.
 *
 * @param digest of the solid
 * @param faces the faces of a result; null for a solid whose faces come from its mesh
 * @param frame the pose of the faces. That of a result is not centred, as its solid is
 */
record Part(Solid solid, Digest digest, @Nullable Polyhedron faces, Pose frame) {
  /**
   * A solid in its own frame.
   *
   * @throws GeometryException if it has no inside
   */
  static Part of(Solid solid) {
    requireClosed(solid);
    return new Part(solid, digestOf(solid), null, Pose.IDENTITY);
  }

  /** The solid that some faces bound, which the digest names. */
  static Part bounded(Polyhedron faces, double volume, Digest digest) {
    Solid solid =
        MeshSolid.deferred(digest, faces.bounds().size(), volume, () -> Dressing.dress(faces));
    return new Part(solid, digest, faces, Pose.IDENTITY);
  }

  static void requireClosed(@Nullable Solid solid) {
    if (solid instanceof MeshSolid mesh && !mesh.isClosed()) {
      throw new GeometryException(
          "a mesh that is not closed has no inside to take part in a Boolean");
    }
  }

  static Digest digestOf(Solid solid) {
    Hasher hasher = new Hasher();
    solid.addTo(hasher);
    return hasher.digest();
  }

  /** This part in an outer frame. */
  Part moved(Pose pose) {
    return new Part(solid, digest, faces, pose.times(frame));
  }

  Placed placed() {
    Pose centre = faces == null ? Pose.IDENTITY : Pose.of(Rotation.NONE, faces.bounds().centre());
    return new Placed(solid, frame.times(centre));
  }

  /** The tight box in the frame of the faces. */
  Bounds ownBounds() {
    return faces == null ? Bounds.centred(solid.size()) : faces.bounds();
  }

  Bounds bounds() {
    return ownBounds().placed(frame);
  }

  void addTo(Hasher hasher) {
    frame.addTo(hasher.add(digest));
  }
}
