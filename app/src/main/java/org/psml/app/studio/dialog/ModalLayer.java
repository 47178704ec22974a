package org.psml.app.studio.dialog;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.event.Event;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** Shows cards on top of the window's content, which takes no input until they are closed. */
public final class ModalLayer {
  private final StackPane root;
  private final BooleanBinding inUse;

  private ModalLayer(StackPane root) {
    this.root = root;
    inUse = Bindings.size(root.getChildren()).greaterThan(1);
    root.addEventFilter(KeyEvent.ANY, this::keepKeysOnTop);
  }

  /** The one overlay of a scene, whose root is a stack with the content as its only child. */
  public static ModalLayer of(Scene scene) {
    return (ModalLayer)
        scene
            .getProperties()
            .computeIfAbsent(
                ModalLayer.class, unused -> new ModalLayer((StackPane) scene.getRoot()));
  }

  /** True while a card is shown. */
  public BooleanBinding inUse() {
    return inUse;
  }

  /**
   * Shows a card, and returns what closes it and gives the keyboard back.
   *
   * @param stops the controls that Tab goes through, beginning with the one that has the keyboard
   * @param onDismissed runs on Escape, or a click beside the card
   */
  public Runnable open(Region card, List<? extends Node> stops, Runnable onDismissed) {
    Node before = root.getScene().getFocusOwner();
    StackPane layer = new StackPane(card);
    layer.getStyleClass().add("overlay");
    layer.setAlignment(Pos.TOP_CENTER);
    layer.setMinSize(0, 0);
    layer.setUserData(stops.get(0));
    card.getStyleClass().add("overlay-card");
    card.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    layer.setOnMouseClicked(
        event -> {
          if (layer.equals(event.getTarget())) {
            onDismissed.run();
          }
        });
    layer.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            onDismissed.run();
          } else if (event.getCode() == KeyCode.TAB) {
            event.consume();
            int here = stops.indexOf(root.getScene().getFocusOwner());
            int next = Math.floorMod(here + (event.isShiftDown() ? -1 : 1), stops.size());
            stops.get(next).requestFocus();
          }
        });
    // What is left over would reach the shortcuts of the menus.
    layer.addEventHandler(KeyEvent.ANY, Event::consume);
    root.getChildren().add(layer);
    layer.applyCss();
    stops.get(0).requestFocus();
    return () -> {
      if (root.getChildren().remove(layer) && before != null) {
        before.requestFocus();
      }
    };
  }

  /** Work that ends behind a card may take the focus; the card gets it back at the next key. */
  private void keepKeysOnTop(KeyEvent event) {
    Node top = root.getChildren().get(root.getChildren().size() - 1);
    if (inUse.get()
        && !top.isFocusWithin()
        && root.getScene().getWindow().isFocused()
        && top.getUserData() instanceof Node first) {
      event.consume();
      first.requestFocus();
    }
  }
}
