package org.psml.engine.tune;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.psml.engine.base.Mistake;
import org.psml.engine.syntax.Literal;

/** Reads values, and spells them in the manner of the text that they replace. */
public final class Literals {
  private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{N}_.][\\p{L}\\p{N}_./-]*");

  private Literals() {}

  /** The value that a text spells in an attribute file, if it does. */
  public static Optional<Literal> parse(String text) {
    try {
      return Optional.of(Literal.parse(text));
    } catch (Mistake notAValue) {
      return Optional.empty();
    }
  }

  /** The items of a list that holds only numbers; none for any other value. */
  public static double[] numbers(Literal value) {
    return value instanceof Literal.Items list
            && list.items().stream().allMatch(Literal.Numeral.class::isInstance)
        ? list.items().stream().mapToDouble(item -> ((Literal.Numeral) item).value()).toArray()
        : new double[0];
  }

  /** A value for a reader: text without quotes, numbers without needless digits. */
  public static String show(Literal value) {
    return value instanceof Literal.Words words ? words.value() : spell(value, "\"", false);
  }

  static String spell(Literal value, String old, boolean whole) {
    if (value instanceof Literal.Numeral number) {
      return whole ? Integer.toString((int) Math.rint(number.value())) : decimal(number, old);
    }
    if (value instanceof Literal.Words words) {
      return !old.startsWith("\"") && canStandBare(words) ? words.value() : quoted(words.value());
    }
    if (value instanceof Literal.Items list) {
      return list.items().stream()
          .map(item -> spell(item, "\"", whole))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return Boolean.toString(((Literal.Truth) value).value());
  }

  private static String decimal(Literal.Numeral number, String old) {
    String digits = BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
    boolean needsPoint = old.contains(".") || Math.abs(number.value()) > Integer.MAX_VALUE;
    String suffix = old.matches(".*[\\d.][fFdD]") ? old.substring(old.length() - 1) : "";
    return digits + (needsPoint && !digits.contains(".") ? ".0" : "") + suffix;
  }

  private static boolean canStandBare(Literal.Words words) {
    return BARE.matcher(words.value()).matches() && parse(words.value()).equals(Optional.of(words));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
