package org.psml.engine.render;

import java.util.List;
import java.util.stream.Stream;
import org.psml.engine.base.Workers;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.shading.SampleTracer;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.RenderOptions;

/**
 * All that a picture depends on.
 *
 * @param pixelRatio the picture's pixels to one logical pixel of the screen: below 1 for a coarse
 *     frame that will be enlarged, above 1 on a dense screen. Lines look equally strong at any
 */
public record RenderRequest(
    Scene scene, Camera camera, RenderOptions options, int width, int height, double pixelRatio) {
  /** A tracer for each thread. */
  List<SampleTracer> tracers() {
    return Stream.generate(
            () -> new SampleTracer(scene, camera, options, width, height, pixelRatio))
        .limit(Workers.count())
        .toList();
  }
}
