package org.psml.ui.viewport.tools;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.render.view.SectionPlane;
import org.psml.ui.common.NumberBox;
import org.psml.ui.common.Widgets;

/** The bar that places the section plane. The plane stays where it is when the model changes. */
public final class SectionBar {
  private final ViewOptions options;
  private final BooleanProperty flipped = new SimpleBooleanProperty();
  private final Slider slider =
      FloatingBar.slider(0, 1, "section-slider", "Position of the section");
  private final NumberBox box = new NumberBox("Position of the section", this::moveTo);
  private final HBox bar;
  private Vec3 axis = Compass.AXES.get(2);
  private Bounds bounds = Bounds.centred(new Vec3(1, 1, 1));
  private double position;
  private boolean updating;

  public SectionBar(ViewOptions options) {
    this.options = options;
    bar = FloatingBar.of(options.section, new Label("Section"));
    ((Label) bar.getChildren().get(0)).setMinWidth(Region.USE_PREF_SIZE);
    ToggleGroup axes = new ToggleGroup();
    for (int i = 0; i < 3; i++) {
      bar.getChildren().add(axisButton(i, axes));
    }
    bar.getChildren()
        .addAll(slider, box, Widgets.toggle(flipped, Feather.REPEAT, "Keep the other side"));
    box.setId("section-position");
    box.setPrefColumnCount(6);
    slider.setBlockIncrement(0.01);
    slider.valueProperty().addListener((unused, old, now) -> slid(now.doubleValue()));
    flipped.addListener((unused, was, now) -> moveTo(position));
    options.section.addListener((unused, was, now) -> moveTo(isInside() ? position : atShare(0.5)));
  }

  private ToggleButton axisButton(int index, ToggleGroup axes) {
    Vec3 own = Compass.AXES.get(index);
    ToggleButton button = new ToggleButton("xyz".substring(index, index + 1));
    button.setId("section-" + button.getText());
    button.setAccessibleText("Section across " + button.getText());
    button.getStyleClass().addAll(Styles.SMALL, Styles.FLAT);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setToggleGroup(axes);
    button.setSelected(own.equals(axis));
    button.setOnAction(
        event -> {
          button.setSelected(true);
          axis = own;
          moveTo(atShare(0.5));
        });
    return button;
  }

  public HBox node() {
    return bar;
  }

  /** Makes the slider span a model. */
  public void setBounds(Bounds shown) {
    if (!shown.isEmpty() && !shown.equals(bounds)) {
      bounds = shown;
      moveTo(options.section.get() ? position : atShare(0.5));
    }
  }

  private void slid(double share) {
    if (!updating) {
      moveTo(atShare(share));
    }
  }

  private void moveTo(double newPosition) {
    position = newPosition;
    updating = true;
    slider.setValue(share());
    updating = false;
    box.show(position);
    options.sectionPlane.set(
        !options.section.get()
            ? null
            : flipped.get()
                ? new SectionPlane(axis.times(-1), -position)
                : new SectionPlane(axis, position));
  }

  /** Rounded, so that the box shows the true position in a few digits. */
  private double atShare(double share) {
    double exact = axis.dot(bounds.centre()) + extent() * (share - 0.5);
    return Double.parseDouble(Ruler.figure(exact, 10 * extent()));
  }

  private double share() {
    return extent() > 0 ? 0.5 + (position - axis.dot(bounds.centre())) / extent() : 0.5;
  }

  private boolean isInside() {
    return share() > 0 && share() < 1;
  }

  private double extent() {
    return axis.dot(bounds.size());
  }
}
