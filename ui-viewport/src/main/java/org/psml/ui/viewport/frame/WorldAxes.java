package org.psml.ui.viewport.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.LineSegment;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.RenderRequest;
import org.psml.engine.render.shading.GroundPlane;
import org.psml.engine.render.view.Camera;

/**
 * The world's axes as one picture shows them. They are hidden by its traced distances, since a ray
 * of their own might have to wait for a mesh or an index.
 *
 * @param gridStep the side of a cell of the ground's grid; an axis is two long
 * @param unhidden for x, y and z, the stretches that no opaque solid hides; none without a grid
 */
public record WorldAxes(double gridStep, List<List<LineSegment>> unhidden) {
  private static final int PIECES = 24;

  /** How far behind the model's surface a piece still shows, in the widths of a pixel. */
  private static final double DEPTH_BIAS = 2;

  static WorldAxes in(TracedPicture picture) {
    RenderRequest request = picture.sized();
    Bounds under = request.options().groundUnder();
    double step = GroundPlane.gridStep(under != null ? under : picture.shown().bounds());
    float[] distances = picture.render().distances();
    return new WorldAxes(
        step,
        Stream.of(new Vec3(2, 0, 0), new Vec3(0, 2, 0), new Vec3(0, 0, 2))
            .map(axis -> new LineSegment(Vec3.ZERO, axis.times(step)))
            .map(axis -> unhidden(axis, request, distances))
            .toList());
  }

  private static List<LineSegment> unhidden(
      LineSegment axis, RenderRequest request, float[] distances) {
    List<LineSegment> stretches = new ArrayList<>();
    double from = 0;
    for (double piece = 0; piece <= PIECES && request.options().grid(); piece++) {
      if (piece == PIECES || isHidden(axis.at((piece + 0.5) / PIECES), request, distances)) {
        if (piece > from) {
          stretches.add(new LineSegment(axis.at(from / PIECES), axis.at(piece / PIECES)));
        }
        from = piece + 1;
      }
    }
    return List.copyOf(stretches);
  }

  /** Of a point beside the picture, the nearest pixel decides. */
  private static boolean isHidden(Vec3 point, RenderRequest request, float[] distances) {
    Camera camera = request.camera();
    Vec3 seen = camera.project(point);
    int x = within(request.width(), request.width() / 2.0 + seen.x() * request.height());
    int y = within(request.height(), (0.5 - seen.y()) * request.height());
    double distance = camera.orthographic() ? seen.z() : point.minus(camera.eye()).length();
    double pixel =
        camera.spread() / request.height() * (camera.orthographic() ? camera.distance() : distance);
    return distance > distances[y * request.width() + x] + DEPTH_BIAS * pixel;
  }

  private static int within(int pixels, double place) {
    return Math.max(0, Math.min(pixels - 1, (int) place));
  }
}
