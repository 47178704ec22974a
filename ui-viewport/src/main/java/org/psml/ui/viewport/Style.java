package org.psml.ui.viewport;

import org.psml.engine.model.Element;

/**
 * How elements become meshes.
 *
 * @param glow whether all are drawn, in the colour of a highlight
 */
record Style(ViewOptions.Voids voids, boolean byLabel, boolean edges, boolean glow, int segments) {

  boolean shows(Element element) {
    return glow || voids != (element.isVoid() ? ViewOptions.Voids.HIDDEN : ViewOptions.Voids.ALONE);
  }

  /** Whether an element has the colour of its label, and not of its material. */
  boolean labels(Element element) {
    return !glow && (byLabel || element.isVoid());
  }

  Style glowing() {
    return new Style(ViewOptions.Voids.SEE_THROUGH, false, true, true, segments);
  }
}
