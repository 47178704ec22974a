package org.psml.ui.inspector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Spells numbers for reading, with a decimal point in every locale. */
final class Figures {
  private static final MathContext DIGITS = new MathContext(6);

  private Figures() {}

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** To six digits, or to the unit if it has more. */
  static String measure(double value) {
    if (Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-6) || Double.isNaN(value)) {
      return String.format(Locale.ROOT, "%.3e", value);
    }
    int places = new BigDecimal(value).round(DIGITS).stripTrailingZeros().scale();
    return String.format(Locale.ROOT, "%,." + Math.max(0, places) + "f", value);
  }

  /** A difference with its sign; nothing for none. */
  static String change(double difference) {
    return difference == 0 ? "" : (difference > 0 ? "+" : "−") + measure(Math.abs(difference));
  }

  /** For a spreadsheet: all digits that can be trusted, and no separators. */
  static String plain(double value) {
    return new BigDecimal(value).round(new MathContext(13)).stripTrailingZeros().toPlainString();
  }
}
