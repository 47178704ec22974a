package org.psml.engine.geometry;

import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.math.Vec3;

/** An immutable body in its own axes, with the centre of its tight bounding box at the origin. */
public interface Solid {
  /** The size of the tight bounding box. */
  Vec3 size();

  double volume();

  /** The surface, with {@code segments} flat sides to a full turn where it is curved. */
  Mesh mesh(int segments);

  /** Adds all that tells this solid from any other. Takes constant time. */
  void addTo(Hasher hasher);

  /** About how much of the heap it holds. */
  default long bytes() {
    return 96;
  }
}
