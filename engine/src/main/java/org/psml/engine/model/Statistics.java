package org.psml.engine.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A model's counts and volumes: a row for each label and kind, sorted by label, then kind. */
public record Statistics(List<Row> rows) {
  /** What a row counts. The order is that of the words. */
  public enum Kind {
    /** Nodes with nodes below them; the volume is that of the solids below. */
    GROUP,
    SOLID,
    VOID;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One line of the table. */
  public record Row(String label, Kind kind, long count, double volume) {}

  static Statistics of(Node root) {
    List<Row> rows = new ArrayList<>();
    SubtreeTotals.below(root)
        .forEach(
            sums -> {
              rows.add(new Row(sums.name(), Kind.GROUP, sums.groups(), sums.groupVolume()));
              rows.add(new Row(sums.name(), Kind.SOLID, sums.solids(), sums.solidVolume()));
              rows.add(new Row(sums.name(), Kind.VOID, sums.voids(), sums.voidVolume()));
            });
    Comparator<Row> byCodePoints = (a, b) -> compareCodePoints(a.label(), b.label());
    return new Statistics(
        rows.stream().filter(row -> row.count() > 0).sorted(byCodePoints).toList());
  }

  private static int compareCodePoints(String a, String b) {
    for (int i = 0; i < a.length() && i < b.length(); i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return Integer.compare(a.codePointAt(i), b.codePointAt(i));
      }
    }
    return Integer.compare(a.length(), b.length());
  }

  public Optional<Row> row(String label, Kind kind) {
    return rows.stream().filter(row -> row.label().equals(label) && row.kind() == kind).findFirst();
  }

  /** The labels that have a row of a kind. */
  public List<String> labels(Kind kind) {
    return rows.stream().filter(row -> row.kind() == kind).map(Row::label).toList();
  }

  /** The sum of all rows of a kind, under an empty label. */
  public Row total(Kind kind) {
    List<Row> ofKind = rows.stream().filter(row -> row.kind() == kind).toList();
    return new Row(
        "",
        kind,
        ofKind.stream().mapToLong(Row::count).sum(),
        ofKind.stream().mapToDouble(Row::volume).sum());
  }
}
