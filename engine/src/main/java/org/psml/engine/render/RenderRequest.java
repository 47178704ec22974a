package org.psml.engine.render;

import java.util.List;
import java.util.stream.Stream;
import org.psml.engine.base.Workers;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.bvh.IndexPolicy;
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
  /** The width of a pixel where the model comes nearest to the eye. */
  double finestPixel() {
    Bounds box = scene.bounds();
    Vec3 forward = camera.forward();
    double nearest =
        box.isEmpty() ? 0 : -Camera.support(box, forward.times(-1)) - camera.eye().dot(forward);
    return camera.spread()
        / height
        * (camera.orthographic() ? camera.distance() : Math.max(0, nearest));
  }

  /** A tracer for each thread. */
  List<SampleTracer> tracers(IndexPolicy policy) {
    Scene traced = scene.with(policy);
    return Stream.generate(
            () -> new SampleTracer(traced, camera, options, width, height, pixelRatio))
        .limit(Workers.count())
        .toList();
  }
}
