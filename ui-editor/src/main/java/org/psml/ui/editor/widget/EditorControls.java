package org.psml.ui.editor.widget;

import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.psml.ui.common.Widgets;

/** The controls that only the editor's bars have. */
public final class EditorControls {
  private EditorControls() {}

  /** A button that shows only a sign. */
  public static Button symbolButton(String sign, String name, Runnable action) {
    Button button = Widgets.button(sign, name, action);
    button.getStyleClass().add("sign");
    return button;
  }

  public static ToggleButton toggle(String sign, String name) {
    ToggleButton toggle = Widgets.described(new ToggleButton(sign), name);
    toggle.getStyleClass().add("sign");
    return toggle;
  }

  /** A question above the code, with its answers. */
  public static VBox banner(Label question, Control... answers) {
    question.setMinWidth(0);
    FlowPane row = new FlowPane(6, 6, answers);
    row.setMinHeight(Region.USE_PREF_SIZE);
    VBox banner = new VBox(question, row);
    banner.setMinHeight(Region.USE_PREF_SIZE);
    banner.getStyleClass().add("banner");
    return banner;
  }
}
