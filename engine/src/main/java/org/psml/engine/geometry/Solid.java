package org.psml.engine.geometry;

import java.util.Optional;
import java.util.OptionalDouble;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.math.Vec3;

/** An immutable body in its own axes, with the centre of its tight bounding box at the origin. */
public interface Solid {
  /** The sides to a turn of a mesh that stands in for a formula; its areas are within 0.02%. */
  int FINE_SEGMENTS = 256;

  /** The size of the tight bounding box. */
  Vec3 size();

  double volume();

  /** The surface, with {@code segments} flat sides to a full turn where it is curved. */
  Mesh mesh(int segments);

  /** The same, for work that may be cancelled while a large mesh is being made. */
  default Mesh mesh(int segments, Cancellation cancellation) {
    return mesh(segments);
  }

  /** The mesh with its flat faces, if those are known beforehand. */
  default Optional<FacetedMesh> facetedMesh(int segments) {
    return Optional.empty();
  }

  /** The area that it covers, seen along a unit vector, if there is a formula for it. */
  default OptionalDouble exactFootprint(Vec3 up) {
    return OptionalDouble.empty();
  }

  /** Its whole surface. Exact but for a round solid that is stretched. */
  default double area() {
    return mesh(FINE_SEGMENTS).area();
  }

  /** Adds all that tells this solid from any other. Takes constant time. */
  void addTo(Hasher hasher);

  /** About how much of the heap it holds. */
  default long bytes() {
    return 96;
  }
}
