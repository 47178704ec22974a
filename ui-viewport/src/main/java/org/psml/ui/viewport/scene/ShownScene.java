package org.psml.ui.viewport.scene;

import java.util.List;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.LineSegment;
import org.psml.engine.render.scene.Scene;

/**
 * What the view shows of a model, ready to be traced.
 *
 * @param levels the depth of the whole derivation; 0 while the depth tool is off
 * @param rims the edges round the gaps of open meshes, in the world
 */
public record ShownScene(SceneRequest request, Scene scene, int levels, List<LineSegment> rims) {
  public Bounds bounds() {
    return scene.bounds();
  }
}
