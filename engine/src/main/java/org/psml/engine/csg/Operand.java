package org.psml.engine.csg;

import org.psml.engine.csg.brep.Precision;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;

/** A body, and where it lies in the frame that all operands of a Boolean share. */
public record Operand(CsgBody body, Pose pose) {
  /** Each level of the tree rounds a position once more. */
  private static final int ULPS_LOST = 16;

  /** A box that holds it, not always tightly. */
  public Bounds bounds() {
    return body.bounds().placed(pose);
  }

  /** The pose of another operand in this one's frame; exactly unturned if they are turned alike. */
  Pose poseOf(Operand other) {
    Rotation back = pose.rotation().inverse();
    Rotation theirs = other.pose.rotation();
    return Pose.of(
        theirs.equals(pose.rotation()) ? Rotation.NONE : back.times(theirs),
        back.apply(other.pose.origin().minus(pose.origin())));
  }

  /**
   * How far rounding may have moved another operand against this one; 0 if the usual tolerance
   * covers it. At map coordinates it does not, and solids that touch would seem to overlap.
   */
  double poseErrorOf(Operand other) {
    double error =
        ULPS_LOST * Math.ulp(Math.max(pose.origin().length(), other.pose.origin().length()));
    return error > Precision.between(body.bounds(), other.body.bounds()) ? error : 0;
  }
}
