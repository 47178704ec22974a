package org.psml.engine.derive;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Solid;

/** The geometry behind a shape value. A terminal's can change; a copy's never does. */
final class Matter implements Live {
  private @Nullable Placed placed;
  private boolean changed;

  Matter(Solid solid) {
    this.placed = new Placed(solid, Pose.IDENTITY);
  }

  static long settleAll(Draft draft) {
    return 0;
  }

  /** The solid, in the frame that it had at first; null if nothing is left. */
  @Nullable Placed placed() {
    return placed;
  }

  boolean isChanged() {
    return changed;
  }

  /** Makes it empty for good; returns whether it was not yet. */
  boolean empty() {
    boolean was = placed != null;
    placed = null;
    changed = true;
    return was;
  }

  void addTo(Hasher hasher) {
    hasher.add(placed == null);
    if (placed != null) {
      placed.solid().addTo(hasher);
    }
  }
}
