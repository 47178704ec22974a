package org.psml.engine.model;

import org.psml.engine.geometry.math.Pose;

/** How a model's elements move. They are numbered in the order of {@link Branch#elements()}. */
public interface Motion {
  int frameCount();

  /** The time of a frame, in seconds. */
  double time(int frame);

  /** An element's pose in the world. */
  Pose pose(int element, int frame);
}
