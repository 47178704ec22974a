package org.psml.engine.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.syntax.Literal;

/** A comparison of two of a sweep's columns, or of a column and a number. */
public record SweepCondition(String left, String operator, String right) {
  private static final Pattern FORM =
      Pattern.compile("\\s*([^<>=!\\s]+)\\s*(<=|>=|==|!=|<|>|=)\\s*([^<>=!\\s]+)\\s*");

  /**
   * Reads conditions joined by commas or {@code &&}.
   *
   * @throws InvalidOptionException if the text is none
   */
  public static List<SweepCondition> parseAll(String text) {
    List<SweepCondition> conditions = new ArrayList<>();
    for (String part : text.split(",|&&", -1)) {
      Matcher parts = FORM.matcher(part);
      if (!parts.matches()) {
        throw new InvalidOptionException(
            "'" + text + "' is not a condition",
            "write one as  brick.count<=500  and join several with &&");
      }
      conditions.add(new SweepCondition(parts.group(1), parts.group(2), parts.group(3)));
    }
    return conditions;
  }

  /** The test for a table's variants. */
  public Predicate<Variant> in(SweepTable table) {
    ToDoubleFunction<Variant> first = operand(left, table);
    ToDoubleFunction<Variant> second = operand(right, table);
    return variant -> {
      double a = first.applyAsDouble(variant);
      double b = second.applyAsDouble(variant);
      return switch (operator) {
        case "<" -> a < b;
        case "<=" -> a <= b;
        case ">" -> a > b;
        case ">=" -> a >= b;
        case "!=" -> a != b;
        default -> a == b;
      };
    };
  }

  private static ToDoubleFunction<Variant> operand(String text, SweepTable table) {
    return Literal.parse(text) instanceof Literal.OfNumber number
        ? variant -> number.value()
        : table.column(text);
  }
}
