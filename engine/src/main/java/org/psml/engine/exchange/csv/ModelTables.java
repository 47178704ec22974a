package org.psml.engine.exchange.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.psml.engine.exchange.output.ExportJob;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Statistics;
import org.psml.engine.model.TreeWalk;

/** A model's two tables. */
public final class ModelTables {

  private ModelTables() {}

  public static void statistics(Statistics statistics, OutputStream out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.row(List.of("label", "kind", "count", "volume"));
    for (Statistics.Row row : statistics.rows()) {
      csv.row(List.of(row.label(), row.kind().word(), row.count(), row.volume()));
    }
    csv.finish();
  }

  public static void elements(ExportJob job, OutputStream out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.begin(
        job.model().statistics().rows().stream()
            .map(Statistics.Row::label)
            .collect(Collectors.joining()));
    csv.row(
        List.of(
            "path", "label", "kind", "type", "tx", "ty", "tz", "rx", "ry", "rz", "sx", "sy", "sz",
            "volume"));
    TreeWalk.withPaths(
        job.model(),
        (element, path) -> {
          ElementRow row = ElementRow.of(element, path);
          List<Object> cells =
              new ArrayList<>(
                  List.of(path, row.label(), row.isVoid() ? "void" : "solid", row.type()));
          for (Vec3 vector : List.of(row.centre(), row.angles(), row.size())) {
            cells.addAll(List.of(vector.x(), vector.y(), vector.z()));
          }
          cells.add(row.volume());
          csv.row(cells);
          job.advance();
        });
    csv.finish();
  }
}
