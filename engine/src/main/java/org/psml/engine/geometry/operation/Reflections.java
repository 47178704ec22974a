package org.psml.engine.geometry.operation;

import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.Primitive;

/** Moves a reflection out of a pose and into the solid, so that meshes keep facing outward. */
public final class Reflections {
  public static final Pose MIRROR_X = Pose.of(Rotation.mirror(-1, 1, 1), Vec3.ZERO);

  private Reflections() {}

  /** The image of a solid in its own plane x = 0, as a solid in a pose that only turns. */
  public static PlacedSolid mirrored(Solid solid) {
    if (!(solid instanceof Primitive primitive)) {
      throw new org.psml.engine.geometry.GeometryException("a mesh cannot be mirrored yet");
    }
    return primitive.mirrored();
  }

  /** The same points of space, in a pose that does not reflect. */
  public static PlacedSolid proper(PlacedSolid placed) {
    if (!placed.pose().rotation().reflects()) {
      return placed;
    }
    PlacedSolid image = mirrored(placed.solid());
    return new PlacedSolid(image.solid(), placed.pose().times(MIRROR_X).times(image.pose()));
  }
}
