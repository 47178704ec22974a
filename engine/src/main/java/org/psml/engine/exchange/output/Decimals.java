package org.psml.engine.exchange.output;

import java.math.BigDecimal;

/** Spells numbers in plain decimals, quickly and alike in every locale. */
public final class Decimals {
  public static final int MOST_PLACES = 15;

  private static final long[] POWERS = new long[MOST_PLACES + 1];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  private Decimals() {}

  /** Appends a space and a number, rounded to some places and without trailing zeros. */
  public static void append(StringBuilder out, double value, int places) {
    out.append(' ');
    double scaled = Math.abs(value) * (double) POWERS[places];
    if (scaled >= 1e18) {
      out.append(BigDecimal.valueOf(value).toPlainString());
      return;
    }
    long units = Math.round(scaled);
    if (value < 0 && units != 0) {
      out.append('-');
    }
    out.append(units / POWERS[places]);
    long fraction = units % POWERS[places];
    if (fraction != 0) {
      int point = out.length();
      out.append(POWERS[places] + fraction).setCharAt(point, '.');
      while (out.charAt(out.length() - 1) == '0') {
        out.setLength(out.length() - 1);
      }
    }
  }
}
