package org.psml.engine.tune;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psml.engine.syntax.Literal;
import org.psml.engine.syntax.Remark;

/**
 * What the comment after a value says about its control: {@code [min:max]}, {@code [min:step:max]}
 * or {@code [a, b, c]}, then a description. Brackets that are none of these belong to the
 * description.
 */
public record Hint(@Nullable Range range, List<Literal> choices, String description) {
  private static final Pattern BRACKETS = Pattern.compile("\\[([^\\]]+)]\\s*(.*)");

  /** Reads the comment after a value; {@code whole} if the value is an int. */
  public static Hint of(Remark remark, boolean whole) {
    Matcher matcher = BRACKETS.matcher(remark.text());
    if (matcher.matches()) {
      Range range = range(items(matcher.group(1).replace(':', ',')), whole);
      if (range != null && !matcher.group(1).contains(",")) {
        return new Hint(range, List.of(), matcher.group(2));
      }
      List<Literal> choices = items(matcher.group(1));
      if (choices.size() > 1) {
        return new Hint(null, choices, matcher.group(2));
      }
    }
    return new Hint(null, List.of(), remark.text());
  }

  /** This hint, with what it leaves open taken from another. */
  Hint orElse(Hint inherited) {
    Hint values = range == null && choices.isEmpty() ? inherited : this;
    return new Hint(
        values.range, values.choices, description.isEmpty() ? inherited.description : description);
  }

  private static List<Literal> items(String text) {
    return Literals.parse("{" + text + "}").orElse(null) instanceof Literal.Items list
        ? list.items()
        : List.of();
  }

  private static @Nullable Range range(List<Literal> items, boolean whole) {
    double[] numbers = Literals.numbers(new Literal.Items(items));
    if (numbers.length < 2 || numbers.length > 3 || numbers[0] >= numbers[numbers.length - 1]) {
      return null;
    }
    double max = numbers[numbers.length - 1];
    return numbers.length == 3 && numbers[1] > 0
        ? new Range(numbers[0], numbers[1], max)
        : Range.between(numbers[0], max, whole);
  }
}
