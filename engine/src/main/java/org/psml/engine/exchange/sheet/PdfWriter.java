package org.psml.engine.exchange.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.psml.engine.base.Wording;
import org.psml.engine.drawing.Plotter;
import org.psml.engine.drawing.Sheet;
import org.psml.engine.model.Colour;

/** Writes a sheet as one page of PDF, of just the sheet's size. */
public final class PdfWriter implements Plotter {
  private static final float POINTS_PER_MM = 72 / 25.4f;

  /** The largest page that the format allows, in millimetres. */
  private static final double LARGEST = 5080;

  /** The font that comes with PDFBox. It has Latin, Greek, Cyrillic and Hebrew letters. */
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private final PDPageContentStream page;
  private final PDType0Font font;
  private final CmapLookup glyphs;
  private final Set<String> unprintable = new TreeSet<>();

  private PdfWriter(PDPageContentStream page, PDType0Font font, CmapLookup glyphs) {
    this.page = page;
    this.font = font;
    this.glyphs = glyphs;
  }

  public static void write(Sheet sheet, OutputStream out, Consumer<String> warnings)
      throws IOException {
    if (Math.max(sheet.width(), sheet.height()) > LARGEST) {
      throw new IOException(
          "at "
              + sheet.scaleText()
              + " the page would be over 5 m long, which PDF does not allow; choose a smaller scale");
    }
    try (PDDocument document = new PDDocument();
        InputStream fontFile = PDDocument.class.getResourceAsStream(FONT);
        TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(fontFile))) {
      document.setDocumentId(0L); // else it is made from the clock
      face.setEnableGsub(false); // ligatures would change the text that is copied from the page
      PDPage page =
          new PDPage(
              new PDRectangle(
                  (float) sheet.width() * POINTS_PER_MM, (float) sheet.height() * POINTS_PER_MM));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(
            new Matrix(POINTS_PER_MM, 0, 0, -POINTS_PER_MM, 0, page.getMediaBox().getHeight()));
        content.setLineCapStyle(1);
        content.setLineJoinStyle(1);
        PdfWriter writer =
            new PdfWriter(
                content, PDType0Font.load(document, face, true), face.getUnicodeCmapLookup());
        sheet.plot(writer);
        if (!writer.unprintable.isEmpty()) {
          warnings.accept(
              "the PDF's font lacks letters of "
                  + Wording.list(writer.unprintable)
                  + ", which are printed as ?; SVG and DXF keep them");
        }
      }
      document.save(out);
    }
  }

  @Override
  public void lines(List<double[]> lines, double width, int colour) throws IOException {
    setPen(width, colour);
    for (double[] line : lines) {
      trace(line);
      page.stroke();
    }
  }

  @Override
  public void shape(List<double[]> rings, int fill, double width, int outline) throws IOException {
    setPen(width, outline);
    Colour colour = Colour.ofPacked(fill);
    page.setNonStrokingColor(colour.red(), colour.green(), colour.blue());
    for (double[] ring : rings) {
      trace(ring);
      page.closePath();
    }
    page.fillAndStrokeEvenOdd();
  }

  private void setPen(double width, int packed) throws IOException {
    Colour colour = Colour.ofPacked(packed);
    page.setLineWidth((float) width);
    page.setStrokingColor(colour.red(), colour.green(), colour.blue());
  }

  private void trace(double[] points) throws IOException {
    page.moveTo((float) points[0], (float) points[1]);
    for (int i = 2; i < points.length; i += 2) {
      page.lineTo((float) points[i], (float) points[i + 1]);
    }
  }

  @Override
  public void text(String text, double x, double y, double size, boolean turned)
      throws IOException {
    String shown =
        text.codePoints()
            .mapToObj(c -> glyphs.getGlyphId(c) == 0 ? "?" : Character.toString(c))
            .collect(Collectors.joining());
    if (!shown.equals(text)) {
      unprintable.add("'" + text + "'");
    }
    float half = (float) size * font.getStringWidth(shown) / 2000;
    page.setNonStrokingColor(0f);
    page.beginText();
    page.setFont(font, (float) size);
    page.setTextMatrix(
        turned
            ? new Matrix(0, -1, -1, 0, (float) x, (float) y + half)
            : new Matrix(1, 0, 0, -1, (float) x - half, (float) y));
    page.showText(shown);
    page.endText();
  }
}
