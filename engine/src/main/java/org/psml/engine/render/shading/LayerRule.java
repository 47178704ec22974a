package org.psml.engine.render.shading;

import org.psml.engine.render.scene.RayCaster;
import org.psml.engine.render.scene.RayHit;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.VoidMode;

/** Which of the surfaces along a ray are seen. The picture and the picker both follow it. */
public final class LayerRule {
  private LayerRule() {}

  /** Where a camera's rays begin. Parallel ones see what is behind the eye too. */
  public static double near(Camera camera) {
    return camera.orthographic() ? Double.NEGATIVE_INFINITY : 0;
  }

  /** What a camera's rays can meet, in the bits of {@link RayCaster}. */
  public static int targets(VoidMode voids) {
    return switch (voids) {
      case HIDDEN -> RayCaster.SOLIDS;
      case ALONE -> RayCaster.VOIDS;
      case SEE_THROUGH, GHOSTED_WALLS -> RayCaster.SOLIDS | RayCaster.VOIDS;
    };
  }

  /** Whether a surface is met from within its solid. An eye inside a wall looks out of it. */
  public static boolean isExit(RayHit hit) {
    return !hit.isFront() && hit.isClosed();
  }
}
