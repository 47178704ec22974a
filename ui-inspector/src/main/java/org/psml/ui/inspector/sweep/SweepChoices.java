package org.psml.ui.inspector.sweep;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.psml.engine.model.Statistics;

/** What a sweep can plot, by the titles of its dropdown. */
final class SweepChoices {
  private SweepChoices() {}

  /** Each finds its row in other statistics; a label that is missing there counts as none. */
  static Map<String, Function<Statistics, Statistics.Row>> rows(Statistics statistics) {
    Map<String, Function<Statistics, Statistics.Row>> rows = new LinkedHashMap<>();
    rows.put("all solids", other -> other.total(Statistics.Kind.SOLID));
    rows.put("all voids", other -> other.total(Statistics.Kind.VOID));
    for (Statistics.Row line :
        statistics.rows().stream()
            .sorted(
                Comparator.comparing(
                    row ->
                        List.of(Statistics.Kind.SOLID, Statistics.Kind.VOID, Statistics.Kind.GROUP)
                            .indexOf(row.kind())))
            .toList()) {
      Statistics.Row none = new Statistics.Row(line.label(), line.kind(), 0, 0);
      rows.put(
          line.label()
              + (line.kind() == Statistics.Kind.SOLID ? "" : " (" + line.kind().word() + ")"),
          other -> other.row(line.label(), line.kind()).orElse(none));
    }
    return rows;
  }
}
