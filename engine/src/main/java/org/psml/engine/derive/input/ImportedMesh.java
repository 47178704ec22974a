package org.psml.engine.derive.input;

import java.util.List;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;

/**
 * What a mesh file holds.
 *
 * @param warnings what to warn of wherever it is loaded
 */
public record ImportedMesh(MeshSolid solid, List<String> warnings) {
  public Digest digest() {
    Hasher hasher = new Hasher();
    solid.addTo(hasher);
    warnings.forEach(hasher::add);
    return hasher.digest();
  }

  /** The mesh on the floor of a box, centred, and scaled down if it does not fit. */
  public PlacedSolid fittedInto(Vec3 room) {
    Vec3 size = solid.size();
    double factor =
        Math.min(
            1, Math.min(room.x() / size.x(), Math.min(room.y() / size.y(), room.z() / size.z())));
    return new PlacedSolid(
        solid.scaled(factor), new Pose(Rotation.NONE, 0, (factor * size.y() - room.y()) / 2, 0));
  }
}
