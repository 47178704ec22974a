package org.psml.engine.render.view;

import java.util.Locale;
import org.psml.engine.geometry.math.Vec3;

/** The standard views. All but {@link #CORNER} are orthographic. */
public enum NamedView {
  FRONT(0, 0),
  BACK(180, 0),
  LEFT(-90, 0),
  RIGHT(90, 0),
  TOP(0, 90),
  CORNER(28, 22);

  private final double yaw;
  private final double pitch;

  NamedView(double yaw, double pitch) {
    this.yaw = yaw;
    this.pitch = pitch;
  }

  /** A camera on this side of the origin, yet to be fitted to a model. */
  public Camera camera() {
    return new Camera(Vec3.ZERO, yaw, pitch, 4, Camera.NATURAL, this != CORNER);
  }

  /** The name on the command line. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
