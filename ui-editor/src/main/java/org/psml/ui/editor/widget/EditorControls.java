package org.psml.ui.editor.widget;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Makes the small controls of the editor's bars. Each has a name for screen readers. */
public final class EditorControls {
  private EditorControls() {}

  public static TextField field(String id, String name) {
    TextField field = new TextField();
    field.setId(id);
    field.setPromptText(name);
    field.setAccessibleText(name);
    field.setPrefColumnCount(4);
    HBox.setHgrow(field, Priority.ALWAYS);
    return field;
  }

  public static Button button(String title, String name, Runnable action) {
    Button button = named(new Button(title), name);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** A button that shows only a sign. */
  public static Button symbolButton(String sign, String name, Runnable action) {
    Button button = button(sign, name, action);
    button.getStyleClass().add("sign");
    return button;
  }

  public static ToggleButton toggle(String sign, String name) {
    ToggleButton toggle = named(new ToggleButton(sign), name);
    toggle.getStyleClass().add("sign");
    return toggle;
  }

  /** A label that wraps, and takes no room while it is empty. */
  public static Label wrappingLabel() {
    Label note = new Label("");
    note.setWrapText(true);
    note.setMnemonicParsing(false);
    note.setMinHeight(Region.USE_PREF_SIZE);
    showWhile(note, note.textProperty().isNotEmpty());
    return note;
  }

  public static void showWhile(Node node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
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

  public static void onEscape(Node node, Runnable action) {
    node.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            action.run();
            event.consume();
          }
        });
  }

  private static <T extends ButtonBase> T named(T button, String name) {
    button.setAccessibleText(name);
    button.setTooltip(new Tooltip(name));
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }
}
