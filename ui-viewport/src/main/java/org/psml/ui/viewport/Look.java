package org.psml.ui.viewport;

import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Material;

/**
 * A material in the terms that JavaFX has.
 *
 * @param bumpMap a height map
 */
record Look(
    Colour colour,
    Colour emissive,
    Colour specular,
    double shininess,
    double opacity,
    @Nullable Path texture,
    @Nullable Path bumpMap,
    double bumpWeight) {

  /** The strength of the light that comes from everywhere. */
  static final double AMBIENT_LIGHT = 0.47;

  static final Look GLOW = flat(Colour.of(0.15, 0.55, 1), 0.72);
  static final Look CUT_FACE = flat(Colour.of(0.86, 0.2, 0.3), 1);

  static Look flat(Colour colour, double opacity) {
    return new Look(colour, Colour.BLACK, Colour.BLACK, 16, opacity, null, null, 0);
  }

  /**
   * JavaFX has no ambient colour: it lights the base colour. So what the ambient colour has more
   * than the base glows, and what it has less darkens the base.
   */
  static Look of(Material material) {
    Colour base = material.baseColour();
    Colour emissive = material.emissive();
    if (material.ambient() != null) {
      Colour excess = each(material.ambient(), base, (a, b) -> AMBIENT_LIGHT * (a - b));
      emissive = each(emissive, excess, (own, more) -> own + Math.max(0, more));
      base = each(base, excess, (own, more) -> own + Math.min(0, more));
    }
    return new Look(
        base,
        emissive,
        material.specular(),
        material.shininess(),
        1 - material.transparency(),
        material.texture(),
        material.bumpMap(),
        material.bumpMap() == null ? 0 : material.bumpWeight());
  }

  /** Whether it has no image, so that its texture coordinates are free to choose its colour. */
  boolean isPlain() {
    return texture == null && bumpMap == null;
  }

  /** What is left for the JavaFX material to hold. */
  Look shared() {
    return isPlain()
        ? new Look(Colour.WHITE, emissive, specular, shininess, opacity, null, null, 0)
        : this;
  }

  /** A key that looks within about 1 / steps of each other have in common. */
  Look rounded(int steps) {
    DoubleBinaryOperator round = (value, unused) -> Math.rint(value * steps) / steps;
    return new Look(
        each(colour, colour, round),
        each(emissive, emissive, round),
        each(specular, specular, round),
        round.applyAsDouble(Math.log1p(shininess) / 5, 0),
        Math.floor(opacity * steps),
        texture,
        bumpMap,
        round.applyAsDouble(bumpWeight / 2, 0));
  }

  private static Colour each(Colour a, Colour b, DoubleBinaryOperator operator) {
    return Colour.of(
        operator.applyAsDouble(a.red(), b.red()),
        operator.applyAsDouble(a.green(), b.green()),
        operator.applyAsDouble(a.blue(), b.blue()));
  }
}
