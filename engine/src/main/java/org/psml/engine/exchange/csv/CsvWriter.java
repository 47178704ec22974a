package org.psml.engine.exchange.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.psml.engine.base.Wording;

/**
 * Writes CSV in UTF-8, the same in every locale, with text that a spreadsheet will keep as text.
 */
public final class CsvWriter {
  /** As many digits as a sum of millions of terms can be trusted for. */
  private static final MathContext DIGITS = new MathContext(13);

  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final Writer out;
  private final StringBuilder text = new StringBuilder();
  private final CSVPrinter printer =
      new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
  private boolean hasBegun;

  /** A writer that must be {@linkplain #finish finished}; it leaves the stream open. */
  public CsvWriter(OutputStream out) throws IOException {
    this.out = new OutputStreamWriter(out, StandardCharsets.UTF_8);
  }

  /**
   * Names all the text that the rows will hold, so that they can be streamed. Excel takes a file
   * for UTF-8 only by its byte-order mark; a file of ASCII needs none, and gets none.
   */
  public void begin(CharSequence allText) throws IOException {
    if (!hasBegun && allText.chars().anyMatch(c -> c > 127)) {
      out.write('\uFEFF');
    }
    hasBegun = true;
  }

  /** Writes a row of strings and numbers. */
  public void row(List<?> cells) throws IOException {
    for (Object cell : cells) {
      if (cell instanceof Double number) {
        printer.print(Double.isFinite(number) ? number(number) : "");
      } else if (cell instanceof String text
          && !text.isEmpty()
          && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0) {
        printer.print("'" + text);
      } else {
        printer.print(cell);
      }
    }
    printer.println();
    if (hasBegun && text.length() > 1 << 16) {
      flush();
    }
  }

  /** A number as it stands in a cell. */
  public static String number(double value) {
    return new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  public void finish() throws IOException {
    begin(text);
    flush();
  }

  /** A figure that is known to only so many digits. */
  public static double rounded(double value, int digits) {
    return Double.parseDouble(Wording.rounded(value, digits));
  }

  private void flush() throws IOException {
    out.append(text).flush();
    text.setLength(0);
  }
}
