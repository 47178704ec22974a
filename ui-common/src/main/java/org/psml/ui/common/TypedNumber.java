package org.psml.ui.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out what is typed into a number box: + - * / ^, brackets, pi and sqrt. It calculates in
 * decimals, so that 3*2.6 is 7.8 and not 7.800000000000001.
 */
final class TypedNumber {
  private static final int MAX_LENGTH = 200;
  private static final MathContext WORKING = MathContext.DECIMAL128;
  private static final MathContext RESULT = new MathContext(15);
  private static final Pattern NUMBER = Pattern.compile("[\\d.,]+([eE][-+]?\\d{1,4})?");
  private static final Pattern DECIMAL = Pattern.compile("(\\d+[.,]?\\d*|[.,]\\d+)([eE].*)?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private final String text;
  private final boolean commaIsDecimal;
  private int at;

  private TypedNumber(String text, Locale locale) {
    this.text = text.replace('−', '-').replace('×', '*').replace('÷', '/').replace('\u00a0', ' ');
    commaIsDecimal = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
  }

  /**
   * The value of a text. The locale only settles whether 1,500 may be read as one and a half.
   *
   * @throws InvalidValueException with the reason, if the text has no value
   */
  static double evaluate(String text, Locale locale) {
    if (text.isBlank()) {
      throw new InvalidValueException("type a number, such as 7.5 or 3*2.6");
    }
    if (text.length() > MAX_LENGTH) {
      throw new InvalidValueException("the text is longer than " + MAX_LENGTH + " characters");
    }
    TypedNumber parser = new TypedNumber(text, locale);
    BigDecimal value = parser.sum();
    if (!parser.rest().isEmpty()) {
      throw new InvalidValueException(
          parser.rest().startsWith(")")
              ? "a ) has no ( before it"
              : "expected + - * / or ^ before '" + parser.rest() + "'");
    }
    return finite(value.round(RESULT).doubleValue()).doubleValue();
  }

  private BigDecimal sum() {
    BigDecimal value = product();
    while (true) {
      if (accept("+")) {
        value = value.add(product(), WORKING);
      } else if (accept("-")) {
        value = value.subtract(product(), WORKING);
      } else {
        return value;
      }
    }
  }

  private BigDecimal product() {
    BigDecimal value = signed();
    while (true) {
      if (accept("*")) {
        value = value.multiply(signed(), WORKING);
      } else if (accept("/")) {
        BigDecimal divisor = signed();
        if (divisor.signum() == 0) {
          throw new InvalidValueException("cannot divide by zero");
        }
        value = value.divide(divisor, WORKING);
      } else {
        return value;
      }
    }
  }

  private BigDecimal signed() {
    if (accept("-")) {
      return signed().negate();
    }
    if (accept("+")) {
      return signed();
    }
    BigDecimal base = operand();
    return accept("^") ? finite(Math.pow(base.doubleValue(), signed().doubleValue())) : base;
  }

  private BigDecimal operand() {
    if (accept("(")) {
      BigDecimal value = sum();
      if (!accept(")")) {
        throw new InvalidValueException("a ) is missing");
      }
      return value;
    }
    if (accept("pi") || accept("π")) {
      return BigDecimal.valueOf(Math.PI);
    }
    if (accept("sqrt")) {
      return finite(Math.sqrt(operand().doubleValue()));
    }
    Matcher number = NUMBER.matcher(rest());
    if (!number.lookingAt()) {
      throw new InvalidValueException(
          rest().isEmpty() ? "a number is missing at the end" : "'" + rest() + "' is not a number");
    }
    at += number.end();
    return decimal(number.group());
  }

  private BigDecimal decimal(String digits) {
    if (!DECIMAL.matcher(digits).matches()) {
      throw new InvalidValueException(
          "'" + digits + "' is not a number: use one decimal point or comma, and no separators");
    }
    if (!commaIsDecimal && THOUSANDS.matcher(digits).matches()) {
      throw new InvalidValueException(
          "%s could mean %s or %s: type one of those"
              .formatted(digits, digits.replace(",", ""), digits.replace(',', '.')));
    }
    return new BigDecimal(digits.replace(',', '.'));
  }

  private static BigDecimal finite(double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidValueException(
          Double.isNaN(value) ? "the result is not a real number" : "the number is too large");
    }
    return BigDecimal.valueOf(value);
  }

  private boolean accept(String token) {
    boolean found = rest().regionMatches(true, 0, token, 0, token.length());
    at += found ? token.length() : 0;
    return found;
  }

  /** Skips spaces, and returns what is still to be read. */
  private String rest() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return text.substring(at).stripTrailing();
  }
}
