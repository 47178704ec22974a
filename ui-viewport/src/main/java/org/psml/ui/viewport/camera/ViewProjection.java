package org.psml.ui.viewport.camera;

import java.util.List;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.LineSegment;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.ElementPicker;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.RenderOptions;
import org.psml.ui.viewport.scene.ShownScene;

/**
 * Relates the logical pixels of the view to the world.
 *
 * @param shown null while the view is empty
 */
public record ViewProjection(
    @Nullable ShownScene shown, RenderOptions options, Camera camera, double width, double height) {

  /** What is under a point of the view. */
  public ElementPicker.@Nullable Pick pick(Point2D at) {
    return shown == null
        ? null
        : ElementPicker.pick(shown.scene(), options, camera, across(at), upward(at));
  }

  /** The length that a pixel covers at a point of the world. */
  public double pixelAt(Vec3 point) {
    double ahead = camera.orthographic() ? camera.distance() : camera.project(point).z();
    return ahead * camera.spread() / height;
  }

  /** Where a point of the world is seen; null if it is behind the eye. */
  public @Nullable Point2D onScreen(Vec3 point) {
    Vec3 seen = camera.project(point);
    return seen.z() > 0 || camera.orthographic()
        ? new Point2D(width / 2 + seen.x() * height, (0.5 - seen.y()) * height)
        : null;
  }

  /** The part of a line that lies in the view, if there is any. */
  public @Nullable LineSegment visiblePart(LineSegment line) {
    LineSegment rest = line;
    List<Vec3> sides =
        List.of(camera.right(), camera.right().times(-1), camera.up(), camera.up().times(-1));
    for (int i = 0; i < sides.size() && rest != null; i++) {
      double half = camera.spread() / 2 * (i < 2 ? width / height : 1);
      Vec3 outward =
          camera.orthographic() ? sides.get(i) : sides.get(i).minus(camera.forward().times(half));
      double margin = camera.orthographic() ? half * camera.distance() : 0;
      rest = rest.below(outward, outward.dot(camera.eye()) + margin);
    }
    return rest;
  }

  public Point2D centre() {
    return new Point2D(width / 2, height / 2);
  }

  /** A point of the view, as the camera measures it. */
  public double across(Point2D at) {
    return (at.getX() - width / 2) / height;
  }

  public double upward(Point2D at) {
    return 0.5 - at.getY() / height;
  }
}
