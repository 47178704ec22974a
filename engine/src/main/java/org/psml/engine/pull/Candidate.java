package org.psml.engine.pull;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.psml.engine.project.Request;
import org.psml.engine.tune.SliderRange;

/**
 * A number in the user's text that might move a face: a field, an attribute or a literal.
 *
 * @param range that of its slider; null if it has no hint
 * @param requests gives the project with another value in that place
 */
public record Candidate(
    String title,
    Path file,
    boolean isNamed,
    double value,
    boolean whole,
    @Nullable SliderRange range,
    DoubleFunction<Request> requests) {

  /** The file's text with another value. */
  public String textWith(double other) {
    return requireNonNull(requests.apply(other).buffers().get(file));
  }

  /** The same as a whole number, once a fraction has been refused in its place. */
  Candidate asWhole() {
    return new Candidate(title, file, isNamed, value, true, range, requests);
  }

  /**
   * A value near its own, to find its effect by. It is as near as can be, so that no repeat gains a
   * piece on the way, unless it counts something.
   */
  double nudged() {
    boolean counts = whole || (range != null && range.step() == 1);
    double step = counts ? 1 : SliderRange.roundAbove(1e-5 * Math.max(0.1, Math.abs(value)));
    boolean isAtTop = range != null && value + step > range.max();
    return BigDecimal.valueOf(value).add(BigDecimal.valueOf(isAtTop ? -step : step)).doubleValue();
  }

  /**
   * The nearest value that it may take; without a step of its own, a multiple of a power of ten.
   */
  double allowed(double wanted, double precision) {
    if (range != null) {
      return range.snap(wanted);
    }
    int places = whole ? 0 : Math.max(0, (int) Math.ceil(-Math.log10(precision)));
    // A minus sign put before a literal could join another, or bind in another way.
    double signed = isNamed ? wanted : Math.max(0, wanted);
    return BigDecimal.valueOf(signed).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
  }
}
