package org.psml.ui.viewport.preview;

/** What draws the model while the camera moves. */
public enum MotionRenderer {
  /** Whichever is measured to be faster. */
  AUTOMATIC,
  TRACER,
  GRAPHICS_CARD
}
