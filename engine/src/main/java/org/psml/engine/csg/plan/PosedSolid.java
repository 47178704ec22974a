package org.psml.engine.csg.plan;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.primitive.Primitive;

/**
 * A finished solid somewhere in a frame: an operand of the kernel, or a result.
 *
 * @param digest of the solid and of how finely it is meshed
 * @param ownBounds the tight box in the frame of the faces. A result's faces stay where they were
 *     cut, so its box is not about the origin, as its solid's is
 * @param frame the pose of the faces
 * @param poseError how far rounding may have moved the frame, if that exceeds the usual tolerance
 *     as it does at map coordinates; else 0
 */
public record PosedSolid(
    Solid solid,
    Digest digest,
    Bounds ownBounds,
    LazyBoundary boundary,
    Pose frame,
    double poseError) {
  PosedSolid(Solid solid, Digest digest, Bounds ownBounds, LazyBoundary boundary, Pose frame) {
    this(solid, digest, ownBounds, boundary, frame, 0);
  }

  /**
   * A solid in its own frame, with so many flat sides to a turn.
   *
   * @throws GeometryException if it has no inside
   */
  public static PosedSolid of(Solid solid, int segments) {
    requireInside(solid);
    Hasher hasher = new Hasher().add((long) segments);
    solid.addTo(hasher);
    Digest digest = hasher.digest();
    if (solid instanceof MeshSolid mesh && mesh.maker() instanceof LazyResultMesh result) {
      Pose centring = Pose.of(Rotation.NONE, Vec3.ZERO.minus(result.bounds().centre()));
      return new PosedSolid(solid, digest, result.bounds(), result.boundary(), centring);
    }
    LazyBoundary boundary = new LazyBoundary(solver -> solver.facesOf(solid, digest, segments), 0);
    return new PosedSolid(solid, digest, Bounds.centred(solid.size()), boundary, Pose.IDENTITY);
  }

  /** The solid that some faces bound, which the digest names. */
  static PosedSolid bounded(BoundaryRep faces, Digest digest) {
    LazyBoundary boundary = new LazyBoundary(solver -> faces, faces.bytes());
    return new LazyResultMesh(
            faces.bounds(), boundary, faces.triangleCount(), cancellation -> faces)
        .part(digest, faces.volume());
  }

  public static void requireInside(@Nullable Solid solid) {
    if (solid instanceof MeshSolid mesh && !mesh.hasInside()) {
      throw new GeometryException(
          "a mesh that is not closed has no inside to take part in a Boolean");
    }
  }

  /** Whether the kernel made this solid, and was not handed it. */
  public boolean isResult() {
    return boundary.bytes() > 0;
  }

  /** Whether it came as a mesh, whose shells may overlap. Only the general overlay notices that. */
  boolean isImported() {
    return !(solid instanceof Primitive) && !isResult();
  }

  public BoundaryRep faces(BatchSolver solver) {
    return boundary.faces(solver);
  }

  Overlay.Input asInput(Operation operation, BatchSolver solver) {
    return new Overlay.Input(operation, faces(solver), frame);
  }

  /** This part in an outer frame. */
  public PosedSolid moved(Pose pose) {
    return new PosedSolid(solid, digest, ownBounds, boundary, pose.times(frame), poseError);
  }

  public PosedSolid withPoseError(double error) {
    return error == poseError
        ? this
        : new PosedSolid(solid, digest, ownBounds, boundary, frame, error);
  }

  public PlacedSolid placed() {
    Vec3 centre = ownBounds.centre();
    return new PlacedSolid(
        solid, centre.equals(Vec3.ZERO) ? frame : frame.times(Pose.of(Rotation.NONE, centre)));
  }

  Bounds bounds() {
    return ownBounds.placed(frame);
  }

  /** Whether both are equal solids in the same place. */
  boolean isSameAs(PosedSolid other) {
    return digest.equals(other.digest) && frame.equals(other.frame);
  }

  void addTo(Hasher hasher) {
    frame.addTo(hasher.add(digest).add(poseError));
  }
}
