package org.psml.engine.render.shading;

import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.bvh.Ray;
import org.psml.engine.render.view.Camera;

/** The rays of a camera through the pixels of one picture. For one thread. */
final class CameraRays {
  /** The distance at which the rays begin. */
  final double near;

  final int height;

  private final boolean parallel;
  private final Vec3 eye;
  private final Vec3 forward;

  /** The steps of one pixel: at the distance 1, or anywhere if the rays are parallel. */
  private final Vec3 right;

  private final Vec3 down;
  private final double step;
  private final int width;
  private double lastX;
  private double lastY;

  CameraRays(Camera camera, int width, int height) {
    this.width = width;
    this.height = height;
    near = LayerRule.near(camera);
    parallel = camera.orthographic();
    eye = camera.eye();
    forward = camera.forward();
    step = camera.spread() / height * (parallel ? camera.distance() : 1);
    right = camera.right().times(step);
    down = camera.up().times(-step);
  }

  /** The width of a pixel at a distance. */
  double pixel(double distance) {
    return parallel ? step : step * distance;
  }

  /** Aims a ray through a point of the picture, in pixels from its top left corner. */
  void aim(double x, double y, Ray ray) {
    lastX = x - width / 2.0;
    lastY = y - height / 2.0;
    aimBeside(0, 0, ray);
  }

  /** Aims a ray some pixels beside the last one. */
  void aimBeside(double toRight, double toBottom, Ray ray) {
    double x = (lastX + toRight) * right.x() + (lastY + toBottom) * down.x();
    double y = (lastX + toRight) * right.y() + (lastY + toBottom) * down.y();
    double z = (lastX + toRight) * right.z() + (lastY + toBottom) * down.z();
    if (parallel) {
      ray.setOrigin(eye.x() + x, eye.y() + y, eye.z() + z);
      ray.setDirection(forward.x(), forward.y(), forward.z());
    } else {
      double scale = 1 / Math.sqrt(1 + x * x + y * y + z * z);
      ray.setOrigin(eye.x(), eye.y(), eye.z());
      ray.setDirection(
          (forward.x() + x) * scale, (forward.y() + y) * scale, (forward.z() + z) * scale);
    }
  }
}
