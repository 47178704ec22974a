package org.psml.ui.common.analysis;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import org.psml.engine.overlay.ColourRamp;
import org.psml.ui.common.Widgets;

/** The legend of the {@link ColourRamp}. */
public final class ColourScale extends HBox {
  private static final List<Color> STOPS =
      ColourRamp.STOPS.stream().map(rgb -> Color.web("#%06x".formatted(rgb))).toList();

  private final Label low = Widgets.fixedLabel("", "unit");
  private final Label high = Widgets.fixedLabel("", "unit");

  public ColourScale() {
    List<Stop> stops =
        IntStream.range(0, STOPS.size())
            .mapToObj(i -> new Stop(i / (STOPS.size() - 1.0), STOPS.get(i)))
            .toList();
    Region ramp = new Region();
    ramp.getStyleClass().add("ramp");
    ramp.setBackground(
        Background.fill(new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops)));
    getStyleClass().add("row");
    getChildren().addAll(low, ramp, high);
  }

  /** Names the values at the two ends. */
  public void setRange(String least, String most) {
    low.setText(least);
    high.setText(most);
  }
}
