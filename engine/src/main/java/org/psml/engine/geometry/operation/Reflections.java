package org.psml.engine.geometry.operation;

import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.primitive.Primitive;

/** Moves a reflection out of a pose and into the solid, so that meshes keep facing outward. */
public final class Reflections {
  public static final Pose MIRROR_X = Pose.of(Rotation.mirror(-1, 1, 1), Vec3.ZERO);

  private Reflections() {}

  /** The same geometry, in a pose that only turns. */
  public static PlacedSolid unreflected(PlacedSolid placed) {
    return placed.pose().rotation().reflects()
        ? mirrored(placed.solid()).within(placed.pose().times(MIRROR_X))
        : placed;
  }

  /** The image of a solid in its own plane x = 0, as a solid in a pose that only turns. */
  public static PlacedSolid mirrored(Solid solid) {
    return solid instanceof Primitive primitive
        ? primitive.mirrored()
        : new PlacedSolid(((MeshSolid) solid).mirrored(), Pose.IDENTITY);
  }
}
