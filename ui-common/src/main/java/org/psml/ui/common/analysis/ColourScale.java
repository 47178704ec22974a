package org.psml.ui.common.analysis;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import org.psml.engine.model.Colour;
import org.psml.ui.common.Widgets;

/** The colours by which analyses show a quantity, from blue to red, and their legend. */
public final class ColourScale extends HBox {
  private static final List<Color> STOPS =
      Stream.of("#3b6fd4", "#e9e4d0", "#f0a030", "#c62828").map(Color::web).toList();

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

  /** The colour at a share of the scale, from 0 to 1. Any thread may call this. */
  public static Colour colour(double share) {
    double at = Math.max(0, Math.min(1, share)) * (STOPS.size() - 1);
    int below = Math.min(STOPS.size() - 2, (int) at);
    Color mixed = STOPS.get(below).interpolate(STOPS.get(below + 1), at - below);
    return Colour.of(mixed.getRed(), mixed.getGreen(), mixed.getBlue());
  }
}
