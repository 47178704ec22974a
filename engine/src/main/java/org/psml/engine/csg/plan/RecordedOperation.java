package org.psml.engine.csg.plan;

import java.util.List;
import org.psml.engine.base.Hasher;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.Bounds;

/** One recorded operation: the union of some parts, applied to a body in that body's frame. */
public record RecordedOperation(Operation operation, List<PosedSolid> parts) {
  public Bounds bounds() {
    Bounds all = Bounds.EMPTY;
    for (PosedSolid solid : parts) {
      all = all.union(solid.bounds());
    }
    return all;
  }

  public boolean reaches(Bounds box) {
    return parts.stream().anyMatch(solid -> solid.bounds().overlaps(box));
  }

  public void addTo(Hasher hasher) {
    hasher.add(operation.name()).add((long) parts.size());
    parts.forEach(solid -> solid.addTo(hasher));
  }
}
