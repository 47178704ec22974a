package org.psml.engine.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.psml.engine.outline.Plans.areas;
import static org.psml.engine.outline.Plans.assertAreas;
import static org.psml.engine.outline.Plans.disc;
import static org.psml.engine.outline.Plans.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files are written here with spaces in place of their line ends. */
class DxfReaderTest {
  private static String text(String before, String entities) {
    return (before + " 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF")
        .strip()
        .replaceAll(" +", "\n");
  }

  private static OutlineFile read(String before, String entities) {
    return Plans.read("plan.dxf", text(before, entities));
  }

  private static OutlineFile read(String entities) {
    return read("", entities);
  }

  private static String blocks(String content) {
    return "0 SECTION 2 BLOCKS " + content + " 0 ENDSEC";
  }

  private static String box(String layer, double x, double y, double width, double depth) {
    return " 0 LWPOLYLINE 8 %s 70 1 10 %s 20 %s 10 %s 20 %s 10 %s 20 %s 10 %s 20 %s "
        .formatted(layer, x, y, x + width, y, x + width, y + depth, x, y + depth);
  }

  private static String line(double x, double y, double toX, double toY) {
    return " 0 LINE 10 %s 20 %s 11 %s 21 %s ".formatted(x, y, toX, toY);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0.0254", "2, 0.3048", "4, 0.001", "5, 0.01", "6, 1"})
  void unitsAreHonouredAndNorthIsMinusZ(int code, double metres) {
    String header = "0 SECTION 2 HEADER 9 $LUNITS 70 2 9 $INSUNITS 70 " + code + " 0 ENDSEC";
    double x = 50 * metres;
    double z = 20 * metres;
    assertThat(read(header, box("0", 7000, 300, 100, 40)).outlines().get(0)[0])
        .containsExactly(new double[] {-x, z, x, z, x, -z, -x, -z}, within(1e-12));
  }

  @Test
  void bulgesBendToTheirSideAndFollowTheSegments() {
    String bay = "0 LWPOLYLINE 70 1 10 0 20 0 10 6 20 0 42 %s 10 6 20 4 10 0 20 4";
    assertAreas(read(bay.formatted(1)), 24 + disc(2) / 2);
    assertAreas(read(bay.formatted(-1)), 24 - disc(2) / 2);
    assertAreas(
        read("0 POLYLINE 70 1 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 4 20 0 42 1 0 SEQEND"), disc(2));
  }

  @Test
  void circlesEllipsesAndSplinesAreOutlines() {
    assertAreas(read("0 CIRCLE 10 5 20 5 40 3"), disc(3));
    assertAreas(read("0 ELLIPSE 10 0 20 0 11 3 21 4 40 0.5 41 0 42 6.283185307"), disc(5) / 2);
    String quarter =
        "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.70710678118655 41 1"
            + " 10 1 20 0 10 1 20 1 10 0 20 1";
    assertThat(areas(read(quarter + line(0, 1, 0, 0) + line(0, 0, 1, 0)))[0])
        .isCloseTo(Math.PI / 4, within(2e-3));
  }

  @Test
  void looseLinesAndArcsAreJoinedInAnyOrderAndDirection() {
    OutlineFile file =
        read(
            line(6, 0, 0, 0)
                + "0 ARC 10 6 20 2 40 2 50 270 51 90"
                + line(-2, 2, 12, 2) // an axis across the plan
                + line(0, 0.00001, 0, 4)
                + line(0, 4, 6, 4)
                + line(6, 4, 0, 4));
    assertThat(file.warnings()).isEmpty();
    assertThat(areas(file)).containsExactly(new double[] {24 + disc(2) / 2}, within(1e-4));
    assertThat(file.outlines().get(0)[0]).startsWith(new double[] {2, 2, -4, 2}, within(1e-4));
  }

  @Test
  void linesWithAGapAreNamed() {
    String open = line(0, 0, 5, 0) + line(5, 0, 5, 5) + line(5, 5, 0, 0.05);
    OutlineFile file = read(box("0", 9, 0, 2, 2) + open);
    assertThat(areas(file)).containsExactly(4);
    assertThat(file.warnings()).singleElement().asString().contains("LINE", "gap of 0.05");
  }

  @Test
  void aRingWithinAnotherOfItsLayerIsAHole() {
    assertAreas(read(box("a", 2, 2, 6, 6) + box("a", 0, 0, 10, 10) + box("a", 4, 4, 1, 1)), 64, 1);
    assertAreas(read(box("site", 0, 0, 10, 10) + box("house", 2, 2, 6, 6)), 100, 36);
    assertAreas(read(box("a", 0, 0, 9, 9) + box("a", 1, 1, 2, 2) + box("a", 3, 1, 3, 2)), 81, 4, 6);
    assertAreas(read(box("a", 0, 0, 9, 9) + box("a", 0, 0, 9, 9)), 81);
  }

  @Test
  void aHatchIsAnOutlineUnlessItsBorderIsAlsoDrawn() {
    String hatch =
        "0 HATCH 8 fill 10 0 20 0 91 2 92 3 72 0 73 1 93 4 10 0 20 0 10 9 20 0 10 9 20 9 10 0 20 9"
            + " 97 0 92 0 93 1 72 2 10 4 20 4 40 1 50 0 51 360 73 0 97 0 75 0 76 1 98 1 10 1 20 1";
    assertAreas(read(hatch), 81 - disc(1));
    assertAreas(read(hatch + box("a", 0, 0, 9, 9) + "0 CIRCLE 8 a 10 4 20 4 40 1"), 81 - disc(1));
  }

  @Test
  void blocksArePlacedScaledTurnedAndRepeatedWithTheirAttributes() {
    String hut = blocks("0 BLOCK 2 Hut 10 1 20 1" + box("0", 1, 1, 2, 1) + "0 ENDBLK");
    OutlineFile file =
        read(
            hut,
            "0 INSERT 2 HUT 10 0 20 0 41 2 42 3 50 90 66 1 0 ATTRIB 2 HEIGHT 1 7.5 0 SEQEND"
                + " 0 INSERT 2 Hut 10 -3 20 10 70 2 44 4");
    assertAreas(file, 12, 2, 2);
    assertThat(file.outlines().get(0)[0]).containsExactly(0, 5.5, 0, 1.5, -3, 1.5, -3, 5.5);
    assertThat(values(file, "height")).containsExactly(7.5, -1, -1);
  }

  @Test
  void aMirroredEntityHasItsXReversed() {
    OutlineFile file = read(box("0", 1, 0, 1, 1) + box("0", 5, 0, 1, 1) + "39 3 230 -1");
    assertThat(file.outlines().get(1)[0][0]).isEqualTo(-3);
    assertThat(values(file, "thickness")).containsExactly(-1, 3);
  }

  @Test
  void paperSpaceAndHiddenLayersAreSkipped() {
    String layers = "0 SECTION 2 TABLES 0 LAYER 2 off 62 -7 0 LAYER 2 Frozen 70 1 0 ENDSEC";
    String hidden =
        box("off", 0, 0, 1, 1) + box("FROZEN", 0, 0, 2, 2) + box("0", 0, 0, 3, 3) + "67 1";
    assertAreas(read(layers, hidden + box("0", 0, 0, 4, 4)), 16);
  }

  @Test
  void anOutlineThatCrossesItselfIsNamedAndTheOthersLoad() {
    OutlineFile file =
        read(
            "0 LWPOLYLINE 8 lots 70 1 10 0 20 0 10 2 20 2 10 2 20 0 10 0 20 2"
                + box("0", 5, 0, 1, 1));
    assertThat(areas(file)).containsExactly(1);
    assertThat(file.warnings())
        .singleElement()
        .asString()
        .contains("plan.dxf:6:1: the LWPOLYLINE on layer 'lots' is left out", "cross at (1, 1)");
  }

  @Test
  void brokenAndEndlessFilesAreRefused() {
    assertThat(Plans.error("a.dxf", "0\nSECTION\nhello\n")).contains("a.dxf:3:1", "group code");
    assertThat(Plans.error("a.dxf", "0\nSECTION\n2\nENTITIES\n0\nLINE\n")).contains("ends within");
    String loop = blocks("0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK");
    assertThat(Plans.error("a.dxf", text(loop, "0 INSERT 2 A"))).contains("contains itself");
    String one = blocks("0 BLOCK 2 A" + box("0", 0, 0, 1, 1) + "0 ENDBLK");
    assertThat(Plans.error("a.dxf", text(one, "0 INSERT 2 A 70 30000 71 30000")))
        .contains("more than 2,000,000 points");
  }
}
