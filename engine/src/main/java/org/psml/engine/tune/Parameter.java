package org.psml.engine.tune;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psml.engine.syntax.Literal;

/**
 * A field or an attribute that a control can set. It holds no value, so it stays equal while its
 * value changes.
 *
 * @param group the attribute group in force; null for a field
 * @param whole whether its numbers are ints
 */
public record Parameter(
    Path file,
    @Nullable String group,
    String name,
    ControlType controlType,
    ControlHint hint,
    boolean whole) {

  /** The control that suits a value. */
  public enum ControlType {
    NUMBER,
    TRUTH,
    COLOUR,
    CHOICE,
    TEXT,
    LIST
  }

  private static final Pattern COLOUR_NAME = Pattern.compile("(?i)colou?r");
  private static final Pattern MEASURE_NAME =
      Pattern.compile("(?i)size|scale|offset|position|weight|angle|width|height|depth|length|radi");

  static Parameter of(
      Path file,
      @Nullable String group,
      String name,
      Literal value,
      ControlHint hint,
      boolean whole) {
    return new Parameter(file, group, name, controlTypeOf(name, value, hint, whole), hint, whole);
  }

  private static ControlType controlTypeOf(
      String name, Literal value, ControlHint hint, boolean whole) {
    if (!hint.choices().isEmpty()
        && hint.choices().stream().allMatch(choice -> choice.getClass() == value.getClass())) {
      return ControlType.CHOICE;
    }
    if (value instanceof Literal.OfList) {
      return !whole && isColour(name, Literals.numbers(value))
          ? ControlType.COLOUR
          : ControlType.LIST;
    }
    if (value instanceof Literal.OfNumber) {
      return ControlType.NUMBER;
    }
    return value instanceof Literal.OfBoolean ? ControlType.TRUTH : ControlType.TEXT;
  }

  private static boolean isColour(String name, double[] parts) {
    return parts.length == 3
        && Arrays.stream(parts).allMatch(part -> part >= 0 && part <= 1)
        && (COLOUR_NAME.matcher(name).find() || !MEASURE_NAME.matcher(name).find());
  }

  /** The range of this parameter's slider: that of its hint, or else one that suits a value. */
  public SliderRange rangeFor(double value) {
    return Objects.requireNonNullElseGet(hint.range(), () -> SliderRange.around(value, whole));
  }

  /** The name up to its last dot; empty if it has none. */
  public String prefix() {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  /** The name after its last dot. */
  public String shortName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
