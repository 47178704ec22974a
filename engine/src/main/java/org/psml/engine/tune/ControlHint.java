package org.psml.engine.tune;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psml.engine.syntax.Literal;
import org.psml.engine.syntax.tree.TrailingComment;

/**
 * What the comment after a value says about its control: {@code [min:max]}, {@code [min:step:max]}
 * or {@code [a, b, c]}, then a description. Brackets that are none of these belong to the
 * description.
 */
public record ControlHint(@Nullable SliderRange range, List<Literal> choices, String description) {
  private static final Pattern BRACKETS = Pattern.compile("\\[([^\\]]+)]\\s*(.*)");

  /** Reads the comment after a value; {@code whole} if the value is an int. */
  public static ControlHint of(TrailingComment comment, boolean whole) {
    Matcher matcher = BRACKETS.matcher(comment.text());
    if (matcher.matches()) {
      SliderRange range = range(items(matcher.group(1).replace(':', ',')), whole);
      if (range != null && !matcher.group(1).contains(",")) {
        return new ControlHint(range, List.of(), matcher.group(2));
      }
      List<Literal> choices = items(matcher.group(1));
      if (choices.size() > 1) {
        return new ControlHint(null, choices, matcher.group(2));
      }
    }
    return new ControlHint(null, List.of(), comment.text());
  }

  /** This hint, with what it leaves open taken from another. */
  ControlHint orElse(ControlHint inherited) {
    ControlHint values = range == null && choices.isEmpty() ? inherited : this;
    return new ControlHint(
        values.range, values.choices, description.isEmpty() ? inherited.description : description);
  }

  private static List<Literal> items(String text) {
    return Literals.parse("{" + text + "}").orElse(null) instanceof Literal.OfList list
        ? list.items()
        : List.of();
  }

  private static @Nullable SliderRange range(List<Literal> items, boolean whole) {
    double[] numbers = Literals.numbers(new Literal.OfList(items));
    if (numbers.length < 2 || numbers.length > 3 || numbers[0] >= numbers[numbers.length - 1]) {
      return null;
    }
    double max = numbers[numbers.length - 1];
    return numbers.length == 3 && numbers[1] > 0
        ? new SliderRange(numbers[0], numbers[1], max)
        : SliderRange.between(numbers[0], max, whole);
  }
}
