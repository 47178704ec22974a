package org.psml.engine.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.LineSegment;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Colour;
import org.psml.engine.render.ProgressiveRender;
import org.psml.engine.render.RenderRequest;
import org.psml.engine.render.StillPicture;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.SectionPlane;

/**
 * Paints an analysis's surfaces, points and lines over a traced picture. JavaFX would need a node
 * for each, and could not hide them behind the model.
 */
public final class OverlayPainter {
  /** How far behind the model's surface something still shows, in the widths of a pixel. */
  private static final double DEPTH_BIAS = 4;

  /** Of a larger cloud an even sample is painted, since more dots would only cover each other. */
  private static final int POINTS_FOR_A_PIXEL = 1;

  private final int[] argb;
  private final int width;
  private final int height;
  private final double pixelRatio;
  private final Camera camera;
  private final Vec3 eye;
  private final Vec3 right;
  private final Vec3 up;
  private final Vec3 forward;
  private final List<SectionPlane> limits;

  /** The length that a pixel covers at a depth of 1; for parallel rays, at any depth. */
  private final double pixelSize;

  /** For each pixel, the greatest depth at which something is seen. */
  private final float[] depths;

  private OverlayPainter(RenderRequest request, float[] distances, int[] argb) {
    this.argb = argb;
    width = request.width();
    height = request.height();
    pixelRatio = request.pixelRatio();
    camera = request.camera();
    eye = camera.eye();
    right = camera.right();
    up = camera.up();
    forward = camera.forward();
    limits = limits(request.options().section());
    pixelSize = camera.spread() / height * (camera.orthographic() ? camera.distance() : 1);
    depths = new float[distances.length];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        double across = (x + 0.5 - width / 2.0) * pixelSize;
        double down = (y + 0.5 - height / 2.0) * pixelSize;
        double slant = camera.orthographic() ? 1 : Math.sqrt(1 + across * across + down * down);
        double depth = distances[y * width + x] / slant;
        depths[y * width + x] = (float) (depth + DEPTH_BIAS * pixelAt(depth));
      }
    }
  }

  /** Paints into the pixels of a request, given the distance to the model along each one's ray. */
  public static void paint(
      ViewOverlay overlay, RenderRequest request, float[] distances, int[] argb) {
    if (!overlay.hasPaint()) {
      return;
    }
    OverlayPainter painter = new OverlayPainter(request, distances, argb);
    overlay.surfaces().forEach(surface -> painter.triangles(surface.vertices()));
    overlay.points().forEach(painter::points);
    overlay.lines().forEach(painter::line);
  }

  /** A finished picture with an overlay, whose labels are left out. */
  public static int[] still(
      ViewOverlay overlay,
      RenderRequest request,
      Cancellation cancellation,
      DoubleConsumer progress) {
    int[] argb = StillPicture.render(request, cancellation, progress);
    if (overlay.hasPaint()) {
      ProgressiveRender draft = new ProgressiveRender(request);
      draft.nextPass(cancellation);
      paint(overlay, request, draft.distances(), argb);
    }
    return argb;
  }

  private double pixelAt(double depth) {
    return camera.orthographic() ? pixelSize : pixelSize * depth;
  }

  /** The column and the row of a point, with its depth as z. */
  private Vec3 project(Vec3 point) {
    Vec3 offset = point.minus(eye);
    double depth = offset.dot(forward);
    double size = pixelAt(depth);
    return new Vec3(
        width / 2.0 + offset.dot(right) / size, height / 2.0 - offset.dot(up) / size, depth);
  }

  /** The planes, each as a section, beyond which nothing is painted. */
  private List<SectionPlane> limits(@Nullable SectionPlane section) {
    List<SectionPlane> planes = new ArrayList<>();
    if (section != null) {
      planes.add(section);
    }
    if (!camera.orthographic()) {
      planes.add(new SectionPlane(forward.times(-1), -forward.dot(eye) - camera.distance() / 1000));
    }
    return planes;
  }

  private void points(ViewOverlay.Points points) {
    ViewOverlay.Vertices vertices = points.vertices();
    int side = (int) Math.max(1, Math.round(points.size() * pixelRatio));
    int stride = 1 + vertices.count() / (POINTS_FOR_A_PIXEL * argb.length);
    for (int i = 0; i < vertices.count(); i += stride) {
      Vec3 point = vertices.point(i);
      Vec3 seen = project(point);
      boolean inside = seen.x() >= 0 && seen.x() < width && seen.y() >= 0 && seen.y() < height;
      for (int k = 0; inside && k < limits.size(); k++) {
        inside = limits.get(k).height(point) <= 0;
      }
      int pixel = width * (int) seen.y() + (int) seen.x();
      if (inside && seen.z() <= depths[pixel]) {
        depths[pixel] = (float) seen.z();
        square(seen.x(), seen.y(), side, vertices.colours()[i]);
      }
    }
  }

  private void square(double x, double y, int side, int colour) {
    int left = (int) Math.round(x - side / 2.0);
    int top = (int) Math.round(y - side / 2.0);
    for (int row = Math.max(0, top); row < Math.min(height, top + side); row++) {
      for (int column = Math.max(0, left); column < Math.min(width, left + side); column++) {
        argb[row * width + column] = 0xFF000000 | colour;
      }
    }
  }

  /** A corner of a surface, with its red, green and blue from 0 to 255. */
  private record Corner(Vec3 at, Vec3 colour) {}

  private void triangles(ViewOverlay.Vertices vertices) {
    for (int first = 0; first + 2 < vertices.count(); first += 3) {
      List<Corner> polygon = new ArrayList<>(3);
      for (int i = first; i < first + 3; i++) {
        int rgb = vertices.colours()[i];
        polygon.add(
            new Corner(
                vertices.point(i), new Vec3((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255)));
      }
      for (SectionPlane limit : limits) {
        polygon = clipped(polygon, limit);
      }
      for (int i = 2; i < polygon.size(); i++) {
        fill(polygon.get(0), polygon.get(i - 1), polygon.get(i));
      }
    }
  }

  private static List<Corner> clipped(List<Corner> polygon, SectionPlane plane) {
    List<Corner> rest = new ArrayList<>(4);
    for (int i = 0; i < polygon.size(); i++) {
      Corner from = polygon.get(i);
      Corner to = polygon.get((i + 1) % polygon.size());
      double start = plane.height(from.at());
      double end = plane.height(to.at());
      if (start <= 0) {
        rest.add(from);
      }
      if (start <= 0 != end <= 0) {
        double share = start / (start - end);
        rest.add(
            new Corner(
                new LineSegment(from.at(), to.at()).at(share),
                new LineSegment(from.colour(), to.colour()).at(share)));
      }
    }
    return rest;
  }

  /**
   * In perspective, barycentric weights on the screen are divided by depth to be those in space.
   */
  private void fill(Corner first, Corner second, Corner third) {
    Vec3 a = project(first.at());
    Vec3 b = project(second.at());
    Vec3 c = project(third.at());
    double area = cross(a, b, c.x(), c.y());
    int left = (int) Math.max(0, Math.min(a.x(), Math.min(b.x(), c.x())));
    int top = (int) Math.max(0, Math.min(a.y(), Math.min(b.y(), c.y())));
    double lastX = Math.min(width - 1, Math.max(a.x(), Math.max(b.x(), c.x())));
    double lastY = Math.min(height - 1, Math.max(a.y(), Math.max(b.y(), c.y())));
    boolean parallel = camera.orthographic();
    for (int y = top; area != 0 && y <= lastY; y++) {
      for (int x = left; x <= lastX; x++) {
        double ofA = cross(b, c, x + 0.5, y + 0.5) / area / (parallel ? 1 : a.z());
        double ofB = cross(c, a, x + 0.5, y + 0.5) / area / (parallel ? 1 : b.z());
        double ofC = cross(a, b, x + 0.5, y + 0.5) / area / (parallel ? 1 : c.z());
        double sum = ofA + ofB + ofC;
        double depth = (ofA * a.z() + ofB * b.z() + ofC * c.z()) / sum;
        if (ofA >= 0 && ofB >= 0 && ofC >= 0 && depth <= depths[y * width + x]) {
          depths[y * width + x] = (float) depth;
          Vec3 colour =
              first
                  .colour()
                  .times(ofA / sum)
                  .plus(second.colour().times(ofB / sum))
                  .plus(third.colour().times(ofC / sum));
          // A little of the picture stays, so that shadows still tell where the surface lies.
          blend(
              y * width + x,
              ((int) colour.x() << 16) | ((int) colour.y() << 8) | (int) colour.z(),
              0.8);
        }
      }
    }
  }

  private static double cross(Vec3 from, Vec3 to, double x, double y) {
    return (to.x() - from.x()) * (y - from.y()) - (to.y() - from.y()) * (x - from.x());
  }

  private void line(ViewOverlay.Line line) {
    int rgb = line.colour().packed();
    for (int i = 1; i < line.points().size(); i++) {
      LineSegment piece = new LineSegment(line.points().get(i - 1), line.points().get(i));
      for (int k = 0; piece != null && k < limits.size(); k++) {
        piece = piece.below(limits.get(k).normal(), limits.get(k).offset());
      }
      if (piece != null) {
        stroke(project(piece.from()), project(piece.to()), line, rgb);
      }
    }
  }

  /** Each pixel is covered by how far its middle is from the line, which smooths the edges. */
  private void stroke(Vec3 from, Vec3 to, ViewOverlay.Line line, int rgb) {
    double radius = line.width() * pixelRatio / 2;
    double reach = radius + 1;
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double squared = Math.max(1e-12, dx * dx + dy * dy);
    double halfRun = reach * Math.sqrt(squared) / Math.abs(dy);
    double lastY = Math.min(height - 1, Math.max(from.y(), to.y()) + reach);
    for (int y = (int) Math.max(0, Math.min(from.y(), to.y()) - reach); y <= lastY; y++) {
      double down = y + 0.5 - from.y();
      double firstX = Math.max(0, Math.min(from.x(), to.x()) - reach);
      double lastX = Math.min(width - 1, Math.max(from.x(), to.x()) + reach);
      if (Math.abs(dy) > 1) {
        firstX = Math.max(firstX, from.x() + dx * down / dy - halfRun);
        lastX = Math.min(lastX, from.x() + dx * down / dy + halfRun);
      }
      for (int x = (int) firstX; x <= lastX; x++) {
        double across = x + 0.5 - from.x();
        double share = Math.max(0, Math.min(1, (across * dx + down * dy) / squared));
        double offX = across - share * dx;
        double offY = down - share * dy;
        double cover = radius + 0.5 - Math.sqrt(offX * offX + offY * offY);
        if (cover > 0
            && (line.showsThrough() || depthAt(from, to, share) <= depths[y * width + x])) {
          blend(y * width + x, rgb, Math.min(1, cover));
        }
      }
    }
  }

  private double depthAt(Vec3 from, Vec3 to, double share) {
    return camera.orthographic()
        ? from.z() + share * (to.z() - from.z())
        : 1 / ((1 - share) / from.z() + share / to.z());
  }

  private void blend(int pixel, int rgb, double share) {
    argb[pixel] = Colour.mix(argb[pixel], rgb, (int) (256 * share));
  }
}
