package org.psml.engine.csg;

import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;

/** A body, and where it lies in the frame that all operands of a Boolean share. */
public record Operand(CsgBody body, Pose pose) {
  Bounds bounds() {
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
}
