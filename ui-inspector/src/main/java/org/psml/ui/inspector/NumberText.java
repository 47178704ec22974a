package org.psml.ui.inspector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.psml.engine.base.Wording;
import org.psml.engine.model.Amount;

/** Spells numbers for reading, with a decimal point in every locale. */
public final class NumberText {
  private static final MathContext DIGITS = new MathContext(6);

  private static final int MOST_PLACES = 7;

  private NumberText() {}

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** To six digits, or to the unit if it has more; to fewer if it is small. */
  public static String measure(double value) {
    if (Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-4) || Double.isNaN(value)) {
      return String.format(Locale.ROOT, "%.2e", value);
    }
    int places = new BigDecimal(value).round(DIGITS).stripTrailingZeros().scale();
    return String.format(
        Locale.ROOT, "%,." + Math.max(0, Math.min(MOST_PLACES, places)) + "f", value);
  }

  /** To three digits, or to the unit if it has more. */
  public static String brief(double value) {
    return measure(
        value >= 100 || !Double.isFinite(value)
            ? Math.rint(value)
            : new BigDecimal(value).round(new MathContext(3)).doubleValue());
  }

  /** "12 solids · volume 3.5; 1 void · volume 20", without a kind that has none. */
  public static String amount(Amount amount) {
    String solids =
        Wording.count(amount.solids(), "solid") + " · volume " + measure(amount.solidVolume());
    String voids =
        Wording.count(amount.voids(), "void") + " · volume " + measure(amount.voidVolume());
    return amount.voids() == 0 ? solids : amount.solids() == 0 ? voids : solids + "; " + voids;
  }

  /** A difference with its sign; nothing for none. */
  public static String change(double difference) {
    return difference == 0 ? "" : (difference > 0 ? "+" : "−") + measure(Math.abs(difference));
  }

  /** For a spreadsheet: all digits that can be trusted, and no separators. */
  public static String plain(double value) {
    return new BigDecimal(value).round(new MathContext(13)).stripTrailingZeros().toPlainString();
  }
}
