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
import org.psml.engine.geometry.Vec3;

/**
 * A finished solid somewhere in a frame: an operand of the kernel, or a result.
 *
 * @param digest of the solid and of how finely it is meshed
 * @param ownBounds the tight box in the frame of the faces. A result's faces stay where they were
 *     cut, so its box is not about the origin, as its solid's is
 * @param frame the pose of the faces
 */
record Part(Solid solid, Digest digest, Bounds ownBounds, Boundary boundary, Pose frame) {
  /**
   * A solid in its own frame, with so many flat sides to a turn.
   *
   * @throws GeometryException if it has no inside
   */
  static Part of(Solid solid, int segments) {
    requireClosed(solid);
    Hasher hasher = new Hasher().add((long) segments);
    solid.addTo(hasher);
    Digest digest = hasher.digest();
    if (solid instanceof MeshSolid mesh && mesh.maker() instanceof Tailor tailor) {
      Pose centring = Pose.of(Rotation.NONE, Vec3.ZERO.minus(tailor.bounds().centre()));
      return new Part(solid, digest, tailor.bounds(), tailor.boundary(), centring);
    }
    Boundary boundary = new Boundary(solver -> solver.facet(solid, digest, segments), 0);
    return new Part(solid, digest, Bounds.centred(solid.size()), boundary, Pose.IDENTITY);
  }

  /** The solid that some faces bound, which the digest names. */
  static Part bounded(Polyhedron faces, Digest digest) {
    Boundary boundary = new Boundary(solver -> faces, faces.bytes());
    return new Tailor(faces.bounds(), boundary, () -> faces).part(digest, faces.volume());
  }

  static void requireClosed(@Nullable Solid solid) {
    if (solid instanceof MeshSolid mesh && !mesh.isClosed()) {
      throw new GeometryException(
          "a mesh that is not closed has no inside to take part in a Boolean");
    }
  }

  /** Whether the kernel made this solid, and was not handed it. */
  boolean isResult() {
    return boundary.bytes() > 0;
  }

  Polyhedron faces(Solver solver) {
    return boundary.faces(solver);
  }

  /** This part in an outer frame. */
  Part moved(Pose pose) {
    return new Part(solid, digest, ownBounds, boundary, pose.times(frame));
  }

  Placed placed() {
    Vec3 centre = ownBounds.centre();
    return new Placed(
        solid, centre.equals(Vec3.ZERO) ? frame : frame.times(Pose.of(Rotation.NONE, centre)));
  }

  Bounds bounds() {
    return ownBounds.placed(frame);
  }

  /** Whether both are equal solids in the same place. */
  boolean isSameAs(Part other) {
    return digest.equals(other.digest) && frame.equals(other.frame);
  }

  void addTo(Hasher hasher) {
    frame.addTo(hasher.add(digest));
  }
}
