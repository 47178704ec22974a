package org.psml.app.studio;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.psml.app.studio.settings.DisplaySettings;
import org.psml.app.studio.settings.Settings;
import org.psml.ui.viewport.Viewport;

/** Where the panes are in the window, and how large it is, which is remembered. */
final class WindowLayout {
  static final String NO_3D =
      "This system offers no 3D graphics, so the model cannot be shown. Everything else works.\n"
          + "On Linux, install the packages libgl1, libglx-mesa0 and libgl1-mesa-dri; elsewhere, update the graphics driver.";

  /** The least width at which the files and the tree are shown at first. */
  private static final int ROOMY = 1200;

  final BorderPane root = new BorderPane();
  final TabPane side = tabs("Files and tree");
  final TabPane below = tabs("Messages");
  final BooleanProperty sideShown = new SimpleBooleanProperty(true);

  private final Stage stage;
  private final Settings settings;
  private final DoubleBinding scale;
  private final SplitPane outer = new SplitPane();
  private final SplitPane columns = new SplitPane();
  private final SplitPane code = new SplitPane();
  private final SplitPane inspector = new SplitPane();

  WindowLayout(Stage stage, Settings settings, DisplaySettings displaySettings) {
    this.scale = displaySettings.scale.divide(100.0);
    this.stage = stage;
    this.settings = settings;
  }

  void arrange(Node editor, Node view, Node controls, Node table) {
    Label no3d = new Label(NO_3D);
    no3d.setWrapText(true);
    no3d.setPadding(new Insets(24));
    code.setOrientation(Orientation.VERTICAL);
    code.getItems().addAll(editor, below);
    inspector.setOrientation(Orientation.VERTICAL);
    inspector.getItems().addAll(controls, table);
    columns.getItems().addAll(code, Viewport.isSupported() ? view : new StackPane(no3d), inspector);
    outer.getItems().add(columns);
    List.of(side, below, inspector).forEach(pane -> SplitPane.setResizableWithParent(pane, false));

    root.setCenter(outer);
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene =
        new Scene(
            root,
            Math.min(screen.getWidth(), settings.number("window.width", 640, 20_000, 1560)),
            Math.min(screen.getHeight() - 32, settings.number("window.height", 400, 20_000, 920)));
    scene
        .getStylesheets()
        .add(requireNonNull(WindowLayout.class.getResource("studio.css")).toExternalForm());
    stage.setScene(scene);

    sideShown.set(
        settings.text("side").isEmpty()
            ? scene.getWidth() >= ROOMY * scale.get()
            : settings.text("side").equals("shown"));
    sideShown.addListener((unused, was, shown) -> placeSide());
    stage.setMinWidth(640);
    stage.setMinHeight(400);
    stage.setMaximized(settings.text("window").equals("maximized"));
    placeDividers();
  }

  /** Gives the panes the shares that they have at first. */
  void reset() {
    List.of("side", "code", "view", "messages", "table")
        .forEach(name -> settings.set("divider." + name, ""));
    placeDividers();
  }

  void placeDividers() {
    placeSide();
    double inspectorStart =
        1
            - Math.min(
                0.36,
                300 * scale.get() / ((sideShown.get() ? 0.865 : 1) * stage.getScene().getWidth()));
    columns.setDividerPositions(
        divider("code", 0.49 * inspectorStart), divider("view", inspectorStart));
    code.setDividerPositions(divider("messages", 0.74));
    inspector.setDividerPositions(divider("table", 0.64));
  }

  /** Raises the panels below the code, if they are too low for a plot or a form. */
  void makeRoomBelow() {
    double wanted = 1 - 290 * scale.get() / code.getHeight();
    code.setDividerPositions(Math.min(code.getDividerPositions()[0], Math.max(0.35, wanted)));
  }

  private void placeSide() {
    if (!sideShown.get()) {
      storeDivider("side", outer, 0);
      outer.getItems().remove(side);
    } else {
      if (!outer.getItems().contains(side)) {
        outer.getItems().add(0, side);
      }
      outer.setDividerPositions(divider("side", 0.135));
    }
  }

  private double divider(String name, double otherwise) {
    return settings.number("divider." + name, 0.02, 0.98, otherwise);
  }

  void store() {
    settings.set("window", stage.isMaximized() ? "maximized" : "normal");
    if (!stage.isMaximized()) {
      settings.set("window.width", stage.getScene().getWidth());
      settings.set("window.height", stage.getScene().getHeight());
    }
    settings.set("side", sideShown.get() ? "shown" : "hidden");
    storeDivider("side", outer, 0);
    storeDivider("code", columns, 0);
    storeDivider("view", columns, 1);
    storeDivider("messages", code, 0);
    storeDivider("table", inspector, 0);
  }

  private void storeDivider(String name, SplitPane pane, int index) {
    if (index < pane.getDividers().size()) {
      settings.set("divider." + name, pane.getDividerPositions()[index]);
    }
  }

  private static TabPane tabs(String name) {
    TabPane tabs = new TabPane();
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getStyleClass().add(Styles.DENSE);
    tabs.setAccessibleText(name);
    return tabs;
  }
}
