package org.psml.engine.assist.edit;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.tokens.NameDeclaration;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.syntax.tree.TrailingComment;
import org.psml.engine.tune.ControlHint;
import org.psml.engine.tune.SliderRange;
import org.psml.engine.tune.SpanReplacer;

/**
 * A number in a text that can be turned up and down in steps of its last digit, or in those that a
 * {@code [min:step:max]} comment gives. It keeps its manner: an int stays an int.
 */
public final class ScrubbableNumber {
  private static final Pattern PARTS =
      Pattern.compile(
          "([+-]?)(?:(0[xXbB])([0-9a-fA-F_]+)|([\\d_.]+)((?:[eE][+-]?[\\d_]+)?[fFdD]?))");

  private final Span span;
  private final BigDecimal value;
  private final String radixMark;
  private final String suffix;
  private final boolean isDecimal;
  private final boolean mustBeWhole;
  private final @Nullable SliderRange range;

  private ScrubbableNumber(TokenizedSource source, int first, int last, Matcher parts) {
    span = source.span(first, last);
    radixMark = requireNonNullElse(parts.group(2), "");
    suffix = requireNonNullElse(parts.group(5), "");
    String digits = parts.group(radixMark.isEmpty() ? 4 : 3).replace("_", "");
    BigDecimal size =
        radixMark.isEmpty()
            ? new BigDecimal(digits)
            : new BigDecimal(new BigInteger(digits, radix()));
    value = parts.group(1).equals("-") ? size.negate() : size;
    isDecimal = digits.contains(".");
    NameDeclaration variable =
        source.is(first - 1, "=") ? source.outline().at(first - 2).orElse(null) : null;
    mustBeWhole = !radixMark.isEmpty() || (variable != null && variable.type().equals("int"));
    range =
        variable != null && source.is(last + 1, ";") && !suffix.matches("[eE].*")
            ? ControlHint.of(new TrailingComment(source.commentAfter(last + 1)), mustBeWhole)
                .range()
            : null;
  }

  /** The number that holds or touches an offset, with its sign. */
  public static Optional<ScrubbableNumber> at(TokenizedSource source, int offset) {
    int token = source.touching(offset, one -> one.kind() == Highlighter.Kind.NUMBER);
    if (token < 0 && source.is(source.before(offset + 1), "-")) {
      token = source.before(offset + 1) + 1;
    }
    boolean signed =
        source.is(token - 1, "-")
            && source.at(token - 1).end() == source.at(token).start()
            && !TokenSpacing.endsOperand(source, token - 2);
    int first = signed ? token - 1 : token;
    Span span = source.span(first, token);
    Matcher parts = PARTS.matcher(span.text());
    boolean isNumber = source.at(token).kind() == Highlighter.Kind.NUMBER && parts.matches();
    return isNumber
            && span.start() <= offset
            && offset <= span.end()
            && !span.text().matches("-?0[xXbB]_+")
        ? Optional.of(new ScrubbableNumber(source, first, token, parts))
        : Optional.empty();
  }

  public Span span() {
    return span;
  }

  /** The file's text with the number turned by some steps, which may hold tenths. */
  public String steppedBy(double steps) {
    BigDecimal step =
        range != null
            ? BigDecimal.valueOf(range.step())
            : BigDecimal.ONE.movePointLeft(value.scale());
    BigDecimal turns = BigDecimal.valueOf(steps).setScale(mustBeWhole ? 0 : 1, RoundingMode.DOWN);
    BigDecimal turned = value.add(step.multiply(turns));
    if (range != null) {
      turned =
          turned
              .max(BigDecimal.valueOf(range.min()).min(value))
              .min(BigDecimal.valueOf(range.max()).max(value));
    }
    String text = span.source().text();
    if (turned.compareTo(value) == 0) {
      return text;
    }
    boolean fuses = turned.signum() < 0 && text.startsWith("-", span.start() - 1);
    return SpanReplacer.value(span, (fuses ? " " : "") + format(turned));
  }

  private String format(BigDecimal number) {
    if (!radixMark.isEmpty()) {
      return (number.signum() < 0 ? "-" : "")
          + radixMark
          + number.abs().toBigInteger().toString(radix());
    }
    int least = Math.max(value.scale(), isDecimal ? 1 : 0);
    int places = mustBeWhole ? 0 : Math.max(least, number.stripTrailingZeros().scale());
    return number.setScale(places, RoundingMode.HALF_EVEN).toPlainString() + suffix;
  }

  private int radix() {
    return radixMark.equalsIgnoreCase("0x") ? 16 : 2;
  }
}
