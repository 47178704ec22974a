package org.psml.engine.render.view;

import org.psml.engine.geometry.math.Vec3;

/**
 * Where the light comes from.
 *
 * @param azimuth measured as a camera's yaw is
 * @param elevation above the horizon
 * @param followsCamera whether the azimuth counts from the camera's yaw, so that every side of a
 *     model is seen well lit
 */
public record Sun(double azimuth, double elevation, boolean followsCamera) {
  /** From above the viewer's left shoulder. */
  public static final Sun DEFAULT = new Sun(-58, 40, true);

  /** The light that a camera has now, fixed in the world. */
  public Sun fixedFor(Camera camera) {
    return followsCamera ? new Sun(azimuth + camera.yaw(), elevation, false) : this;
  }

  /** The unit vector toward the sun. */
  public Vec3 direction(Camera camera) {
    return Camera.direction(fixedFor(camera).azimuth, elevation);
  }
}
