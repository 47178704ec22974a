package org.psml.ui.viewport.camera;

import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.view.Camera;

/** The ways in which a camera moves. Screen points are given as for {@link Camera#project}. */
final class CameraMoves {
  private CameraMoves() {}

  /** From other angles round the same target. */
  static Camera orbited(Camera camera, double yaw, double pitch) {
    return new Camera(
        camera.target(),
        yaw,
        Math.max(-90, Math.min(90, pitch)),
        camera.distance(),
        camera.angle(),
        camera.orthographic());
  }

  /** Turned on the spot. */
  static Camera turned(Camera camera, double yaw, double pitch) {
    Camera orbited = orbited(camera, yaw, pitch);
    return moved(orbited, camera.eye().minus(orbited.eye()));
  }

  /** In perspective with a field of view, from where the target looks as large as before. */
  static Camera inPerspective(Camera camera, double angle) {
    double distance =
        camera.distance() * camera.spread() / (2 * Math.tan(Math.toRadians(angle / 2)));
    return new Camera(camera.target(), camera.yaw(), camera.pitch(), distance, angle, false);
  }

  static Camera moved(Camera camera, Vec3 step) {
    return aimed(camera, camera.target().plus(step), camera.distance());
  }

  /** Moved so that the model follows the pointer. */
  static Camera panned(Camera camera, double x, double y) {
    return moved(camera, across(camera, x, y).times(-camera.distance() * camera.spread()));
  }

  /** Nearer by a factor below 1, keeping a screen point where it is. */
  static Camera zoomed(Camera camera, double factor, double x, double y) {
    double nearer = Math.max(1e-7, Math.min(1e10, camera.distance() * factor));
    Vec3 shift = across(camera, x, y).times((camera.distance() - nearer) * camera.spread());
    return aimed(camera, camera.target().plus(shift), nearer);
  }

  /** The same picture, with the target as far ahead as a point is. */
  static Camera focusedOn(Camera camera, Vec3 point) {
    double ahead = point.minus(camera.eye()).dot(camera.forward());
    Vec3 target = camera.eye().plus(camera.forward().times(ahead));
    if (camera.orthographic()) {
      return aimed(camera, target, camera.distance());
    }
    return ahead > 0 ? aimed(camera, target, ahead) : camera;
  }

  private static Camera aimed(Camera camera, Vec3 target, double distance) {
    return new Camera(
        target, camera.yaw(), camera.pitch(), distance, camera.angle(), camera.orthographic());
  }

  private static Vec3 across(Camera camera, double x, double y) {
    return camera.right().times(x).plus(camera.up().times(y));
  }
}
