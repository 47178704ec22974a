package org.psml.engine.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.derive.input.Options;
import org.psml.engine.syntax.Literal;

/** A field, an attribute or the seed, with the values that a sweep gives it. */
public record SweepDimension(String name, List<Double> values) {
  /** The name that stands for the seed. A field of this name is reached with its class's. */
  public static final String SEED = "seed";

  /** So many values, evenly from one end to the other, free of the noise of rounding. */
  public static SweepDimension evenly(String name, double low, double high, int count) {
    BigDecimal first = BigDecimal.valueOf(low);
    BigDecimal span = BigDecimal.valueOf(high).subtract(first);
    BigDecimal gaps = BigDecimal.valueOf(Math.max(1, count - 1));
    return new SweepDimension(
        name,
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    first
                        .add(
                            span.multiply(BigDecimal.valueOf(i))
                                .divide(gaps, MathContext.DECIMAL128))
                        .round(new MathContext(12))
                        .doubleValue())
            .toList());
  }

  /** Some options with a field, an attribute or the seed set. */
  public static Options set(Options options, String name, double value) {
    if (!name.equals(SEED)) {
      return options.with(name, new Literal.OfNumber(value));
    }
    if (value != Math.rint(value)) {
      throw new InvalidOptionException(
          "a seed must be a whole number, not " + Wording.number(value), null);
    }
    return options.withSeed((long) value);
  }
}
