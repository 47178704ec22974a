package org.psml.ui.viewport.tools;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.ElementPicker;
import org.psml.ui.viewport.camera.ViewProjection;

/** Measures between two points of the model, which snap to corners and edges. */
public final class Ruler {
  private static final double SNAP_PIXELS = 14;

  private final Group marks = new Group();
  private final Label reading = new Label();

  private final Supplier<ViewProjection> projection;
  private final List<Vec3> ends = new ArrayList<>();
  private @Nullable Vec3 hovered;

  public Ruler(Supplier<ViewProjection> projection) {
    this.projection = projection;
    marks.setManaged(false);
    marks.setMouseTransparent(true);
    reading.setId("distance");
    reading.setWrapText(true);
    reading.setText("Click a first point");
  }

  public Group marks() {
    return marks;
  }

  public Label reading() {
    return reading;
  }

  public void reset() {
    ends.clear();
    hovered = null;
    redraw();
  }

  public void hover(Point2D at) {
    hovered = snap(at);
    redraw();
  }

  public void click(Point2D at) {
    Vec3 point = snap(at);
    if (point == null || ends.size() == 2) {
      ends.clear();
    }
    if (point != null) {
      ends.add(point);
    }
    hover(at);
  }

  /** Looks round the pointer too, since a corner on the silhouette is as often missed as hit. */
  private @Nullable Vec3 snap(Point2D at) {
    ElementPicker.Pick hit = projection.get().pick(at);
    for (int i = 0; hit == null && i < 8; i++) {
      double reach = SNAP_PIXELS / 2;
      hit =
          projection
              .get()
              .pick(at.add(reach * Math.cos(i * Math.PI / 4), reach * Math.sin(i * Math.PI / 4)));
    }
    return hit == null
        ? null
        : EdgeSnap.of(
            hit,
            projection.get().options().section(),
            SNAP_PIXELS * projection.get().pixelAt(hit.point()));
  }

  public void redraw() {
    List<Vec3> points = new ArrayList<>(ends);
    if (hovered != null) {
      points.add(hovered);
    }
    List<Point2D> seen =
        points.stream().map(projection.get()::onScreen).filter(Objects::nonNull).toList();
    marks.getChildren().clear();
    if (seen.size() > 1 && seen.size() == points.size()) {
      marks
          .getChildren()
          .add(
              new Line(
                  seen.get(0).getX(), seen.get(0).getY(), seen.get(1).getX(), seen.get(1).getY()));
    }
    seen.forEach(point -> marks.getChildren().add(new Circle(point.getX(), point.getY(), 4)));
    marks.getChildren().forEach(mark -> mark.getStyleClass().add("ruler-mark"));
    reading.setText(
        points.size() > 1
            ? describe(points.get(1).minus(points.get(0)))
            : ends.isEmpty() ? "Click a first point" : "Click a second point");
  }

  private static String describe(Vec3 span) {
    double length = span.length();
    return "Distance %s    x %s    y %s    z %s"
        .formatted(
            figure(length, length),
            figure(Math.abs(span.x()), length),
            figure(Math.abs(span.y()), length),
            figure(Math.abs(span.z()), length));
  }

  /** A value, to five digits of a magnitude. */
  public static String figure(double value, double magnitude) {
    int places = magnitude > 0 ? 4 - (int) Math.floor(Math.log10(magnitude)) : 0;
    return BigDecimal.valueOf(value)
        .setScale(Math.max(0, places), RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
