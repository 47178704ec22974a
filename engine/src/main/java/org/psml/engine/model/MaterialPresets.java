package org.psml.engine.model;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ready-made looks that the {@code material} key can name. */
public final class MaterialPresets {
  private static final Map<String, Appearance> BY_NAME =
      Map.ofEntries(
          preset("brick", 0.66, 0.3, 0.21, 0.03, 8, 0),
          preset("stone", 0.7, 0.67, 0.6, 0.04, 8, 0),
          preset("concrete", 0.64, 0.64, 0.62, 0.03, 8, 0),
          preset("plaster", 0.92, 0.9, 0.85, 0.02, 8, 0),
          preset("slate", 0.27, 0.3, 0.35, 0.15, 24, 0),
          preset("marble", 0.92, 0.91, 0.88, 0.45, 70, 0),
          preset("wood", 0.55, 0.37, 0.2, 0.1, 20, 0),
          preset("ceramic", 0.94, 0.93, 0.9, 0.7, 90, 0),
          preset("glass", 0.62, 0.78, 0.85, 0.9, 110, 0.65),
          preset("water", 0.2, 0.42, 0.52, 0.7, 90, 0.35),
          preset("iron", 0.2, 0.2, 0.22, 0.35, 40, 0),
          preset("steel", 0.6, 0.62, 0.66, 0.7, 70, 0),
          preset("copper", 0.72, 0.42, 0.24, 0.6, 55, 0),
          preset("gold", 0.86, 0.68, 0.22, 0.75, 65, 0));

  /** Usual values, in kg/m³. */
  private static final Map<String, Integer> DENSITIES =
      Map.ofEntries(
          Map.entry("brick", 1800),
          Map.entry("stone", 2400),
          Map.entry("concrete", 2400),
          Map.entry("plaster", 1200),
          Map.entry("slate", 2800),
          Map.entry("marble", 2700),
          Map.entry("wood", 600),
          Map.entry("ceramic", 2300),
          Map.entry("glass", 2500),
          Map.entry("water", 1000),
          Map.entry("iron", 7870),
          Map.entry("steel", 7850),
          Map.entry("copper", 8960),
          Map.entry("gold", 19300));

  private MaterialPresets() {}

  /** NaN if the name is no preset's. */
  public static double densityOf(String name) {
    Integer density = DENSITIES.get(name.toLowerCase(Locale.ROOT));
    return density == null ? Double.NaN : density;
  }

  /** The settings that a name stands for, in any letter case; null if it is only a name. */
  static @Nullable Appearance named(String name) {
    return BY_NAME.get(name.toLowerCase(Locale.ROOT));
  }

  private static Map.Entry<String, Appearance> preset(
      String name,
      double red,
      double green,
      double blue,
      double gloss,
      double shininess,
      double transparency) {
    Appearance settings = new Appearance(Appearance.Key.DIFFUSE, Colour.of(red, green, blue), null);
    settings = new Appearance(Appearance.Key.SPECULAR, Colour.grey(gloss), settings);
    settings = new Appearance(Appearance.Key.SHININESS, shininess, settings);
    return Map.entry(name, new Appearance(Appearance.Key.TRANSPARENCY, transparency, settings));
  }
}
