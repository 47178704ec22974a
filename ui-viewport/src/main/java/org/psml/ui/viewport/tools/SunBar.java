package org.psml.ui.viewport.tools;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.Sun;

/** The bar that moves the sun. While it is closed, the sun turns with the camera. */
public final class SunBar {
  private SunBar() {}

  public static HBox of(ViewOptions options, ObservableValue<Camera> camera) {
    Slider azimuth = FloatingBar.slider(-180, 180, "sun-azimuth", "Direction of the sun");
    Slider elevation = FloatingBar.slider(2, 90, "sun-elevation", "Height of the sun");
    Label angles = new Label();
    angles
        .textProperty()
        .bind(
            Bindings.format(
                "%.0f°, %.0f° high", azimuth.valueProperty(), elevation.valueProperty()));
    for (Slider slider : List.of(azimuth, elevation)) {
      slider.setBlockIncrement(5);
      slider
          .valueProperty()
          .addListener(
              (unused, old, now) ->
                  options.sun.set(new Sun(azimuth.getValue(), elevation.getValue(), false)));
    }
    options.movingSun.addListener(
        (unused, was, open) -> {
          Sun fixed = (open ? options.sun.get() : Sun.DEFAULT).fixedFor(camera.getValue());
          azimuth.setValue(Math.IEEEremainder(fixed.azimuth(), 360));
          elevation.setValue(fixed.elevation());
          options.sun.set(open || options.walking.get() ? fixed : Sun.DEFAULT);
        });
    return FloatingBar.of(
        options.movingSun, new Label("Sun from"), azimuth, new Label("Height"), elevation, angles);
  }
}
