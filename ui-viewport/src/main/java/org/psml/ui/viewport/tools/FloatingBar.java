package org.psml.ui.viewport.tools;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Makes the bars that float over the view, and their controls. */
public final class FloatingBar {
  private FloatingBar() {}

  /** A bar that shows while something holds. */
  public static HBox of(ObservableBooleanValue shown, Node... contents) {
    HBox bar = new HBox(contents);
    for (Node node : contents) {
      if (contents.length > 1 && node instanceof Labeled caption) {
        caption.setMinWidth(Region.USE_PREF_SIZE);
      }
    }
    bar.getStyleClass().add("floating");
    bar.visibleProperty().bind(shown);
    bar.managedProperty().bind(shown);
    return bar;
  }

  /** A slider that takes the room that its bar has left. */
  static Slider slider(double min, double max, String id, String name) {
    Slider slider = new Slider(min, max, max);
    slider.setId(id);
    slider.setAccessibleText(name);
    slider.getStyleClass().add(Styles.SMALL);
    HBox.setHgrow(slider, Priority.ALWAYS);
    return slider;
  }
}
