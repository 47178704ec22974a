package org.psml.engine.geometry.operation;

import java.util.Locale;
import org.psml.engine.geometry.polyhedron.FlatFace;

/** Which faces of a shape to take, by the way that they look in its own axes. */
public enum FaceSelector {
  ALL,
  /** Level, and looking up. */
  TOP,
  /** Level, and looking down. */
  BOTTOM,
  /** Upright. */
  SIDE,
  /** Looking up, but not level. */
  SLOPE;

  /** The name in a model's text. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean takes(FlatFace face) {
    return switch (this) {
      case ALL -> true;
      case TOP -> face.isLevel() && face.normal().y() > 0;
      case BOTTOM -> face.isLevel() && face.normal().y() < 0;
      case SIDE -> face.isUpright();
      case SLOPE -> !face.isLevel() && !face.isUpright() && face.normal().y() > 0;
    };
  }
}
