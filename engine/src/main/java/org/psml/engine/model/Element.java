package org.psml.engine.model;

import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Solid;

/** A terminal in its place in the world, with all that it inherits. */
public record Element(String label, Solid solid, Pose pose, Material material, boolean isVoid) {
  /**
   * What to add to the mesh's u coordinates. The shift follows the element's place, so that equal
   * bricks show different parts of a texture.
   */
  public double shiftU() {
    return fraction(pose.x() + pose.z());
  }

  /** What to add to the mesh's v coordinates. */
  public double shiftV() {
    return fraction(pose.y());
  }

  private static double fraction(double value) {
    return value - Math.floor(value);
  }
}
