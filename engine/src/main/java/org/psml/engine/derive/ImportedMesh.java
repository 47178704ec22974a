package org.psml.engine.derive;

import java.util.List;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.MeshSolid;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Rotation;
import org.psml.engine.geometry.Vec3;

/**
 * What a mesh file holds.
 *
 * @param doubts what to warn of wherever it is loaded
 */
public record ImportedMesh(MeshSolid solid, List<String> doubts) {
  Digest digest() {
    Hasher hasher = new Hasher();
    solid.addTo(hasher);
    doubts.forEach(hasher::add);
    return hasher.digest();
  }

  /** The mesh on the floor of a box, centred, and scaled down if it does not fit. */
  Placed standingIn(Vec3 room) {
    Vec3 size = solid.size();
    double factor =
        Math.min(
            1, Math.min(room.x() / size.x(), Math.min(room.y() / size.y(), room.z() / size.z())));
    return new Placed(
        solid.scaled(factor), new Pose(Rotation.NONE, 0, (factor * size.y() - room.y()) / 2, 0));
  }
}
