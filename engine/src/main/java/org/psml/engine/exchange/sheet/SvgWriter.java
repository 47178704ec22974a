package org.psml.engine.exchange.sheet;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.psml.engine.drawing.Plotter;
import org.psml.engine.drawing.Sheet;
import org.psml.engine.exchange.output.Decimals;

/** Writes a sheet as SVG whose unit is the millimetre, so that it prints to scale. */
public final class SvgWriter implements Plotter {
  /** Some readers refuse a very long attribute. */
  private static final int LINES_PER_PATH = 1000;

  private final Writer out;

  private SvgWriter(Writer out) {
    this.out = out;
  }

  public static void write(Sheet sheet, OutputStream stream) throws IOException {
    Writer out =
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
    out.write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$smm" height="%2$smm" viewBox="0 0 %1$s %2$s" fill-rule="evenodd" \
        stroke-linecap="round" stroke-linejoin="round" font-family="Liberation Sans, Arial, Helvetica, sans-serif" text-anchor="middle">
        <rect width="%1$s" height="%2$s" fill="#ffffff"/>
        """
            .formatted(number(sheet.width()), number(sheet.height())));
    sheet.plot(new SvgWriter(out));
    out.append("</svg>\n").flush();
  }

  @Override
  public void lines(List<double[]> lines, double width, int colour) throws IOException {
    for (int from = 0; from < lines.size(); from += LINES_PER_PATH) {
      path(
          lines.subList(from, Math.min(lines.size(), from + LINES_PER_PATH)),
          "",
          "none",
          width,
          colour);
    }
  }

  @Override
  public void shape(List<double[]> rings, int fill, double width, int outline) throws IOException {
    path(rings, "Z", hex(fill), width, outline);
  }

  private void path(List<double[]> runs, String close, String fill, double width, int colour)
      throws IOException {
    StringBuilder text = new StringBuilder("<path d=\"");
    for (double[] run : runs) {
      for (int i = 0; i < run.length; i++) {
        Decimals.append(text.append(i == 0 ? "M" : i == 2 ? "L" : ""), run[i], 4);
      }
      text.append(close);
    }
    out.append(text)
        .append(
            "\" fill=\""
                + fill
                + "\" stroke=\""
                + hex(colour)
                + "\" stroke-width=\""
                + number(width)
                + "\"/>\n");
  }

  @Override
  public void text(String text, double x, double y, double size, boolean turned)
      throws IOException {
    String escaped =
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "\uFFFD");
    String turn = turned ? " transform=\"rotate(-90 %s %s)\"".formatted(number(x), number(y)) : "";
    out.write(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\"%s>%s</text>\n"
            .formatted(number(x), number(y), number(size), turn, escaped));
  }

  private static String hex(int colour) {
    return "#" + HexFormat.of().toHexDigits(colour, 6);
  }

  private static String number(double value) {
    StringBuilder text = new StringBuilder();
    Decimals.append(text, value, 4);
    return text.toString().strip();
  }
}
