package org.psml.ui.viewport.scene;

import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Model;
import org.psml.engine.render.view.VoidMode;

/**
 * Which parts of a model to show.
 *
 * @param depth the levels of the derivation to show; null while the depth tool is off
 */
public record SceneRequest(Model model, Filter filter, @Nullable Integer depth, VoidMode voids) {
  public SceneRequest withModel(Model other) {
    return new SceneRequest(other, filter, depth, voids);
  }
}
