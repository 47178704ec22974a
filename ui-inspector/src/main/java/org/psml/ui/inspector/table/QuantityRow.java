package org.psml.ui.inspector.table;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.psml.engine.model.Statistics;
import org.psml.engine.quantity.Measures;
import org.psml.engine.quantity.Quantities;

/**
 * A row of the table, now and at the baseline.
 *
 * @param share of the volume of the rows of its kind; for a group, of the largest
 */
record QuantityRow(String name, Statistics.Kind kind, Measures now, Measures before, double share) {
  /** A row for each key of the present and of the baseline: the solids, and then the voids. */
  static List<QuantityRow> of(
      Map<Quantities.Key, Measures> now, Map<Quantities.Key, Measures> before) {
    Map<Statistics.Kind, Double> wholes = new EnumMap<>(Statistics.Kind.class);
    now.forEach(
        (key, sums) ->
            wholes.merge(
                key.kind(),
                sums.volume(),
                key.kind() == Statistics.Kind.GROUP ? Math::max : Double::sum));
    return Stream.concat(now.keySet().stream(), before.keySet().stream())
        .distinct()
        .sorted(Comparator.comparing(Quantities.Key::kind))
        .map(
            key -> {
              Measures sums = now.getOrDefault(key, Measures.NONE);
              double whole = wholes.getOrDefault(key.kind(), 0.0);
              return new QuantityRow(
                  key.name(),
                  key.kind(),
                  sums,
                  before.getOrDefault(key, Measures.NONE),
                  whole > 0 ? sums.volume() / whole : 0);
            })
        .toList();
  }

  /** The sum of the rows of a kind. */
  static QuantityRow total(Statistics.Kind kind, List<QuantityRow> rows) {
    List<QuantityRow> own = rows.stream().filter(row -> row.kind == kind).toList();
    return new QuantityRow(
        "",
        kind,
        own.stream().map(row -> row.now.known()).reduce(Measures.NONE, Measures::plus),
        own.stream().map(row -> row.before.known()).reduce(Measures.NONE, Measures::plus),
        1);
  }

  /** Since the baseline, without what rounding leaves. */
  double change(Figure figure) {
    double change = figure.of(now) - figure.of(before);
    return Math.abs(change) <= 1e-9 * Math.abs(figure.of(now)) ? 0 : change;
  }
}
