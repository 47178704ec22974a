package org.psml.engine.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.psml.engine.geometry.Primitive;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.Vec3;
import org.psml.engine.model.Statistics;
import org.psml.engine.model.TreeWalk;

/** A model's two tables. */
final class ModelCsv {
  /** Below this share of an element's size, a coordinate is what rounding left of a zero. */
  private static final double NOISE = 1e-13;

  private ModelCsv() {}

  static void statistics(Statistics statistics, OutputStream out) throws IOException {
    Csv csv = new Csv(out);
    csv.row(List.of("label", "kind", "count", "volume"));
    for (Statistics.Row row : statistics.rows()) {
      csv.row(List.of(row.label(), row.kind().word(), row.count(), row.volume()));
    }
    csv.finish();
  }

  static void elements(Job job, OutputStream out) throws IOException {
    Csv csv = new Csv(out);
    csv.row(
        List.of(
            "path", "label", "kind", "type", "tx", "ty", "tz", "rx", "ry", "rz", "sx", "sy", "sz",
            "volume"));
    TreeWalk.withPaths(
        job.model(),
        (element, path) -> {
          Solid solid = element.solid();
          String type = solid instanceof Primitive primitive ? primitive.type().word() : "Mesh";
          List<Object> cells =
              new ArrayList<>(
                  List.of(path, element.label(), element.isVoid() ? "void" : "solid", type));
          add(cells, element.pose().origin(), NOISE * solid.size().length());
          add(cells, Angles.euler(element.pose().rotation()), NOISE);
          add(cells, solid.size(), 0);
          cells.add(solid.volume());
          csv.row(cells);
          job.advance();
        });
    csv.finish();
  }

  private static void add(List<Object> cells, Vec3 vector, double noise) {
    for (double part : new double[] {vector.x(), vector.y(), vector.z()}) {
      cells.add(Math.abs(part) < noise ? 0 : part);
    }
  }
}
