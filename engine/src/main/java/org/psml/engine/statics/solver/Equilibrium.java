package org.psml.engine.statics.solver;

import java.util.List;
import org.psml.engine.geometry.math.Vec3;

/**
 * How a {@link Structure} carries its weight.
 *
 * @param forces one for each face
 * @param motions for each body, zero if it stays; else how it starts to move, to some scale
 */
public record Equilibrium(boolean stands, List<FaceForce> forces, List<Motion> motions) {
  /**
   * What a face passes on to its second body, in the unit of the weights.
   *
   * @param moment about the face's first corner
   * @param tension what glue would have to give for the structure to stand
   */
  public record FaceForce(Vec3 force, Vec3 moment, double tension) {}

  /** The velocity of a centroid, and the turning about it. */
  public record Motion(Vec3 velocity, Vec3 spin) {
    public static final Motion NONE = new Motion(Vec3.ZERO, Vec3.ZERO);
  }
}
