package org.psml.app.studio.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Moves the keyboard from pane to pane, and outlines the pane that it was moved to. */
public final class PaneFocus {
  private static final PseudoClass BY_KEYBOARD = PseudoClass.getPseudoClass("by-keyboard");
  private static final PseudoClass PANE_FOCUSED = PseudoClass.getPseudoClass("pane-focused");

  private List<Node> panes = List.of();

  PaneFocus() {}

  /** A pane with an outline that shows while it has the keyboard. */
  Region framed(Node pane) {
    Region outline = new Region();
    outline.getStyleClass().add("outline");
    outline.setMouseTransparent(true);
    StackPane frame = new StackPane(pane, outline);
    frame.getStyleClass().add("pane-frame");
    frame.setMinSize(0, 0);
    markWhileFocused(frame, outline);
    if (pane instanceof Region region) {
      region.setMinSize(0, 0);
    }
    return frame;
  }

  /** With {@code :focus-within}, JavaFX would style all of a pane anew whenever it is clicked. */
  static void markWhileFocused(Node pane, Node mark) {
    pane.focusWithinProperty()
        .addListener((unused, was, now) -> mark.pseudoClassStateChanged(PANE_FOCUSED, now));
  }

  void setOrder(List<Node> order) {
    panes = order;
  }

  /** Shows the outline from the first key that moves the focus until the next click. */
  public void install(Scene scene) {
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          Node before = scene.getFocusOwner();
          if (event.getCode() == KeyCode.TAB && before != null && !isCode(before)) {
            scene.getRoot().pseudoClassStateChanged(BY_KEYBOARD, true);
          }
        });
    scene.addEventFilter(
        MouseEvent.MOUSE_PRESSED,
        event -> scene.getRoot().pseudoClassStateChanged(BY_KEYBOARD, false));
  }

  private static boolean isCode(Node node) {
    return node.getStyleClass().contains("code-area");
  }

  /** Gives the keyboard to the next pane in sight, or with -1 to the one before. */
  public void move(int direction) {
    Scene scene = panes.get(0).getScene();
    int here = direction > 0 ? -1 : 0;
    for (int i = 0; i < panes.size(); i++) {
      here = holds(panes.get(i), scene.getFocusOwner()) ? i : here;
    }
    for (int step = 1; step <= panes.size(); step++) {
      if (enter(panes.get(Math.floorMod(here + step * direction, panes.size())))) {
        scene.getRoot().pseudoClassStateChanged(BY_KEYBOARD, true);
        return;
      }
    }
  }

  /** If the keyboard is in a pane that was hidden, gives it to the first of some that is not. */
  void rescue(List<Node> refuges) {
    Scene scene = refuges.get(0).getScene();
    Node owner = scene == null ? null : scene.getFocusOwner();
    if (owner != null) {
      Platform.runLater(
          () -> {
            if (!isInSight(owner)) {
              refuges.stream().filter(PaneFocus::isInSight).findFirst().ifPresent(this::enter);
            }
          });
    }
  }

  /** Gives the keyboard to a pane's main control; false if it has none in sight. */
  public boolean enter(Node pane) {
    Parent root = pane.getScene().getRoot();
    root.applyCss();
    root.layout();
    List<Node> stops =
        isInSight(pane)
            ? focusable(pane instanceof Dock dock ? dock.content() : pane).toList()
            : List.of();
    Optional<Node> main =
        stops.stream()
            .filter(PaneFocus::isCode)
            .findFirst()
            .or(() -> stops.stream().filter(node -> !isAccessory(node)).findFirst())
            .or(() -> stops.stream().findFirst());
    main.ifPresent(Node::requestFocus);
    return main.isPresent();
  }

  private static boolean isAccessory(Node node) {
    return node instanceof ButtonBase || node instanceof TabPane;
  }

  private static Stream<Node> focusable(Node node) {
    if (!node.isVisible() || node.isDisabled()) {
      return Stream.of();
    }
    Stream<Node> inside =
        node instanceof Parent parent && !isCode(node)
            ? parent.getChildrenUnmodifiable().stream().flatMap(PaneFocus::focusable)
            : Stream.of();
    return node.isFocusTraversable() ? Stream.concat(Stream.of(node), inside) : inside;
  }

  private static boolean isInSight(@Nullable Node node) {
    return node == null || (node.isVisible() && isInSight(node.getParent()));
  }

  private static boolean holds(Node pane, @Nullable Node node) {
    return node != null && (node.equals(pane) || holds(pane, node.getParent()));
  }
}
