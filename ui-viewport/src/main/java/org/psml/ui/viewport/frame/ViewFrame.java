package org.psml.ui.viewport.frame;

import org.jspecify.annotations.Nullable;
import org.psml.ui.viewport.scene.ShownScene;
import org.psml.ui.viewport.scene.Target;
import org.psml.ui.viewport.scene.TargetElements;

/** A picture for the screen, with what it shows. */
public record ViewFrame(
    DrawRequest request,
    ShownScene shown,
    @Nullable Target highlight,
    TargetElements highlighted,
    WorldAxes axes,
    Quality quality,
    FrameBuffer pixels) {

  /** How far a picture has come. */
  public enum Quality {
    /** Traced with fewer pixels than the view has, to be quick. */
    COARSE,
    /** At full size, and still getting sky light and smooth edges. */
    SHARP,
    CONVERGED
  }
}
