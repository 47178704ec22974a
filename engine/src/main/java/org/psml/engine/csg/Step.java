package org.psml.engine.csg;

import java.util.List;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Bounds;

/** One recorded operation: the union of some parts, applied to a body in that body's frame. */
record Step(Operation operation, List<Part> parts) {
  Bounds bounds() {
    Bounds all = Bounds.EMPTY;
    for (Part part : parts) {
      all = all.union(part.bounds());
    }
    return all;
  }

  boolean reaches(Bounds box) {
    return parts.stream().anyMatch(part -> part.bounds().overlaps(box));
  }

  void addTo(Hasher hasher) {
    hasher.add(operation.name()).add((long) parts.size());
    parts.forEach(part -> part.addTo(hasher));
  }
}
