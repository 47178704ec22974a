package org.psml.engine.quantity;

import java.util.Arrays;
import java.util.Locale;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;

/** What one unit of a model is. */
public enum LengthUnit {
  M(1, "Metres"),
  CM(0.01, "Centimetres"),
  MM(0.001, "Millimetres"),
  IN(0.0254, "Inches"),
  FT(0.3048, "Feet");

  /** The file beside a model that holds its unit, as one word. */
  public static final String FILE = "psml-units.txt";

  public final double metres;
  public final String title;

  LengthUnit(double metres, String title) {
    this.title = title;
    this.metres = metres;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Throws an {@link InvalidOptionException} for a word that is no unit. */
  public static LengthUnit named(String word) {
    return Arrays.stream(values())
        .filter(unit -> unit.word().equalsIgnoreCase(word.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidOptionException(
                    "there is no unit '" + word.strip() + "'",
                    "the units are "
                        + Wording.list(Arrays.stream(values()).map(LengthUnit::word).toList())));
  }
}
