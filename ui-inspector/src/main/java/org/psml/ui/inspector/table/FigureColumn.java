package org.psml.ui.inspector.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.psml.engine.quantity.LengthUnit;

/** What a column of numbers holds: a figure, or its change since the baseline. */
record FigureColumn(Figure figure, boolean isChange) {
  /** The largest number of a column gets so many digits, and the others as many places as it. */
  private static final int DIGITS = 5;

  private static final int MOST_PLACES = 9;

  static List<FigureColumn> of(Set<Figure> figures, boolean withChanges) {
    return figures.stream()
        .sorted()
        .flatMap(
            figure ->
                Stream.of(false, true)
                    .filter(change -> withChanges || !change)
                    .map(change -> new FigureColumn(figure, change)))
        .toList();
  }

  String title(LengthUnit unit) {
    return isChange ? "Δ" : (figure.title + " " + figure.unit(unit)).strip();
  }

  double of(QuantityRow row) {
    return isChange ? row.change(figure) : figure.of(row.now());
  }

  /** Spells the numbers of some rows with equally many places, so that their points line up. */
  Function<QuantityRow, String> spelling(List<QuantityRow> rows) {
    double[] values =
        rows.stream().mapToDouble(this::of).filter(Double::isFinite).map(Math::abs).toArray();
    double largest = Arrays.stream(values).max().orElse(0);
    int most =
        largest == 0
            ? 0
            : Math.max(
                0, Math.min(MOST_PLACES, DIGITS - 1 - (int) Math.floor(Math.log10(largest))));
    int places =
        Arrays.stream(values)
            .mapToInt(
                value ->
                    BigDecimal.valueOf(value)
                        .setScale(most, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .scale())
            .max()
            .orElse(0);
    boolean anyTiny =
        Arrays.stream(values).anyMatch(value -> value > 0 && value < 0.5 * Math.pow(10, -most));
    return row -> spell(of(row), anyTiny ? most : Math.max(0, places));
  }

  private String spell(double value, int places) {
    if (Double.isNaN(value) || (isChange && value == 0)) {
      return "";
    }
    double step = Math.pow(10, -places);
    boolean isTiny = value != 0 && Math.abs(value) < step / 2;
    String sign = value < 0 ? "−" : isChange ? "+" : "";
    return sign
        + (isTiny ? "<" : "")
        + String.format(Locale.ROOT, "%,." + places + "f", isTiny ? step : Math.abs(value));
  }
}
