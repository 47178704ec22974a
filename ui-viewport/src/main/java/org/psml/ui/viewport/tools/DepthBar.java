package org.psml.ui.viewport.tools;

import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;

/** The bar that chooses how many levels of the derivation are shown. */
public final class DepthBar {
  private final ViewOptions options;
  private final Slider slider = FloatingBar.slider(1, 2, "depth-slider", "Depth of the derivation");
  private final Label level = new Label();
  private final HBox bar;

  public DepthBar(ViewOptions options) {
    this.options = options;
    slider.setBlockIncrement(1);
    slider
        .valueProperty()
        .addListener(
            (unused, old, now) -> {
              int rounded = (int) Math.round(now.doubleValue());
              // At the end it stays at the end, also when an edit adds levels.
              options.depth.set(rounded >= slider.getMax() ? Integer.MAX_VALUE : rounded);
            });
    bar = FloatingBar.of(options.byDepth, new Label("Depth"), slider, level);
  }

  public HBox node() {
    return bar;
  }

  /** Takes the depth of the whole derivation, or 0 if that is not known. */
  public void setLevels(int levels) {
    if (levels == 0) {
      return;
    }
    int wanted = options.depth.get();
    if (slider.getMax() != Math.max(2, levels)) {
      slider.setMax(Math.max(2, levels));
      slider.setValue(Math.min(wanted, slider.getMax()));
    }
    level.setText(Math.min(wanted, levels) + " of " + levels);
  }
}
