package org.psml.engine.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.drawing.DrawingView;
import org.psml.engine.exchange.input.MeshImport;
import org.psml.engine.exchange.output.ExportSettings;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.project.Sandbox;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.render.view.NamedView;
import org.psml.engine.render.view.SectionPlane;

/** IFC, drawings and workbooks. {@code scripts/check-exports} adds outside readers. */
class HandOverTest {
  private static final String HUT =
      """
      hut :: property(note, "=1+'\\\\ é𠮷") appearance(material, "=A1 <b>") I(box, {%s, 6, 3}) repeat(y, {3}) {storey};
      storey :: split(z, {~1, 0.3}) {στοά, wall};
      wall :: property(ifc, IfcWall) repeat(x, {0.4, 0.1}) {brick, mortar};
      brick :: {terminal};
      mortar :: {terminal};
      στοά :: void();
      """;

  @TempDir Path folder;

  private Path export(double length, String name, ExportSettings settings) throws IOException {
    Path file = folder.resolve(name);
    new Export(Sandbox.modelOfRules(folder, HUT.formatted(length)), false, new Cancellation())
        .with(settings)
        .to(List.of(file));
    return file;
  }

  private static ExportSettings plan(LengthUnit unit, double scale) {
    return new ExportSettings(
        "A <hut> & co",
        unit,
        true,
        new DrawingView(NamedView.TOP, new SectionPlane(new Vec3(0, 1, 0), 1), scale));
  }

  private static List<String> guids(String ifc, String type) {
    return Pattern.compile("=" + type + "\\('([0-3][\\w$]{21})'")
        .matcher(ifc)
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @Test
  void aWallIsOneElementWithItsPartsAndKeepsItsGuidThroughAnEdit() throws IOException {
    String ifc = Files.readString(export(4, "a.ifc", ExportSettings.DEFAULT));
    assertThat(
            Stream.of("IFCBUILDINGSTOREY", "IFCSPACE", "IFCWALL", "IFCBUILDINGELEMENTPART")
                .map(type -> guids(ifc, type).size()))
        .containsExactly(2, 2, 2, 4);
    assertThat(guids(ifc, "\\w+")).doesNotHaveDuplicates();
    assertThat(ifc.split("=IFCEXTRUDEDAREASOLID", -1))
        .as("a brick, a joint and two rooms")
        .hasSizeLessThanOrEqualTo(1 + 5);
    assertThat(ifc).contains("IFCTEXT('=1+''\\\\ \\X2\\00E9\\X0\\\\X4\\00020BB7\\X0\\')");
    assertThat(
            guids(
                Files.readString(export(7, "b.ifc", ExportSettings.DEFAULT)),
                "(?:IFCWALL|IFCSPACE)"))
        .isEqualTo(guids(ifc, "(?:IFCWALL|IFCSPACE)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ifc", "svg", "pdf", "dxf"})
  void theSameModelGivesTheSameBytes(String ending) throws IOException {
    assertThat(export(4, "a." + ending, plan(LengthUnit.M, 50)))
        .hasSameBinaryContentAs(export(4, "b." + ending, plan(LengthUnit.M, 50)));
  }

  @Test
  void aSheetMeasuresRightAndItsTextStaysText() throws Exception {
    org.w3c.dom.Element svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(export(40, "a.svg", plan(LengthUnit.FT, 50)).toFile())
            .getDocumentElement();
    assertThat(svg.getAttribute("width"))
        .as("40 ft at 1:50, and two margins of 25")
        .isEqualTo("293.84mm");
    assertThat(svg.getTextContent())
        .contains("A <hut> & co · Plan · 1:50", "στοά", "108.0 ft²", "40.00 ft");
    try (PDDocument pdf = Loader.loadPDF(export(40, "a.pdf", plan(LengthUnit.FT, 50)).toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4)
          .isCloseTo(293.84, within(0.01));
      assertThat(new PDFTextStripper().getText(pdf)).contains("A <hut> & co", "στοά");
    }
    assertThatThrownBy(() -> export(40, "b.pdf", plan(LengthUnit.M, 1)))
        .hasMessageContaining("choose a smaller scale");
    assertThat(folder.resolve("b.pdf")).doesNotExist();
  }

  @Test
  void aWorkbookHasNumbersAsNumbersAndNoFormula() throws IOException {
    try (ZipFile book = new ZipFile(export(4, "a.xlsx", ExportSettings.DEFAULT).toFile())) {
      String sheet =
          new String(
              book.getInputStream(book.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertThat(sheet).doesNotContain("<f>").containsPattern("<c r=\"D2\"[^>]*t=\"n\"><v>16</v>");
      assertThat(
              new String(
                  book.getInputStream(book.getEntry("xl/sharedStrings.xml")).readAllBytes(),
                  StandardCharsets.UTF_8))
          .contains("=A1 &lt;b&gt;");
    }
  }

  @Test
  void zCanBeUpAndGltfIsInMetres() throws IOException {
    for (String name : List.of("a.obj", "a.stl")) {
      assertThat(
              sizeOf(export(4, name, plan(LengthUnit.CM, 0))).minus(new Vec3(4, 0.3, 6)).length())
          .isLessThan(1e-6);
    }
    assertThat(
            sizeOf(export(4, "a.glb", plan(LengthUnit.CM, 0)))
                .minus(new Vec3(0.04, 0.06, 0.003))
                .length())
        .isLessThan(1e-7);
  }

  private static Vec3 sizeOf(Path file) throws IOException {
    return MeshImporter.read(new MeshImport(file, read -> {}, new Cancellation())).size();
  }
}
