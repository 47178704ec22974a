package org.psml.engine.exchange.sheet;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.drawing.LineDrawing;
import org.psml.engine.drawing.Sheet;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.render.view.NamedView;

/**
 * Writes a drawing as DXF of AutoCAD 2007, the first whose text is UTF-8. It is in the model's
 * unit, with a layer LABEL for the lines and LABEL-cut for the cut faces.
 */
public final class DxfWriter {
  private static final String MODEL_SPACE = "1F";
  private static final String PAPER_SPACE = "1E";
  private static final String CUT = "-cut";

  /** No label has a hyphen, so these are no label's layers. */
  private static final String ROOMS = "room-names";

  private static final String DIMENSIONS = "overall-dimensions";
  private static final Map<LengthUnit, Integer> UNIT_CODES =
      Map.of(
          LengthUnit.IN, 1, LengthUnit.FT, 2, LengthUnit.MM, 4, LengthUnit.CM, 5, LengthUnit.M, 6);

  /** An overall dimension from one point to another, drawn at an offset in a block of its own. */
  private record Dimension(String block, String handle, Vec3 from, Vec3 to, Vec3 offset) {}

  private final DxfGroups dxf;
  private final LineDrawing drawing;
  private final LengthUnit unit;
  private final double textHeight;
  private final List<Dimension> dimensions = new ArrayList<>();

  private DxfWriter(DxfGroups dxf, LineDrawing drawing, LengthUnit unit) {
    this.dxf = dxf;
    this.drawing = drawing;
    this.unit = unit;
    Bounds box = drawing.bounds();
    textHeight = Math.max(box.size().x(), box.size().y()) / 100;
    Vec3 corner = new Vec3(box.minX(), box.minY(), 0);
    if (drawing.view().view() != NamedView.CORNER && textHeight > 0) {
      dimensions.add(
          new Dimension(
              "*D1",
              "1C",
              corner,
              new Vec3(box.maxX(), box.minY(), 0),
              new Vec3(0, -5 * textHeight, 0)));
      dimensions.add(
          new Dimension(
              "*D2",
              "1D",
              corner,
              new Vec3(box.minX(), box.maxY(), 0),
              new Vec3(-5 * textHeight, 0, 0)));
    }
  }

  public static void write(LineDrawing drawing, LengthUnit unit, OutputStream stream)
      throws IOException {
    Writer out =
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
    new DxfWriter(new DxfGroups(out), drawing, unit).sections();
    out.flush();
  }

  private void sections() throws IOException {
    Bounds box = drawing.bounds();
    dxf.put(
        0,
        "SECTION",
        2,
        "HEADER",
        9,
        "$ACADVER",
        1,
        "AC1021",
        9,
        "$INSUNITS",
        70,
        requireNonNull(UNIT_CODES.get(unit)),
        9,
        "$HANDSEED",
        5,
        "FFFFFFF");
    dxf.put(
        9,
        "$EXTMIN",
        10,
        box.minX(),
        20,
        box.minY(),
        30,
        0,
        9,
        "$EXTMAX",
        10,
        box.maxX(),
        20,
        box.maxY(),
        30,
        0);
    dxf.put(0, "ENDSEC", 0, "SECTION", 2, "TABLES");
    tables();
    dxf.put(0, "ENDSEC", 0, "SECTION", 2, "BLOCKS");
    block("*Model_Space", MODEL_SPACE, null);
    block("*Paper_Space", PAPER_SPACE, null);
    for (Dimension dimension : dimensions) {
      block(dimension.block(), dimension.handle(), dimension);
    }
    dxf.put(0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    entities();
    dxf.put(0, "ENDSEC", 0, "SECTION", 2, "OBJECTS");
    dxf.put(
        0,
        "DICTIONARY",
        5,
        "C",
        330,
        0,
        100,
        "AcDbDictionary",
        3,
        "ACAD_GROUP",
        350,
        "D",
        3,
        "ACAD_PLOTSTYLENAME",
        350,
        "E");
    dxf.put(
        0,
        "ACDBDICTIONARYWDFLT",
        5,
        "E",
        330,
        "C",
        100,
        "AcDbDictionary",
        3,
        "Normal",
        350,
        "F",
        100,
        "AcDbDictionaryWithDefault",
        340,
        "F");
    dxf.put(0, "ACDBPLACEHOLDER", 5, "F", 330, "E");
    dxf.put(0, "DICTIONARY", 5, "D", 330, "C", 100, "AcDbDictionary", 0, "ENDSEC", 0, "EOF");
  }

  private void tables() throws IOException {
    // CAD programs do not tell names apart by their letter case.
    Set<String> layers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Collections.addAll(layers, "0", ROOMS, DIMENSIONS);
    drawing.lines().forEach(line -> layers.add(line.label()));
    drawing.cuts().forEach(cut -> layers.add(cut.label() + CUT));
    Vec3 centre = drawing.bounds().centre();
    table(
        "VPORT",
        "Viewport",
        List.of("*Active"),
        name ->
            List.of(
                10,
                0,
                20,
                0,
                11,
                1,
                21,
                1,
                12,
                centre.x(),
                22,
                centre.y(),
                16,
                0,
                26,
                0,
                36,
                1,
                40,
                Math.max(1e-6, 130 * textHeight),
                41,
                1.5));
    table(
        "LTYPE",
        "Linetype",
        List.of("ByBlock", "ByLayer", "Continuous"),
        name -> List.of(3, "", 72, 65, 73, 0, 40, 0));
    table(
        "LAYER",
        "Layer",
        layers,
        name -> List.of(62, 7, 6, "Continuous", 370, name.endsWith(CUT) ? 35 : 13, 390, "F"));
    table(
        "STYLE",
        "TextStyle",
        List.of("Standard"),
        name -> List.of(40, 0, 41, 1, 50, 0, 71, 0, 42, 2.5, 3, "arial.ttf", 4, ""));
    table("VIEW", "View", List.of(), name -> List.of());
    table("UCS", "UCS", List.of(), name -> List.of());
    table("APPID", "RegApp", List.of("ACAD"), name -> List.of());
    table(
        "DIMSTYLE",
        "DimStyle",
        List.of("Standard"),
        name -> List.of(140, Math.max(1e-6, textHeight), 142, textHeight / 2, 77, 1));
    dxf.put(
        0,
        "TABLE",
        2,
        "BLOCK_RECORD",
        5,
        "1",
        330,
        0,
        100,
        "AcDbSymbolTable",
        70,
        2 + dimensions.size());
    blockRecord("*Model_Space", MODEL_SPACE);
    blockRecord("*Paper_Space", PAPER_SPACE);
    for (Dimension dimension : dimensions) {
      blockRecord(dimension.block(), dimension.handle());
    }
    dxf.put(0, "ENDTAB");
  }

  private void table(
      String type, String subclass, Collection<String> names, Function<String, List<Object>> groups)
      throws IOException {
    String handle = dxf.newHandle();
    boolean isDimStyle = type.equals("DIMSTYLE");
    dxf.put(0, "TABLE", 2, type, 5, handle, 330, 0, 100, "AcDbSymbolTable", 70, names.size());
    if (isDimStyle) {
      dxf.put(100, "AcDbDimStyleTable");
    }
    for (String name : names) {
      dxf.put(
          0,
          type,
          isDimStyle ? 105 : 5,
          dxf.newHandle(),
          330,
          handle,
          100,
          "AcDbSymbolTableRecord",
          100,
          "AcDb" + subclass + "TableRecord",
          2,
          name,
          70,
          0);
      dxf.put(groups.apply(name).toArray());
    }
    dxf.put(0, "ENDTAB");
  }

  private void blockRecord(String name, String handle) throws IOException {
    dxf.put(
        0,
        "BLOCK_RECORD",
        5,
        handle,
        330,
        "1",
        100,
        "AcDbSymbolTableRecord",
        100,
        "AcDbBlockTableRecord",
        2,
        name);
  }

  private void block(String name, String handle, @Nullable Dimension content) throws IOException {
    dxf.entity("BLOCK", handle, "0");
    dxf.put(
        100,
        "AcDbBlockBegin",
        2,
        name,
        70,
        content == null ? 0 : 1,
        10,
        0,
        20,
        0,
        30,
        0,
        3,
        name,
        1,
        "");
    if (content != null) {
      line(
          handle,
          DIMENSIONS,
          content.from().plus(content.offset()),
          content.to().plus(content.offset()));
      for (Vec3 end : List.of(content.from(), content.to())) {
        line(
            handle,
            DIMENSIONS,
            end.plus(content.offset().times(0.3)),
            end.plus(content.offset().times(1.2)));
      }
      text(
          handle,
          DIMENSIONS,
          Sheet.figure(content.to().minus(content.from()).length(), 2),
          textPlace(content),
          textHeight,
          angle(content));
    }
    dxf.entity("ENDBLK", handle, "0");
    dxf.put(100, "AcDbBlockEnd");
  }

  private static Vec3 textPlace(Dimension dimension) {
    return dimension
        .from()
        .plus(dimension.to())
        .times(0.5)
        .plus(dimension.offset().times(angle(dimension) == 0 ? 0.9 : 1.1));
  }

  private static int angle(Dimension dimension) {
    return dimension.offset().x() == 0 ? 0 : 90;
  }

  private void entities() throws IOException {
    for (LineDrawing.Line line : drawing.lines()) {
      line(
          MODEL_SPACE,
          line.label(),
          new Vec3(line.x1(), line.y1(), 0),
          new Vec3(line.x2(), line.y2(), 0));
    }
    for (LineDrawing.Cut cut : drawing.cuts()) {
      cut(cut);
    }
    for (LineDrawing.Room room : drawing.rooms()) {
      double height = Math.min(textHeight, room.width() / Math.max(8, room.label().length()));
      text(
          MODEL_SPACE,
          ROOMS,
          room.label(),
          room.at().plus(new Vec3(0, 0.3 * height, 0)),
          height,
          0);
      text(
          MODEL_SPACE,
          ROOMS,
          Sheet.figure(room.floorArea(), 1) + " " + unit.word() + "²",
          room.at().minus(new Vec3(0, 1.2 * height, 0)),
          0.8 * height,
          0);
    }
    for (Dimension one : dimensions) {
      Vec3 end = one.to().plus(one.offset());
      dxf.entity("DIMENSION", MODEL_SPACE, DIMENSIONS);
      dxf.put(
          100,
          "AcDbDimension",
          2,
          one.block(),
          10,
          end.x(),
          20,
          end.y(),
          11,
          textPlace(one).x(),
          21,
          textPlace(one).y(),
          70,
          32,
          3,
          "Standard");
      dxf.put(
          100,
          "AcDbAlignedDimension",
          13,
          one.from().x(),
          23,
          one.from().y(),
          14,
          one.to().x(),
          24,
          one.to().y(),
          50,
          angle(one),
          100,
          "AcDbRotatedDimension");
    }
  }

  private void cut(LineDrawing.Cut cut) throws IOException {
    dxf.entity("HATCH", MODEL_SPACE, cut.label() + CUT);
    dxf.put(
        62,
        9,
        100,
        "AcDbHatch",
        10,
        0,
        20,
        0,
        30,
        0,
        210,
        0,
        220,
        0,
        230,
        1,
        2,
        "SOLID",
        70,
        1,
        71,
        0,
        91,
        cut.rings().size());
    for (List<Vec3> ring : cut.rings()) {
      dxf.put(92, 2, 72, 0, 73, 1, 93, ring.size());
      points(ring);
      dxf.put(97, 0);
    }
    dxf.put(75, 0, 76, 1, 98, 0);
    for (List<Vec3> ring : cut.rings()) {
      dxf.entity("LWPOLYLINE", MODEL_SPACE, cut.label() + CUT);
      dxf.put(100, "AcDbPolyline", 90, ring.size(), 70, 1);
      points(ring);
    }
  }

  private void points(List<Vec3> ring) throws IOException {
    for (Vec3 point : ring) {
      dxf.put(10, point.x(), 20, point.y());
    }
  }

  private void line(String block, String layer, Vec3 from, Vec3 to) throws IOException {
    dxf.entity("LINE", block, layer);
    dxf.put(100, "AcDbLine", 10, from.x(), 20, from.y(), 11, to.x(), 21, to.y());
  }

  private void text(String block, String layer, String text, Vec3 at, double height, int angle)
      throws IOException {
    dxf.entity("TEXT", block, layer);
    dxf.put(
        100,
        "AcDbText",
        10,
        at.x(),
        20,
        at.y(),
        40,
        height,
        1,
        text,
        50,
        angle,
        72,
        1,
        11,
        at.x(),
        21,
        at.y(),
        100,
        "AcDbText");
  }
}
