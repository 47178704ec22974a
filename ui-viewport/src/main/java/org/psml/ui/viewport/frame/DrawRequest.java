package org.psml.ui.viewport.frame;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Model;
import org.psml.engine.render.RenderRequest;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.RenderOptions;
import org.psml.ui.viewport.scene.SceneRequest;
import org.psml.ui.viewport.scene.ShownScene;

/**
 * All that a traced picture depends on.
 *
 * @param camera null until it has been fitted to a first scene; then only the scene is built
 * @param width in the pixels of the screen
 * @param density the screen's pixels to one logical pixel
 */
public record DrawRequest(
    SceneRequest scene,
    @Nullable Camera camera,
    RenderOptions options,
    int width,
    int height,
    double density) {

  public DrawRequest withCamera(Camera other) {
    return new DrawRequest(scene, other, options, width, height, density);
  }

  DrawRequest withModel(Model model) {
    return new DrawRequest(scene.withModel(model), camera, options, width, height, density);
  }

  long pixels() {
    return (long) width * height;
  }

  /** What to ask of the tracer for a picture with a share of the width and the height. */
  RenderRequest scaled(ShownScene shown, double scale) {
    return new RenderRequest(
        shown.scene(),
        requireNonNull(camera),
        options,
        Math.max(1, (int) Math.round(width * scale)),
        Math.max(1, (int) Math.round(height * scale)),
        density * scale);
  }
}
