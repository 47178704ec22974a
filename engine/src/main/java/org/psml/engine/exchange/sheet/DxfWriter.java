package org.psml.engine.exchange.sheet;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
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
  static final String CUT = "-cut";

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
    dxf.format(
        "0 SECTION 2 HEADER 9 $ACADVER 1 AC1021 9 $INSUNITS 70 ? 9 $HANDSEED 5 FFFFFFF",
        requireNonNull(UNIT_CODES.get(unit)));
    dxf.format(
        "9 $EXTMIN 10 ? 20 ? 30 0 9 $EXTMAX 10 ? 20 ? 30 0",
        box.minX(),
        box.minY(),
        box.maxX(),
        box.maxY());
    dxf.format("0 ENDSEC 0 SECTION 2 TABLES");
    // CAD programs do not tell names apart by their letter case.
    Set<String> layers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Collections.addAll(layers, "0", ROOMS, DIMENSIONS);
    drawing.lines().forEach(line -> layers.add(line.label()));
    drawing.cuts().forEach(cut -> layers.add(cut.label() + CUT));
    Map<String, String> blocks = new LinkedHashMap<>();
    blocks.put("*Model_Space", MODEL_SPACE);
    blocks.put("*Paper_Space", PAPER_SPACE);
    dimensions.forEach(dimension -> blocks.put(dimension.block(), dimension.handle()));
    new DxfTables(dxf).write(layers, blocks, box.centre(), textHeight);
    dxf.format("0 ENDSEC 0 SECTION 2 BLOCKS");
    block("*Model_Space", MODEL_SPACE, null);
    block("*Paper_Space", PAPER_SPACE, null);
    for (Dimension dimension : dimensions) {
      block(dimension.block(), dimension.handle(), dimension);
    }
    dxf.format("0 ENDSEC 0 SECTION 2 ENTITIES");
    entities();
    dxf.format("0 ENDSEC 0 SECTION 2 OBJECTS");
    dxf.format(
        "0 DICTIONARY 5 C 330 0 100 AcDbDictionary 3 ACAD_GROUP 350 D 3 ACAD_PLOTSTYLENAME 350 E");
    dxf.format(
        "0 ACDBDICTIONARYWDFLT 5 E 330 C 100 AcDbDictionary 3 Normal 350 F 100 AcDbDictionaryWithDefault 340 F");
    dxf.format("0 ACDBPLACEHOLDER 5 F 330 E");
    dxf.format("0 DICTIONARY 5 D 330 C 100 AcDbDictionary 0 ENDSEC 0 EOF");
  }

  private void block(String name, String handle, @Nullable Dimension content) throws IOException {
    dxf.entity("BLOCK", handle, "0");
    dxf.format(
        "100 AcDbBlockBegin 2 ? 70 ? 10 0 20 0 30 0 3 ? 1 ?",
        name,
        content == null ? 0 : 1,
        name,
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
    dxf.format("100 AcDbBlockEnd");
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
      double height =
          Math.min(textHeight, room.bounds().size().x() / Math.max(8, room.label().length()));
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
      dxf.format(
          "100 AcDbDimension 2 ? 10 ? 20 ? 11 ? 21 ? 70 32 3 Standard",
          one.block(),
          end.x(),
          end.y(),
          textPlace(one).x(),
          textPlace(one).y());
      dxf.format(
          "100 AcDbAlignedDimension 13 ? 23 ? 14 ? 24 ? 50 ? 100 AcDbRotatedDimension",
          one.from().x(),
          one.from().y(),
          one.to().x(),
          one.to().y(),
          angle(one));
    }
  }

  private void cut(LineDrawing.Cut cut) throws IOException {
    dxf.entity("HATCH", MODEL_SPACE, cut.label() + CUT);
    dxf.format(
        "62 9 100 AcDbHatch 10 0 20 0 30 0 210 0 220 0 230 1 2 SOLID 70 1 71 0 91 ?",
        cut.rings().size());
    for (List<Vec3> ring : cut.rings()) {
      dxf.format("92 2 72 0 73 1 93 ?", ring.size());
      points(ring);
      dxf.format("97 0");
    }
    dxf.format("75 0 76 1 98 0");
    for (List<Vec3> ring : cut.rings()) {
      dxf.entity("LWPOLYLINE", MODEL_SPACE, cut.label() + CUT);
      dxf.format("100 AcDbPolyline 90 ? 70 1", ring.size());
      points(ring);
    }
  }

  private void points(List<Vec3> ring) throws IOException {
    for (Vec3 point : ring) {
      dxf.format("10 ? 20 ?", point.x(), point.y());
    }
  }

  private void line(String block, String layer, Vec3 from, Vec3 to) throws IOException {
    dxf.entity("LINE", block, layer);
    dxf.format("100 AcDbLine 10 ? 20 ? 11 ? 21 ?", from.x(), from.y(), to.x(), to.y());
  }

  private void text(String block, String layer, String text, Vec3 at, double height, int angle)
      throws IOException {
    dxf.entity("TEXT", block, layer);
    dxf.format(
        "100 AcDbText 10 ? 20 ? 40 ? 1 ? 50 ? 72 1 11 ? 21 ? 100 AcDbText",
        at.x(),
        at.y(),
        height,
        text,
        angle,
        at.x(),
        at.y());
  }
}
