package org.psml.engine.tune;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/**
 * The values of a slider: from {@code min} in steps, and {@code max} even if no step lands on it.
 */
public record SliderRange(double min, double step, double max) {

  /** A range with about a hundred round steps. */
  static SliderRange between(double min, double max, boolean whole) {
    double step = Math.pow(10, Math.rint(Math.log10((max - min) / 100)));
    return new SliderRange(min, whole ? Math.max(1, step) : step, max);
  }

  /** A range for a value that has no hint: up to a round number at least twice as large. */
  public static SliderRange around(double value, boolean whole) {
    double reach = Math.max(whole ? 10 : value == 0 ? 1 : 0, 2 * Math.abs(value));
    double max = roundAbove(Math.min(reach, 1e300));
    SliderRange range = between(value > 0 ? 0 : -max, max, whole);
    return value > 0 ? new SliderRange(Math.min(value, range.step), range.step, max) : range;
  }

  /** The least of 1, 2 or 5 times a power of ten that is no less than a value. */
  public static double roundAbove(double value) {
    int exponent = (int) Math.floor(Math.log10(value));
    return DoubleStream.of(1, 2, 5, 10)
        .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).doubleValue())
        .filter(round -> round >= value)
        .findFirst()
        .orElse(value);
  }

  public boolean contains(double value) {
    return min <= value && value <= max;
  }

  /** The nearest value of the range, free of binary rounding noise. */
  public double snap(double value) {
    BigDecimal steps = BigDecimal.valueOf(Math.round(Math.max(0, value - min) / step));
    double stepped =
        BigDecimal.valueOf(min).add(BigDecimal.valueOf(step).multiply(steps)).doubleValue();
    return stepped > max || max - value < Math.abs(stepped - value) ? max : stepped;
  }
}
