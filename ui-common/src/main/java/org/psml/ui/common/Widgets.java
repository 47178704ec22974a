package org.psml.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes small controls. A control's name is its tooltip, and what a screen reader says. */
public final class Widgets {
  private Widgets() {}

  /** Gives a button its name, and keeps its title from being cut short. */
  public static <T extends ButtonBase> T described(T button, String name) {
    button.setTooltip(new Tooltip(name));
    button.setAccessibleText(name);
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }

  /** Makes a button flat, with only an icon. Its style class is {@code icon-only}. */
  public static <T extends ButtonBase> T icon(T button, Ikon icon, String name) {
    button.setGraphic(new FontIcon(icon));
    button.getStyleClass().addAll(Styles.FLAT, "icon-only");
    return described(button, name);
  }

  public static Button button(Ikon icon, String name, Runnable action) {
    Button button = icon(new Button(), icon, name);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static Button button(String title, String name, Runnable action) {
    Button button = described(new Button(title), name);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static ToggleButton toggle(BooleanProperty option, Ikon icon, String name) {
    ToggleButton button = icon(new ToggleButton(), icon, name);
    button.selectedProperty().bindBidirectional(option);
    return button;
  }

  /** A text field that shows its name while it is empty, and takes the spare width of its row. */
  public static TextField field(String id, String name) {
    TextField field = named(new TextField(), id, name);
    field.setPromptText(name);
    field.setPrefColumnCount(4);
    return wide(field);
  }

  public static Label label(String text, String styleClass) {
    Label label = new Label(text);
    label.setMnemonicParsing(false);
    label.getStyleClass().add(styleClass);
    return label;
  }

  /** A label that is never cut short. */
  public static Label fixedLabel(String text, String styleClass) {
    Label label = label(text, styleClass);
    label.setMinWidth(Region.USE_PREF_SIZE);
    return label;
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

  /** A message of the engine, which starts in lower case, as the window shows it. */
  public static String sentence(String message) {
    return message.isEmpty() ? "" : Character.toUpperCase(message.charAt(0)) + message.substring(1);
  }

  public static <T extends Node> T named(T node, String id, String name) {
    node.setId(id);
    node.setAccessibleText(name);
    return node;
  }

  /** Makes a node take the spare width of its row. */
  public static <T extends Region> T wide(T node) {
    node.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(node, Priority.ALWAYS);
    return node;
  }

  /** A box with the style class {@code row}. */
  public static HBox row(Node... children) {
    HBox row = new HBox(children);
    row.getStyleClass().add("row");
    return row;
  }

  /** While the condition is false, the node is hidden and takes no room. */
  public static void showWhile(Node node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
  }

  /** Sets a pane's children, unless they are the same, which would take the focus from them. */
  public static void setChildren(Pane pane, List<? extends Node> children) {
    if (!pane.getChildren().equals(children)) {
      pane.getChildren().setAll(children);
    }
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
}
