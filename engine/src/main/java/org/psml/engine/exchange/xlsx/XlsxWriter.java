package org.psml.engine.exchange.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.psml.engine.exchange.csv.QuantityTables;
import org.psml.engine.model.Model;
import org.psml.engine.quantity.Quantities;

/** A workbook whose numbers are numbers, and whose text is never a formula. */
public final class XlsxWriter {
  private XlsxWriter() {}

  public static void write(Model model, Quantities quantities, OutputStream out)
      throws IOException {
    String unit = quantities.unit().word();
    Map<String, String> units =
        Map.of("volume", unit + "³", "area", unit + "²", "footprint", unit + "²", "mass", "kg");
    Workbook book = new Workbook(out, "PSML Studio", "1.0");
    fill(book.newWorksheet("Quantities"), QuantityTables.quantities(quantities), units);
    fill(book.newWorksheet("Reports"), QuantityTables.reports(model), Map.of());
    book.finish();
  }

  private static void fill(Worksheet sheet, List<List<Object>> rows, Map<String, String> units) {
    for (int column = 0; column < rows.get(0).size(); column++) {
      String title = (String) rows.get(0).get(column);
      sheet.value(
          0, column, units.containsKey(title) ? title + " (" + units.get(title) + ")" : title);
      sheet.style(0, column).bold().set();
      sheet.width(column, column == 0 ? 24 : 15);
      for (int row = 1; row < rows.size(); row++) {
        Object cell = rows.get(row).get(column);
        if (cell instanceof String text) {
          sheet.value(row, column, escaped(text));
        } else if (Double.isFinite(((Number) cell).doubleValue())) {
          sheet.value(row, column, (Number) cell);
          sheet.style(row, column).format(cell instanceof Long ? "#,##0" : "#,##0.000").set();
        }
      }
    }
    sheet.freezePane(0, 1);
  }

  /** Spreadsheets read _x0041_ as an escape, so its underscore is escaped itself. */
  private static String escaped(String text) {
    return text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
  }
}
