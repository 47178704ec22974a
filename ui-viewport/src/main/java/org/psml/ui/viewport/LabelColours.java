package org.psml.ui.viewport;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.paint.Color;
import org.psml.engine.model.Colour;

/** Gives each label a colour of its own, which it keeps. Safe for several threads. */
final class LabelColours {
  private static final double GOLDEN_ANGLE = 137.508;

  private final Map<String, Colour> colours = new HashMap<>();

  synchronized Colour of(String label) {
    int n = colours.size();
    return colours.computeIfAbsent(
        label,
        unused -> {
          Color color =
              Color.hsb(205 + n * GOLDEN_ANGLE, 0.62 - 0.1 * (n % 3), n % 2 == 0 ? 0.92 : 0.82);
          return Colour.of(color.getRed(), color.getGreen(), color.getBlue());
        });
  }
}
