package org.psml.engine.csg.brep;

import org.psml.engine.geometry.math.Pose;

/** Gives faces of a result the plane and the look of the operand's faces that they lie on. */
public final class FaceCopier {
  private final FaceTable from;
  private final Pose pose;
  private final FaceTable into;

  /** For each source, plain and flipped: one more than its number in the result, or 0. */
  private final int[] sourceNumbers;

  /** A copier for an operand that has a pose in the result's frame. */
  public FaceCopier(FaceTable from, Pose pose, FaceTable into) {
    this.from = from;
    this.pose = pose;
    this.into = into;
    sourceNumbers = new int[2 * from.sources().size()];
  }

  /** Ends the result's face in progress as a part of one of the operand's. */
  public void endFace(int face, boolean flipped) {
    int slot = 2 * from.sourceOf(face) + (flipped ? 1 : 0);
    if (sourceNumbers[slot] == 0) {
      sourceNumbers[slot] = 1 + into.addSource(from.sources().get(slot / 2).moved(pose, flipped));
    }
    into.endFaceOn(from, face, pose, flipped, sourceNumbers[slot] - 1);
  }

  /** Copies all of a face, given the result's number for each of its points. */
  public void copy(int face, boolean flipped, int[] numbers) {
    into.addAllOf(from, face, numbers, flipped);
    endFace(face, flipped);
  }
}
