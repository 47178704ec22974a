package org.psml.engine.render.scene;

import java.util.HashMap;
import java.util.Map;
import org.psml.engine.model.Colour;

/** Gives each label a colour of its own, which it keeps. Safe for several threads. */
final class LabelPalette {
  /** The golden angle as a share of a turn, which keeps any number of hues well apart. */
  private static final double HUE_STEP = 0.381966;

  private static final double FIRST_HUE = 0.57;

  private final Map<String, Colour> colours = new HashMap<>();

  synchronized Colour of(String label) {
    int count = colours.size();
    return colours.computeIfAbsent(label, unused -> nth(count));
  }

  private static Colour nth(int n) {
    double hue = FIRST_HUE + n * HUE_STEP;
    double saturation = 0.62 - 0.1 * (n % 3);
    double brightness = n % 2 == 0 ? 0.92 : 0.82;
    double[] parts = new double[3];
    for (int i = 0; i < 3; i++) {
      double sector = (5 - 2 * i + 6 * hue) % 6;
      parts[i] =
          brightness * (1 - saturation * Math.max(0, Math.min(1, Math.min(sector, 4 - sector))));
    }
    return Colour.of(parts[0], parts[1], parts[2]);
  }
}
