package org.psml.engine.exchange;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.psml.engine.model.Statistics;

/** The statistics as CSV. A label is a name of the language, so it can never start a formula. */
final class StatisticsCsv {
  /** As many digits as a sum of millions of terms can be trusted for. */
  private static final MathContext DIGITS = new MathContext(13);

  private StatisticsCsv() {}

  static void write(Statistics statistics, Writer out) throws IOException {
    CSVPrinter printer =
        new CSVPrinter(out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    printer.printRecord("label", "kind", "count", "volume");
    for (Statistics.Row row : statistics.rows()) {
      String volume =
          new BigDecimal(row.volume()).round(DIGITS).stripTrailingZeros().toPlainString();
      printer.printRecord(row.label(), row.kind().word(), row.count(), volume);
    }
    printer.flush();
  }
}
