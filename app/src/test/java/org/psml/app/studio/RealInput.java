package org.psml.app.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psml.app.studio.UiThread.act;
import static org.psml.app.studio.UiThread.eventually;
import static org.psml.app.studio.UiThread.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javafx.collections.ListChangeListener;
import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.robot.Robot;
import javafx.stage.Screen;
import javafx.stage.Window;

/**
 * Keys and pointer that go through the window system, as a user's do. Each call returns when its
 * event has come back and been handled, however long the window manager takes over it.
 */
final class RealInput implements AutoCloseable {
  private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";
  private static final String UNSHIFTED = "`1234567890-=[]\\;',./";

  private final Robot robot = read(Robot::new);
  private final List<Event> arrived = new ArrayList<>();
  private final ListChangeListener<Window> tap = change -> Window.getWindows().forEach(this::tap);

  private Point2D reported;

  RealInput() {
    act(() -> Window.getWindows().addListener(tap));
  }

  private void tap(Window window) {
    if (window.getProperties().put(this, true) == null) {
      EventDispatcher inner = window.getEventDispatcher();
      window.setEventDispatcher(
          (event, tail) -> {
            if (event instanceof InputEvent) {
              arrived.add(event);
            }
            if (event instanceof MouseEvent mouse) {
              reported = new Point2D(mouse.getScreenX(), mouse.getScreenY());
            }
            return inner.dispatchEvent(event, tail);
          });
    }
  }

  private void send(Runnable input, Predicate<Event> echo) {
    act(
        () -> {
          arrived.clear();
          input.run();
        });
    eventually(() -> assertThat(arrived.stream().anyMatch(echo)).as("the input arrived").isTrue());
  }

  /** Presses some keys together, such as CONTROL and S. */
  void press(KeyCode... keys) {
    send(
        () -> strike(keys),
        event ->
            event instanceof KeyEvent key
                && key.getEventType() == KeyEvent.KEY_RELEASED
                && key.getCode() == keys[0]);
  }

  /** Presses keys whose release may go to a window that is not JavaFX's, and so does not wait. */
  void pressForAnotherWindow(KeyCode... keys) {
    act(() -> strike(keys));
  }

  private void strike(KeyCode... keys) {
    List.of(keys).forEach(robot::keyPress);
    for (int i = keys.length - 1; i >= 0; i--) {
      robot.keyRelease(keys[i]);
    }
  }

  /** Types ASCII text, as on a keyboard of the United States. */
  void type(String text) {
    for (int i = 0; i < text.length(); i++) {
      char wanted = text.charAt(i);
      int symbol = SHIFTED.indexOf(wanted);
      char plain = symbol >= 0 ? UNSHIFTED.charAt(symbol) : Character.toUpperCase(wanted);
      KeyCode key = plain == '\'' ? KeyCode.QUOTE : keyOf(plain);
      if (symbol >= 0 || Character.isUpperCase(wanted)) {
        press(KeyCode.SHIFT, key);
      } else {
        press(key);
      }
    }
  }

  private static KeyCode keyOf(char plain) {
    return List.of(KeyCode.values()).stream()
        .filter(key -> key.getCode() == plain)
        .findFirst()
        .orElseThrow();
  }

  /**
   * Moves to the middle of a node, wherever layout puts it, until the node is under the pointer.
   */
  void moveTo(Node node) {
    int[] tries = {0};
    eventually(
        () -> {
          assertThat(node.getScene()).as("the scene of %s", node).isNotNull();
          node.getScene().getRoot().applyCss();
          node.getScene().getRoot().layout();
          Bounds box = node.localToScreen(node.getLayoutBounds());
          Point2D middle = new Point2D(box.getCenterX(), box.getCenterY());
          boolean there = node.isHover() && robot.getMousePosition().distance(middle) < 3;
          if (!there) {
            // A move to where the pointer is already sends no event.
            robot.mouseMove(middle.add(tries[0]++ % 2, 0));
          }
          assertThat(there).as("the pointer is on %s", node).isTrue();
        });
  }

  /** GTK drops a move that comes before the last one was read, so this moves until one arrives. */
  void moveTo(Point2D point) {
    Point2D pixel = new Point2D(Math.rint(point.getX()), Math.rint(point.getY()));
    eventually(
        () -> {
          boolean isThere = robot.getMousePosition().equals(pixel);
          if (!isThere || !pixel.equals(reported)) {
            robot.mouseMove(isThere ? pixel.add(1, 0) : pixel);
            throw new AssertionError("The pointer is at " + reported + ", and not at " + pixel);
          }
        });
  }

  void click(Node node) {
    moveTo(node);
    click(MouseButton.PRIMARY);
  }

  void click(Point2D point) {
    moveTo(point);
    click(MouseButton.PRIMARY);
  }

  void rightClick(Node node) {
    moveTo(node);
    click(MouseButton.SECONDARY);
  }

  private void click(MouseButton button) {
    send(
        () -> robot.mouseClick(button), event -> event.getEventType() == MouseEvent.MOUSE_RELEASED);
  }

  /** Drags from the middle of a node, in four steps that stay on the screen. */
  void drag(Node node, double across, double down) {
    drag(node, across, down, () -> {});
  }

  /** The same, with something done before the button is let go. */
  void drag(Node node, double across, double down, Runnable whileHeld) {
    moveTo(node);
    Point2D start = read(robot::getMousePosition);
    double right = read(() -> Screen.getPrimary().getBounds().getMaxX()) - 2;
    send(
        () -> robot.mousePress(MouseButton.PRIMARY),
        event -> event.getEventType() == MouseEvent.MOUSE_PRESSED);
    try {
      for (int step = 1; step <= 4; step++) {
        Point2D next = start.add(across * step / 4, down * step / 4);
        moveTo(new Point2D(Math.max(0, Math.min(right, next.getX())), next.getY()));
      }
      whileHeld.run();
    } finally {
      send(
          () -> robot.mouseRelease(MouseButton.PRIMARY),
          event -> event.getEventType() == MouseEvent.MOUSE_RELEASED);
    }
  }

  void scroll(Node node, int notches) {
    moveTo(node);
    send(() -> robot.mouseWheel(notches), event -> event instanceof ScrollEvent);
  }

  @Override
  public void close() {
    act(() -> Window.getWindows().removeListener(tap));
  }
}
