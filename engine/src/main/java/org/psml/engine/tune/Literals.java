package org.psml.engine.tune;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.psml.engine.base.SourceError;
import org.psml.engine.syntax.Literal;

/** Reads values, and spells them in the manner of the text that they replace. */
public final class Literals {
  private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{N}_.][\\p{L}\\p{N}_./-]*");

  private Literals() {}

  /** The value that a text spells in an attribute file, if it does. */
  public static Optional<Literal> parse(String text) {
    try {
      return Optional.of(Literal.parse(text));
    } catch (SourceError notAValue) {
      return Optional.empty();
    }
  }

  /** The items of a list that holds only numbers; none for any other value. */
  public static double[] numbers(Literal value) {
    return value instanceof Literal.OfList list
            && list.items().stream().allMatch(Literal.OfNumber.class::isInstance)
        ? list.items().stream().mapToDouble(item -> ((Literal.OfNumber) item).value()).toArray()
        : new double[0];
  }

  /** A value for a reader: text without quotes, numbers without needless digits. */
  public static String show(Literal value) {
    return value instanceof Literal.OfText ofText
        ? ofText.value()
        : toSourceText(value, "\"", false);
  }

  static String toSourceText(Literal value, String old, boolean whole) {
    if (value instanceof Literal.OfNumber number) {
      return whole ? Integer.toString((int) Math.rint(number.value())) : decimal(number, old);
    }
    if (value instanceof Literal.OfText ofText) {
      return !old.startsWith("\"") && canStandBare(ofText)
          ? ofText.value()
          : quoted(ofText.value());
    }
    if (value instanceof Literal.OfList list) {
      return list.items().stream()
          .map(item -> toSourceText(item, "\"", whole))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return Boolean.toString(((Literal.OfBoolean) value).value());
  }

  private static String decimal(Literal.OfNumber number, String old) {
    String digits = BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
    boolean needsPoint = old.contains(".") || Math.abs(number.value()) > Integer.MAX_VALUE;
    String suffix = old.matches(".*[\\d.][fFdD]") ? old.substring(old.length() - 1) : "";
    return digits + (needsPoint && !digits.contains(".") ? ".0" : "") + suffix;
  }

  private static boolean canStandBare(Literal.OfText ofText) {
    return BARE.matcher(ofText.value()).matches()
        && parse(ofText.value()).equals(Optional.of(ofText));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
