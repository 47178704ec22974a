package org.psml.engine.geometry;

import org.psml.engine.geometry.math.Pose;

/** A solid, and where it lies in some outer frame. */
public record PlacedSolid(Solid solid, Pose pose) {
  /** The same solid one frame further out, where its present frame has the given pose. */
  public PlacedSolid within(Pose frame) {
    return new PlacedSolid(solid, frame.times(pose));
  }
}
