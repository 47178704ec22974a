package org.psml.ui.inspector;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small parts that the panes share. */
public final class InspectorWidgets {
  private InspectorWidgets() {}

  /** A button with only an icon, whose name is its tooltip. */
  public static <T extends ButtonBase> T icon(T button, Feather icon, String name) {
    button.setGraphic(new FontIcon(icon));
    button.setTooltip(new Tooltip(name));
    button.setAccessibleText(name);
    button.getStyleClass().addAll(Styles.FLAT, "icon-only");
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }

  public static Button button(Feather icon, String name, Runnable action) {
    Button button = icon(new Button(), icon, name);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static Label label(String text, String style) {
    Label label = new Label(text);
    label.setMnemonicParsing(false);
    label.getStyleClass().add(style);
    return label;
  }

  /** A label that is never cut short. */
  public static Label fixed(String text) {
    Label label = label(text, "key");
    label.setMinWidth(Region.USE_PREF_SIZE);
    return label;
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

  public static HBox row(Node... children) {
    HBox row = new HBox(children);
    row.getStyleClass().add("row");
    return row;
  }

  public static void showWhile(Node node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(condition);
  }

  public static <T extends Parent> T styled(T root, String style) {
    root.getStyleClass().add(style);
    root.getStylesheets()
        .add(requireNonNull(InspectorWidgets.class.getResource("inspector.css")).toExternalForm());
    return root;
  }

  /** Sets a pane's children, unless they are the same, which would take the focus from them. */
  public static void setChildren(Pane pane, List<? extends Node> children) {
    if (!pane.getChildren().equals(children)) {
      pane.getChildren().setAll(children);
    }
  }
}
