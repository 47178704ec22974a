package org.psml.engine.exchange.scan;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.input.LineReader;

/** Reads a point cloud that has a line for each point. */
final class PointTextReader {
  private static final int LINES_EXAMINED = 100;

  /** A blank row, a remark, or the count that begins each scan of a PTS file. */
  private static final Pattern NO_POINT =
      Pattern.compile("[\\s;,|\"\\x1A]*+|\\s*+(?:#|//).*|\\s*+\\d++\\s*+");

  private static final Pattern MISS = Pattern.compile("(?i)[-+]?(?:nan|inf|infinity)");

  private final PointLayout layout;
  private final PointReservoir points;
  private boolean hasBegun;

  private PointTextReader(PointLayout layout, PointReservoir points) {
    this.layout = layout;
    this.points = points;
  }

  static void read(InputStream stream, PointReservoir points, Cancellation cancellation)
      throws IOException {
    LineReader lines = new LineReader(stream);
    List<String> first = new ArrayList<>();
    String line = lines.next();
    for (; line != null && first.size() < LINES_EXAMINED; line = lines.next()) {
      first.add(line.replace("\uFEFF", ""));
    }
    PointLayout layout =
        PointLayout.of(first)
            .orElseThrow(() -> new IOException("its first lines have no x, y and z"));
    PointTextReader reader = new PointTextReader(layout, points);
    for (int i = 0; i < first.size(); i++) {
      reader.take(first.get(i), i + 1);
    }
    for (; line != null; line = lines.next()) {
      cancellation.check();
      reader.take(line, lines.number());
    }
  }

  private void take(String line, int number) throws IOException {
    List<String> fields = PointLayout.split(line, layout.separator());
    double x = PointLayout.number(field(fields, layout.x()));
    double y = PointLayout.number(field(fields, layout.y()));
    double z = PointLayout.number(field(fields, layout.z()));
    if (!Double.isNaN(x + y + z)) {
      hasBegun = true;
      points.add(x, y, z);
    } else if ((hasBegun || DoubleStream.of(x, y, z).filter(Double::isNaN).count() == 1)
        && !NO_POINT.matcher(line).matches()) {
      for (int column : new int[] {layout.x(), layout.y(), layout.z()}) {
        String field = field(fields, column);
        if (Double.isNaN(PointLayout.number(field)) && !MISS.matcher(field).matches()) {
          throw new IOException(
              "line %d, column %d: %s"
                  .formatted(
                      number,
                      column + 1,
                      field.isEmpty()
                          ? "a coordinate is missing"
                          : "'"
                              + field.substring(0, Math.min(40, field.length()))
                              + "' is not a number"));
        }
      }
    }
  }

  private static String field(List<String> fields, int column) {
    return column < fields.size() ? fields.get(column) : "";
  }
}
