package org.psml.ui.viewport;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/** Moves the camera by pointer and keys, and tells clicks from drags. */
final class Navigation {
  private static final double DEGREES_PER_PIXEL = 0.35;
  private static final double CLICK_PIXELS = 4;

  /** The share of the way to a surface that a double click walks. */
  private static final double STRIDE = 0.75;

  final ObjectProperty<Vantage> vantage = new SimpleObjectProperty<>(Vantage.START);

  private final Region area;
  private final BooleanProperty walking;
  private final Supplier<@Nullable Drawing> drawing;
  private Point2D pressed = Point2D.ZERO;
  private Point2D last = Point2D.ZERO;
  private boolean dragged;

  Navigation(
      Region area,
      BooleanProperty walking,
      Supplier<@Nullable Drawing> drawing,
      Consumer<Point2D> onClick) {
    this.area = area;
    this.walking = walking;
    this.drawing = drawing;
    area.setOnMousePressed(this::press);
    area.setOnMouseDragged(this::drag);
    area.setOnMouseClicked(event -> click(event, onClick));
    area.setOnScroll(this::scroll);
    area.setOnZoom(
        event -> zoom(1 / event.getZoomFactor(), new Point2D(event.getX(), event.getY())));
    area.setOnKeyPressed(this::key);
    walking.addListener(
        (unused, was, now) -> change(view -> view.withAngle(now ? Vantage.WIDE : Vantage.NATURAL)));
  }

  void change(UnaryOperator<Vantage> move) {
    vantage.set(move.apply(vantage.get()));
  }

  void fit(Bounds box) {
    if (!box.isEmpty()) {
      change(view -> view.fitting(box, Math.max(1, area.getWidth()) / height()));
    }
  }

  /** What is under a point of the area. */
  Picker.@Nullable Hit pick(Point2D at) {
    Drawing shown = drawing.get();
    return shown == null ? null : Picker.pick(shown, vantage.get().ray(across(at), upward(at)));
  }

  /** The length that a pixel covers at a point of the world. */
  double pixelAt(Vec3 point) {
    return vantage.get().project(point).z() * vantage.get().spread() / height();
  }

  /** Where in the area a point of the world is seen; null if it is behind the eye. */
  @Nullable Point2D onScreen(Vec3 point) {
    Vec3 seen = vantage.get().project(point);
    return seen.z() > 0
        ? new Point2D(area.getWidth() / 2 + seen.x() * height(), (0.5 - seen.y()) * height())
        : null;
  }

  private void press(MouseEvent event) {
    area.requestFocus();
    pressed = new Point2D(event.getX(), event.getY());
    last = pressed;
    dragged = false;
  }

  private void drag(MouseEvent event) {
    Point2D at = new Point2D(event.getX(), event.getY());
    dragged |= at.distance(pressed) > CLICK_PIXELS;
    if (dragged) {
      Point2D step = at.subtract(last);
      last = at;
      if (event.isPrimaryButtonDown() && !event.isShiftDown()) {
        turn(step.getX() * DEGREES_PER_PIXEL, step.getY() * DEGREES_PER_PIXEL);
      } else {
        change(view -> view.panned(step.getX() / height(), -step.getY() / height()));
      }
    }
  }

  private void click(MouseEvent event, Consumer<Point2D> onClick) {
    if (dragged || event.getButton() != MouseButton.PRIMARY) {
      return;
    }
    Picker.Hit hit = event.getClickCount() == 2 ? pick(pressed) : null;
    if (hit != null && walking.get()) {
      change(view -> view.moved(hit.point().minus(view.eye()).times(STRIDE)));
    } else if (hit != null) {
      change(view -> view.moved(hit.point().minus(view.target())));
    } else {
      onClick.accept(pressed);
    }
  }

  private void turn(double right, double down) {
    if (walking.get()) {
      change(view -> view.looking(view.yaw() - right / 2, view.pitch() + down / 2));
    } else {
      change(view -> view.withAngle(Vantage.NATURAL).from(view.yaw() - right, view.pitch() + down));
    }
  }

  private void scroll(ScrollEvent event) {
    if (walking.get()) {
      walk(vantage.get().forward().times(event.getDeltaY() / 20));
    } else {
      zoom(Math.exp(-event.getDeltaY() / 300), new Point2D(event.getX(), event.getY()));
    }
    event.consume();
  }

  /** Closes in on the surface under the pointer, so that zooming neither stalls nor passes it. */
  private void zoom(double factor, Point2D at) {
    Picker.Hit hit = pick(at);
    change(
        view ->
            (hit == null ? view : view.focusedOn(hit.point()))
                .zoomed(factor, across(at), upward(at)));
  }

  private void walk(Vec3 steps) {
    Drawing shown = drawing.get();
    if (shown != null && !shown.bounds().isEmpty()) {
      change(view -> view.moved(steps.times(shown.bounds().size().length() / 150)));
    }
  }

  private void key(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    Vantage level = vantage.get().from(vantage.get().yaw(), 0);
    double pace = event.isShiftDown() ? 4 : 1;
    Point2D centre = new Point2D(area.getWidth() / 2, height() / 2);
    switch (event.getCode()) {
      case LEFT -> turn(-5 * pace, 0);
      case RIGHT -> turn(5 * pace, 0);
      case UP -> turn(0, -5 * pace);
      case DOWN -> turn(0, 5 * pace);
      case PLUS, ADD, EQUALS -> zoom(0.85, centre);
      case MINUS, SUBTRACT -> zoom(1 / 0.85, centre);
      case W -> walk(level.forward().times(pace));
      case S -> walk(level.forward().times(-pace));
      case A -> walk(level.right().times(-pace));
      case D -> walk(level.right().times(pace));
      case E -> walk(level.up().times(pace));
      case Q -> walk(level.up().times(-pace));
      default -> {
        return;
      }
    }
    event.consume();
  }

  private double across(Point2D at) {
    return (at.getX() - area.getWidth() / 2) / height();
  }

  private double upward(Point2D at) {
    return 0.5 - at.getY() / height();
  }

  private double height() {
    return Math.max(1, area.getHeight());
  }
}
