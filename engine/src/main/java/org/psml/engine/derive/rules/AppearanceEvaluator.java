package org.psml.engine.derive.rules;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Wording;
import org.psml.engine.code.AppearanceKey;
import org.psml.engine.code.Frame;
import org.psml.engine.code.RuleFunction;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.AttributeList;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.context.ResourceLoader;
import org.psml.engine.derive.input.Assets;
import org.psml.engine.model.Appearance;
import org.psml.engine.model.Colour;

/** Carries out {@code appearance}: checks a value against its key, and makes a setting of it. */
final class AppearanceEvaluator {
  private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3}){1,2}");

  private final DerivationContext context;

  AppearanceEvaluator(DerivationContext context) {
    this.context = context;
  }

  /** The settings of a rule after one more call. */
  Appearance apply(
      RuleFunction.SetAppearance appearance, Frame frame, @Nullable Appearance earlier) {
    AppearanceKey key = appearance.key().run(frame);
    Object value = appearance.value().run(frame);
    CodeSite site = appearance.site();
    return switch (key) {
      case COLOR, DIFFUSE -> colour(Appearance.Key.DIFFUSE, value, site, earlier);
      case TINT -> colour(Appearance.Key.TINT, value, site, earlier);
      case AMBIENT -> colour(Appearance.Key.AMBIENT, value, site, earlier);
      case EMISSIVE -> colour(Appearance.Key.EMISSIVE, value, site, earlier);
      case SPECULAR -> colour(Appearance.Key.SPECULAR, value, site, earlier);
      case SHININESS -> new Appearance(Appearance.Key.SHININESS, level(value, 1000, site), earlier);
      case TRANSPARENCY ->
          new Appearance(Appearance.Key.TRANSPARENCY, level(value, 1, site), earlier);
      case TEXTURE -> new Appearance(Appearance.Key.TEXTURE, image(value, appearance), earlier);
      case MATERIAL ->
          value instanceof TextValue name
              ? new Appearance(Appearance.Key.MATERIAL, name.toString(), earlier)
              : colour(Appearance.Key.DIFFUSE, value, site, earlier);
      case BUMP, BUMPMAP, BUMPWEIGHT ->
          key == AppearanceKey.BUMPMAP || (key == AppearanceKey.BUMP && value instanceof TextValue)
              ? new Appearance(Appearance.Key.BUMP_MAP, image(value, appearance), earlier)
              : new Appearance(Appearance.Key.BUMP_WEIGHT, level(value, 1000, site), earlier);
    };
  }

  private Appearance colour(
      Appearance.Key key, @Nullable Object value, CodeSite site, @Nullable Appearance earlier) {
    double[] parts =
        value instanceof TextValue text && HEX.matcher(text.toString()).matches()
            ? hex(text.toString())
            : numbers(value, site);
    if (parts.length != 1 && parts.length != 3 && parts.length != 4) {
      throw Values.expected("a colour, as {red, green, blue} or \"#rrggbb\"", value, site);
    }
    double red = limited(parts[0], 1, site);
    Colour colour =
        parts.length == 1
            ? Colour.grey(red)
            : Colour.of(red, limited(parts[1], 1, site), limited(parts[2], 1, site));
    Appearance setting = new Appearance(key, colour, earlier);
    return parts.length == 4 && key == Appearance.Key.DIFFUSE
        ? new Appearance(Appearance.Key.TRANSPARENCY, 1 - limited(parts[3], 1, site), setting)
        : setting;
  }

  private static double[] hex(String text) {
    int digits = text.length() / 3;
    return IntStream.range(0, 3)
        .mapToDouble(
            i ->
                Integer.parseInt(text, 1 + i * digits, 1 + (i + 1) * digits, 16)
                    / (digits == 1 ? 15.0 : 255.0))
        .toArray();
  }

  /** The numbers of an array, a list or a lone number; none for any other value. */
  private static double[] numbers(@Nullable Object value, CodeSite site) {
    if (value instanceof ArrayValue array) {
      return array.numbers;
    }
    if (value instanceof AttributeList) {
      return Values.toArray(value, Type.DOUBLE, 0, site).numbers;
    }
    return value instanceof Double number ? new double[] {number} : new double[0];
  }

  private double level(@Nullable Object value, double most, CodeSite site) {
    double[] numbers = numbers(value, site);
    return limited(numbers.length == 1 ? numbers[0] : Values.number(value, site), most, site);
  }

  private double limited(double value, double most, CodeSite site) {
    if (Double.isNaN(value)) {
      throw new ModelRuntimeError(
          site, "a value of this appearance is not a number", CutLayout.NOT_A_NUMBER);
    }
    double limited = Math.max(0, Math.min(most, value));
    if (limited != value) {
      context.warn(
          site,
          "range",
          () ->
              "values here run from 0 to "
                  + Wording.number(most)
                  + ", so "
                  + Wording.number(value)
                  + " counts as "
                  + Wording.number(limited),
          null);
    }
    return limited;
  }

  private Path image(@Nullable Object value, RuleFunction.SetAppearance appearance) {
    TextValue name = Values.text(value, appearance.site());
    if (name.length() == 0) {
      return Appearance.NO_IMAGE;
    }
    ResourceLoader.Image image = context.resources.image(name, appearance.home());
    String problem = image.problem();
    if (problem == null) {
      return image.file();
    }
    context.warn(
        appearance.site(),
        name.toString(),
        () -> Assets.imageWarning(name.toString(), problem),
        image.hint());
    return Appearance.NO_IMAGE;
  }
}
