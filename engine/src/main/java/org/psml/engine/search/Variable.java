package org.psml.engine.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.tune.SliderRange;

/**
 * A number that a search may change.
 *
 * @param step the distance between its values; 0 if any value will do
 */
public record Variable(String name, double low, double high, double step) {
  /** Throws {@link InvalidOptionException} unless the range holds more than one value. */
  public Variable {
    if (!(low < high) || !Double.isFinite(high - low) || high - low < step) {
      throw new InvalidOptionException(
          "'%s' needs a range that rises%s, not %s..%s"
              .formatted(
                  name,
                  step > 0 ? " by a whole step" : "",
                  Wording.number(low),
                  Wording.number(high)),
          null);
    }
  }

  /** One that takes the whole numbers of a range. */
  public static Variable whole(String name, double low, double high) {
    return new Variable(name, Math.ceil(low), Math.floor(high), 1);
  }

  /**
   * The value at a share of the range. It has no more digits than are printed, so that the printed
   * answer is the very variant that was tried. Each step gets an equal share.
   */
  double at(double share) {
    if (step > 0) {
      return new SliderRange(low, step, high).snap(low - step / 2 + share * (high - low + step));
    }
    return rounded(low + share * (high - low), 6);
  }

  double shareOf(double value) {
    return Math.max(0, Math.min(1, (value - low + step / 2) / (high - low + step)));
  }

  /** A value within the range, with so many digits of the range's size. */
  double rounded(double value, int digits) {
    int places = digits - (int) Math.floor(Math.log10(high - low));
    double near = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
    return step > 0 ? value : Math.max(low, Math.min(high, near));
  }
}
