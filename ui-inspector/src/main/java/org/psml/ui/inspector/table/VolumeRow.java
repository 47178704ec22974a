package org.psml.ui.inspector.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.psml.engine.model.Statistics;
import org.psml.ui.inspector.NumberText;

/**
 * A line of the table.
 *
 * @param share of the volume of all voids if it counts voids, else of all solids
 * @param countChange since the baseline
 * @param volumeChange since the baseline
 */
public record VolumeRow(
    String label,
    Statistics.Kind kind,
    long count,
    double volume,
    double share,
    long countChange,
    double volumeChange) {

  /** What is made comes before what it is grouped in. */
  static final Comparator<Statistics.Kind> KINDS =
      Comparator.comparing(
          List.of(Statistics.Kind.SOLID, Statistics.Kind.VOID, Statistics.Kind.GROUP)::indexOf);

  /** A line for each row of some statistics, and for each of the baseline's that is gone. */
  public static List<VolumeRow> of(Statistics now, Statistics baseline) {
    Map<List<Object>, Statistics.Row> before = new LinkedHashMap<>();
    baseline.rows().forEach(row -> before.put(List.of(row.label(), row.kind()), row));
    double solids = now.total(Statistics.Kind.SOLID).volume();
    double voids = now.total(Statistics.Kind.VOID).volume();
    List<VolumeRow> lines = new ArrayList<>();
    for (Statistics.Row row : now.rows()) {
      Statistics.Row old =
          Objects.requireNonNullElse(before.remove(List.of(row.label(), row.kind())), none(row));
      lines.add(of(row, old, row.kind() == Statistics.Kind.VOID ? voids : solids));
    }
    before.values().forEach(old -> lines.add(of(none(old), old, 0)));
    lines.sort(Comparator.comparing(VolumeRow::kind, KINDS));
    return lines;
  }

  static VolumeRow total(Statistics.Kind kind, Statistics now, Statistics baseline) {
    return of(now.total(kind), baseline.total(kind), 0);
  }

  private static VolumeRow of(Statistics.Row row, Statistics.Row old, double whole) {
    double change = row.volume() - old.volume();
    return new VolumeRow(
        row.label(),
        row.kind(),
        row.count(),
        row.volume(),
        whole > 0 ? Math.min(1, row.volume() / whole) : 0,
        row.count() - old.count(),
        Math.abs(change) <= 1e-9 * row.volume() ? 0 : change);
  }

  private static Statistics.Row none(Statistics.Row like) {
    return new Statistics.Row(like.label(), like.kind(), 0, 0);
  }

  /** Lines under a header, with tabs between their cells, as spreadsheets take them. */
  static String forSpreadsheet(List<VolumeRow> lines, boolean withChanges) {
    StringBuilder text = new StringBuilder("label\tkind\tcount\tvolume");
    text.append(withChanges ? "\tcount change\tvolume change\n" : "\n");
    for (VolumeRow line : lines) {
      text.append(
          String.join(
              "\t",
              line.label,
              line.kind.word(),
              Long.toString(line.count),
              NumberText.plain(line.volume)));
      text.append(
          withChanges
              ? "\t" + line.countChange + "\t" + NumberText.plain(line.volumeChange) + "\n"
              : "\n");
    }
    return text.toString();
  }
}
