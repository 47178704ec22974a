package org.psml.ui.inspector.table;

import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.psml.engine.base.Wording;
import org.psml.engine.model.Model;
import org.psml.engine.model.Report;
import org.psml.engine.quantity.LengthUnit;
import org.psml.ui.inspector.NumberText;

/** The table's totals in words, and its rows for the clipboard. */
final class TableText {
  private TableText() {}

  /** Such as "16 solids (+4) · 12 m³ (+3)". */
  static String total(QuantityRow total, Set<Figure> figures, LengthUnit unit) {
    StringBuilder text =
        new StringBuilder(Wording.count(total.now().count(), total.kind().word()))
            .append(change(total, Figure.COUNT));
    for (Figure figure : List.of(Figure.VOLUME, Figure.MASS, Figure.COST)) {
      if (figure == Figure.VOLUME || (figures.contains(figure) && figure.of(total.now()) != 0)) {
        String number = NumberText.measure(figure.of(total.now()));
        text.append(" · ")
            .append(figure == Figure.COST ? "cost " + number : number + " " + figure.unit(unit))
            .append(change(total, figure));
      }
    }
    return text.toString();
  }

  private static String change(QuantityRow row, Figure figure) {
    return row.change(figure) == 0 ? "" : " (" + NumberText.change(row.change(figure)) + ")";
  }

  /** A line for each report: its sum, and how many figures that is of. */
  static String reports(Model now, Model before) {
    Map<String, Report> old = before.reports();
    return now.reports().entrySet().stream()
        .map(
            entry -> {
              Report report = entry.getValue();
              double change =
                  report.sum()
                      - (old.containsKey(entry.getKey()) ? old.get(entry.getKey()).sum() : 0);
              return entry.getKey()
                  + "  "
                  + NumberText.measure(report.sum())
                  + (Math.abs(change) <= 1e-9 * Math.abs(report.sum())
                      ? ""
                      : " (" + NumberText.change(change) + ")")
                  + (report.count() == 1 ? "" : " · sum of " + NumberText.count(report.count()));
            })
        .collect(Collectors.joining("\n"));
  }

  /** Rows under a header, with tabs between their cells and the decimal mark of a locale. */
  static String forSpreadsheet(
      String title,
      List<QuantityRow> rows,
      List<FigureColumn> columns,
      LengthUnit unit,
      Locale locale) {
    char mark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
    StringBuilder text = new StringBuilder(asText(title)).append("\tKind");
    columns.forEach(
        column ->
            text.append('\t')
                .append(column.isChange() ? "Δ " + column.figure().title : column.title(unit)));
    for (QuantityRow row : rows) {
      text.append('\n').append(asText(row.name())).append('\t').append(row.kind().word());
      columns.stream()
          .map(column -> column.of(row))
          .forEach(
              value ->
                  text.append('\t')
                      .append(value.isNaN() ? "" : NumberText.plain(value).replace('.', mark)));
    }
    return text.append('\n').toString();
  }

  /** A spreadsheet would take these beginnings for a formula, a number or a quoted cell. */
  private static String asText(String name) {
    return (name.matches("(?s)[-+=@\"].*") ? "'" : "") + name.replaceAll("\\p{Cc}", " ");
  }
}
