package org.psml.ui.viewport;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.psml.engine.geometry.math.Vec3;

/** The buttons above the view, and the bars of its section and depth tools. */
final class Toolbars {
  static final List<Vec3> AXES = List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

  private final ViewOptions options;
  private final Label position = new Label();
  private final Label level = new Label();
  private final Slider depth = new Slider(1, 2, 2);

  Toolbars(ViewOptions options) {
    this.options = options;
  }

  ToolBar top(Viewport viewport) {
    Button fit = described(new Button(), Feather.MAXIMIZE, "Fit the model in the view");
    fit.setOnAction(event -> viewport.fit());
    MenuButton views = described(new MenuButton(), Feather.BOX, "Look from a side");
    for (Viewport.Side side : Viewport.Side.values()) {
      MenuItem item = new MenuItem(side.title());
      item.setOnAction(event -> viewport.lookFrom(side));
      views.getItems().add(item);
    }
    MenuButton voids = new MenuButton("Voids");
    voids.getStyleClass().add(Styles.FLAT);
    voids.getItems().setAll(viewport.voidItems());
    return new ToolBar(
        fit,
        views,
        toggle(options.walking, Feather.NAVIGATION, "Walk through the model"),
        new Separator(Orientation.VERTICAL),
        toggle(options.section, Feather.SCISSORS, "Cut a section"),
        toggle(options.byDepth, Feather.LAYERS, "Show the derivation level by level"),
        toggle(options.measuring, Feather.CROSSHAIR, "Measure a distance"),
        new Separator(Orientation.VERTICAL),
        toggle(options.colourByLabel, Feather.TAG, "Colour by label"),
        voids);
  }

  HBox section() {
    HBox bar = bar(options.section, new Label("Section"));
    ToggleGroup axes = new ToggleGroup();
    for (int i = 0; i < 3; i++) {
      Vec3 axis = AXES.get(i);
      ToggleButton button = new ToggleButton("xyz".substring(i, i + 1));
      button.setId("section-" + button.getText());
      button.setAccessibleText("Section across " + button.getText());
      button.getStyleClass().addAll(Styles.SMALL, Styles.FLAT);
      button.setMinWidth(Region.USE_PREF_SIZE);
      button.setToggleGroup(axes);
      button.setSelected(axis.equals(options.sectionAxis.get()));
      button.setOnAction(
          event -> {
            button.setSelected(true);
            options.sectionAxis.set(axis);
          });
      bar.getChildren().add(button);
    }
    Slider slider = stretched(new Slider(0, 1, 0), "section-slider", "Position of the section");
    slider.setBlockIncrement(0.01);
    slider.valueProperty().bindBidirectional(options.sectionShare);
    position.setMinWidth(48);
    bar.getChildren()
        .addAll(
            slider,
            position,
            toggle(options.sectionFlipped, Feather.REPEAT, "Keep the other side"));
    return bar;
  }

  HBox depth() {
    stretched(depth, "depth-slider", "Depth of the derivation").setBlockIncrement(1);
    depth
        .valueProperty()
        .addListener(
            (unused, old, now) -> {
              int rounded = (int) Math.round(now.doubleValue());
              options.depth.set(rounded >= depth.getMax() ? ViewOptions.ALL_LEVELS : rounded);
            });
    return bar(options.byDepth, new Label("Depth"), depth, level);
  }

  void show(Drawing drawing) {
    Plane plane = drawing.plane();
    if (plane != null) {
      double at = plane.offset() * plane.normal().dot(new Vec3(1, 1, 1));
      position.setText(Ruler.figure(at, 30 * drawing.bounds().size().length()));
    }
    int wanted = options.depth.get();
    if (depth.getMax() != Math.max(2, drawing.levels())) {
      depth.setMax(Math.max(2, drawing.levels()));
      depth.setValue(Math.min(wanted, depth.getMax()));
    }
    level.setText(Math.min(drawing.order().depth(), drawing.levels()) + " of " + drawing.levels());
  }

  /** A bar that floats over the view while something holds. */
  static HBox bar(ObservableBooleanValue shown, Node... contents) {
    HBox bar = new HBox(contents);
    if (contents.length > 1 && contents[0] instanceof Label title) {
      title.setMinWidth(Region.USE_PREF_SIZE);
    }
    bar.getStyleClass().add("floating");
    bar.visibleProperty().bind(shown);
    bar.managedProperty().bind(shown);
    return bar;
  }

  private static Slider stretched(Slider slider, String id, String name) {
    slider.setId(id);
    slider.setAccessibleText(name);
    slider.getStyleClass().add(Styles.SMALL);
    HBox.setHgrow(slider, Priority.ALWAYS);
    return slider;
  }

  private static ToggleButton toggle(BooleanProperty option, Feather icon, String name) {
    ToggleButton button = described(new ToggleButton(), icon, name);
    button.selectedProperty().bindBidirectional(option);
    return button;
  }

  private static <T extends ButtonBase> T described(T button, Feather icon, String name) {
    button.setGraphic(new FontIcon(icon));
    button.setTooltip(new Tooltip(name));
    button.setAccessibleText(name);
    button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
    return button;
  }
}
