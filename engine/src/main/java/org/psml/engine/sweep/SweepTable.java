package org.psml.engine.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.exchange.csv.CsvWriter;
import org.psml.engine.model.Statistics;

/** A sweep's results: a column for each varied name, then a count and a volume for each label. */
public final class SweepTable {
  private final List<String> names;
  private final List<Variant> variants;
  private final Map<String, ToDoubleFunction<Variant>> columns = new LinkedHashMap<>();

  SweepTable(List<String> names, List<Variant> variants) {
    this.names = names;
    this.variants = variants;
    for (String name : names) {
      columns.put(name, variant -> variant.values().get(names.indexOf(name)));
    }
    Set<String> labels = new TreeSet<>();
    variants.forEach(variant -> terminalRows(variant).forEach(row -> labels.add(row.label())));
    for (String label : labels) {
      columns.put(
          uniqueName(label + ".count"),
          variant -> sum(variant, label, row -> (double) row.count()));
      columns.put(
          uniqueName(label + ".volume"), variant -> sum(variant, label, Statistics.Row::volume));
    }
  }

  /** A varied attribute may be called {@code step.count}, like the column of the label step. */
  private String uniqueName(String column) {
    return columns.containsKey(column) ? column + ".result" : column;
  }

  private static Stream<Statistics.Row> terminalRows(Variant variant) {
    Statistics statistics = variant.statistics();
    return statistics == null
        ? Stream.empty()
        : statistics.rows().stream().filter(row -> row.kind() != Statistics.Kind.GROUP);
  }

  private static double sum(
      Variant variant, String label, ToDoubleFunction<Statistics.Row> figure) {
    return terminalRows(variant).filter(row -> row.label().equals(label)).mapToDouble(figure).sum();
  }

  /** The varied names, in the order of a variant's values. */
  public List<String> names() {
    return names;
  }

  public List<Variant> variants() {
    return variants;
  }

  /**
   * Reads a column as the file has it, so that a condition sees the figures that a user sees.
   *
   * @throws InvalidOptionException if there is no such column
   */
  public ToDoubleFunction<Variant> column(String name) {
    ToDoubleFunction<Variant> column = columns.get(name);
    if (column == null) {
      throw new InvalidOptionException(
          "the sweep has no column '" + name + "'",
          Wording.nearestOrAll(name, columns.keySet(), "it has"));
    }
    return variant -> Double.parseDouble(CsvWriter.number(column.applyAsDouble(variant)));
  }

  /** Writes the table as CSV, with a last column of errors if there were any. */
  public void write(OutputStream out) throws IOException {
    boolean failures = variants.stream().anyMatch(variant -> variant.error() != null);
    CsvWriter csv = new CsvWriter(out);
    csv.row(
        Stream.concat(columns.keySet().stream(), failures ? Stream.of("error") : Stream.empty())
            .toList());
    for (Variant variant : variants) {
      Diagnostic error = variant.error();
      List<Object> cells = new ArrayList<>();
      for (ToDoubleFunction<Variant> column : columns.values()) {
        cells.add(
            error != null && cells.size() >= names.size() ? "" : column.applyAsDouble(variant));
      }
      if (failures) {
        cells.add(error == null ? "" : error.span() + ": " + error.message());
      }
      csv.row(cells);
    }
    csv.finish();
  }
}
