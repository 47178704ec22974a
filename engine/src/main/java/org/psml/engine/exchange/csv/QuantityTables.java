package org.psml.engine.exchange.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.psml.engine.model.Model;
import org.psml.engine.quantity.Quantities;

/** The tables of quantities and reports: a header and rows of strings and numbers. NaN is empty. */
public final class QuantityTables {
  private QuantityTables() {}

  public static List<List<Object>> quantities(Quantities quantities) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "label", "kind", "material", "count", "volume", "area", "footprint", "mass", "cost"));
    quantities
        .lines()
        .forEach(
            (key, sums) ->
                rows.add(
                    List.of(
                        key.name(),
                        key.kind().word(),
                        key.material(),
                        sums.count(),
                        sums.volume(),
                        sums.area(),
                        sums.footprint(),
                        sums.mass(),
                        sums.cost())));
    return rows;
  }

  public static List<List<Object>> reports(Model model) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("name", "count", "sum", "min", "max"));
    model
        .reports()
        .forEach(
            (name, report) ->
                rows.add(List.of(name, report.count(), report.sum(), report.min(), report.max())));
    return rows;
  }

  public static void write(List<List<Object>> rows, OutputStream out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    for (List<Object> row : rows) {
      csv.row(row);
    }
    csv.finish();
  }
}
