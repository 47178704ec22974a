package org.psml.engine.drawing;

import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.NamedView;
import org.psml.engine.render.view.SectionPlane;

/**
 * What a drawing shows. Rays are always parallel, so the view from a corner is an axonometry.
 *
 * @param section the plane, whichever way it faces; null for none
 * @param scale the N of 1:N on paper; 0 for the largest usual one at which it fits on A3
 */
public record DrawingView(NamedView view, @Nullable SectionPlane section, double scale) {
  public static final DrawingView DEFAULT = new DrawingView(NamedView.CORNER, null, 0);

  /** The turn from the world to the drawing: x to the right, y up, and z toward the viewer. */
  Rotation rotation() {
    Camera camera = view.camera();
    return Rotation.ofAxes(
            snapped(camera.right()), snapped(camera.up()), snapped(camera.forward().times(-1)))
        .inverse();
  }

  private static Vec3 snapped(Vec3 axis) {
    return new Vec3(Rotation.snap(axis.x()), Rotation.snap(axis.y()), Rotation.snap(axis.z()));
  }

  public String title() {
    if (view == NamedView.CORNER) {
      return "Axonometry";
    } else if (view == NamedView.TOP) {
      return section == null ? "Roof plan" : "Plan";
    }
    return section == null ? "Elevation, " + view.word() : "Section, from the " + view.word();
  }
}
