package org.psml.ui.viewport.camera;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.ElementPicker;
import org.psml.engine.render.view.Camera;
import org.psml.ui.viewport.scene.ShownScene;

/** Moves the camera by pointer and keys, and tells clicks from drags. */
public final class Navigation {
  private static final double DEGREES_PER_PIXEL = 0.35;
  private static final double CLICK_PIXELS = 4;

  /** The share of the way to a surface that a double click walks. */
  private static final double STRIDE = 0.75;

  private final Region area;
  private final ObjectProperty<Camera> camera;
  private final BooleanProperty walking;
  private final WalkingFloor floor;
  private final Supplier<ViewProjection> projection;
  private final Consumer<Point2D> onClick;
  private Point2D pressed = Point2D.ZERO;
  private Point2D last = Point2D.ZERO;
  private boolean dragged;

  /** Where the camera was when the walk began. */
  private @Nullable Camera beforeWalk;

  public Navigation(
      Region area,
      ObjectProperty<Camera> camera,
      BooleanProperty walking,
      WalkingFloor floor,
      Supplier<ViewProjection> projection,
      Consumer<Point2D> onClick) {
    this.area = area;
    this.camera = camera;
    this.walking = walking;
    this.floor = floor;
    this.projection = projection;
    this.onClick = onClick;
    area.setOnMousePressed(this::press);
    area.setOnMouseDragged(this::drag);
    area.setOnMouseClicked(this::click);
    area.setOnScroll(this::scroll);
    area.setOnZoom(
        event -> zoom(1 / event.getZoomFactor(), new Point2D(event.getX(), event.getY())));
    area.setOnKeyPressed(this::key);
  }

  /** Stands the camera on a floor near a point, and remembers where it was. */
  public void startWalk(Vec3 interest) {
    ShownScene shown = projection.get().shown();
    beforeWalk = camera.get();
    if (shown != null && !shown.bounds().isEmpty()) {
      change(view -> WalkStart.near(interest, shown.scene(), view));
    }
    area.requestFocus();
  }

  /** Returns the camera to where it was before the walk. */
  public void endWalk() {
    if (beforeWalk != null) {
      camera.set(beforeWalk);
      beforeWalk = null;
    }
  }

  private void change(UnaryOperator<Camera> move) {
    camera.set(move.apply(camera.get()));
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
        double height = projection.get().height();
        change(view -> CameraMoves.panned(view, step.getX() / height, -step.getY() / height));
      }
    }
  }

  private void click(MouseEvent event) {
    if (dragged || event.getButton() != MouseButton.PRIMARY) {
      return;
    }
    ElementPicker.Pick hit = event.getClickCount() == 2 ? projection.get().pick(pressed) : null;
    if (hit == null) {
      onClick.accept(pressed);
    } else if (walking.get()) {
      Vec3 way = hit.point().minus(camera.get().eye()).times(STRIDE);
      change(
          view ->
              CameraMoves.moved(view, floor.allowed(view.eye(), new Vec3(way.x(), 0, way.z()))));
    } else {
      change(view -> CameraMoves.moved(view, hit.point().minus(view.target())));
    }
  }

  private void turn(double right, double down) {
    Camera view = camera.get();
    if (walking.get()) {
      camera.set(CameraMoves.turned(view, view.yaw() - right / 2, view.pitch() + down / 2));
    } else {
      Camera deep = view.orthographic() ? CameraMoves.inPerspective(view, Camera.NATURAL) : view;
      camera.set(CameraMoves.orbited(deep, view.yaw() - right, view.pitch() + down));
    }
  }

  private void scroll(ScrollEvent event) {
    if (walking.get()) {
      step(level().forward().times(event.getDeltaY() / 20));
    } else {
      zoom(Math.exp(-event.getDeltaY() / 300), new Point2D(event.getX(), event.getY()));
    }
    event.consume();
  }

  /** Closes in on the surface under the pointer, so that zooming neither stalls nor passes it. */
  private void zoom(double factor, Point2D at) {
    ViewProjection screen = projection.get();
    ElementPicker.Pick hit = screen.pick(at);
    Camera focused = hit == null ? camera.get() : CameraMoves.focusedOn(camera.get(), hit.point());
    camera.set(CameraMoves.zoomed(focused, factor, screen.across(at), screen.upward(at)));
  }

  private void step(Vec3 steps) {
    ShownScene shown = projection.get().shown();
    if (shown != null && !shown.bounds().isEmpty()) {
      Vec3 move = steps.times(shown.bounds().size().length() / 150);
      change(view -> CameraMoves.moved(view, floor.allowed(view.eye(), move)));
    }
  }

  private Camera level() {
    return CameraMoves.orbited(camera.get(), camera.get().yaw(), 0);
  }

  private void key(KeyEvent event) {
    if (event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    double pace = event.isShiftDown() ? 4 : 1;
    switch (event.getCode()) {
      case LEFT -> turn(-5 * pace, 0);
      case RIGHT -> turn(5 * pace, 0);
      case UP -> turn(0, -5 * pace);
      case DOWN -> turn(0, 5 * pace);
      case PLUS, ADD, EQUALS -> zoom(0.85, projection.get().centre());
      case MINUS, SUBTRACT -> zoom(1 / 0.85, projection.get().centre());
      case W -> step(level().forward().times(pace));
      case S -> step(level().forward().times(-pace));
      case A -> step(level().right().times(-pace));
      case D -> step(level().right().times(pace));
      case E -> step(level().up().times(pace));
      case Q -> step(level().up().times(-pace));
      case ENTER -> onClick.accept(projection.get().centre());
      default -> {
        return;
      }
    }
    event.consume();
  }
}
