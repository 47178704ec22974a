package org.psml.engine.outline;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.psml.engine.base.SourceError;

/** Reads what is visible in the model space of an ASCII DXF file, from R12 on. */
final class DxfReader implements OutlineReader {
  /** Metres to a unit, by the value of {@code $INSUNITS}; 0 stands for "not given". */
  private static final double[] UNITS = {
    1,
    0.0254,
    0.3048,
    1609.344,
    1e-3,
    1e-2,
    1,
    1e3,
    2.54e-8,
    2.54e-5,
    0.9144,
    1e-10,
    1e-9,
    1e-6,
    0.1,
    10,
    100,
    1e9,
    1.495978707e11,
    9.4607304725808e15,
    3.0856775814914e16,
    1200.0 / 3937
  };

  private record Block(Coordinate base, List<DxfEntity> entities) {}

  /** What an entity takes from the inserts around it. */
  private record Placement(AffineTransform transform, String layer, Map<String, String> values) {}

  private final ReadContext context;
  private final DxfGeometry geometry;
  private final Drawing drawing;
  private final Map<String, Block> blocks = new HashMap<>();
  private final Set<String> hiddenLayers = new HashSet<>(Set.of("DEFPOINTS"));
  private final Set<String> openBlocks = new HashSet<>();
  private int units;

  DxfReader(ReadContext context) {
    this.context = context;
    this.geometry = new DxfGeometry(context);
    this.drawing = new Drawing(context);
  }

  @Override
  public List<Feature> read() {
    List<DxfEntity> modelSpace = new ArrayList<>();
    List<DxfEntity> current = new ArrayList<>();
    DxfEntity openSection = null;
    for (DxfEntity entity : DxfEntity.parse(context)) {
      switch (entity.type()) {
        case "SECTION" -> {
          readUnits(entity);
          openSection = entity.text(2, "").equals("ENTITIES") ? entity : null;
          current = openSection != null ? modelSpace : new ArrayList<>();
        }
        case "ENDSEC" -> openSection = null;
        case "LAYER" -> {
          if (entity.hasFlag(1) || entity.number(62, 0) < 0) { // frozen, or off
            hiddenLayers.add(key(entity.text(2, "")));
          }
        }
        case "BLOCK" -> {
          current = new ArrayList<>();
          blocks.put(key(entity.text(2, "")), new Block(entity.point(10), current));
        }
        default -> current.add(entity);
      }
    }
    if (openSection != null) {
      throw new SourceError(
          context.at(context.source.text().length() - 1L), "the file ends within its entities");
    }
    draw(modelSpace, new Placement(new AffineTransform(), "0", Map.of()));
    return drawing.features();
  }

  private void readUnits(DxfEntity section) {
    for (DxfEntity variable : section.splitAt(9)) {
      if (variable.type().equals("$INSUNITS")) {
        int code = (int) variable.number(70, 0);
        units = code > 0 && code < UNITS.length ? code : 0;
      }
    }
  }

  /** Names of layers and blocks ignore letter case. */
  private static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  private void draw(List<DxfEntity> entities, Placement placement) {
    for (DxfEntity entity : entities) {
      context.charge(1 + entity.groups().size() / 50, entity.span());
      String own = entity.text(8, "0");
      String layer = own.equals("0") ? placement.layer() : own;
      boolean inPaperSpaceOrHidden = entity.number(67, 0) == 1 || entity.number(60, 0) == 1;
      if (inPaperSpaceOrHidden || hiddenLayers.contains(key(layer))) {
        continue;
      }
      AffineTransform transform = new AffineTransform(placement.transform());
      transform.concatenate(DxfGeometry.plane(entity));
      Map<String, String> values = values(entity, placement.values());
      if (entity.type().equals("INSERT")) {
        insert(entity, new Placement(transform, layer, values));
        continue;
      }
      String name = "the " + entity.type() + " on layer '" + layer + "'";
      Feature.Label label = new Feature.Label(name, entity.span(), values);
      Stroke.Kind kind = entity.type().equals("HATCH") ? Stroke.Kind.FILL : Stroke.Kind.LINE;
      for (List<Coordinate> line : geometry.lines(entity)) {
        drawing.add(new Stroke(line, kind, key(layer), label), transform);
      }
    }
  }

  private Map<String, String> values(DxfEntity entity, Map<String, String> inherited) {
    Map<String, String> values = new LinkedHashMap<>(inherited);
    double elevation = entity.number(38, entity.number(30, 0));
    double thickness = entity.number(39, 0);
    if (elevation != 0) {
      values.put("elevation", String.valueOf(elevation * UNITS[units]));
    }
    if (thickness != 0) {
      values.put("thickness", String.valueOf(thickness * UNITS[units]));
    }
    for (DxfEntity child : entity.children()) {
      if (child.type().equals("ATTRIB")) {
        values.put(child.text(2, ""), child.text(1, ""));
      }
    }
    return values.equals(inherited) ? inherited : values;
  }

  private void insert(DxfEntity insert, Placement placement) {
    String name = insert.text(2, "");
    Block block = blocks.get(key(name));
    if (block == null) {
      context.warn(
          insert.span(), "the block '" + name + "' is left out: the file does not have it");
      return;
    }
    if (!openBlocks.add(key(name)) || openBlocks.size() > ReadContext.MAX_DEPTH) {
      throw new SourceError(
          insert.span(), "the block '" + name + "' contains itself, or is nested too deeply");
    }
    int columns = Math.max(1, (int) insert.number(70, 1));
    int rows = Math.max(1, (int) insert.number(71, 1));
    context.charge((long) rows * columns, insert.span());
    for (int cell = 0; cell < rows * columns; cell++) {
      int row = cell / columns;
      AffineTransform transform = new AffineTransform(placement.transform());
      transform.translate(insert.number(10, 0), insert.number(20, 0));
      transform.rotate(Math.toRadians(insert.number(50, 0)));
      transform.translate(cell % columns * insert.number(44, 0), row * insert.number(45, 0));
      transform.scale(insert.number(41, 1), insert.number(42, 1));
      transform.translate(-block.base().x, -block.base().y);
      draw(block.entities(), new Placement(transform, placement.layer(), placement.values()));
    }
    openBlocks.remove(key(name));
  }

  @Override
  public UnaryOperator<Coordinate> toMetres(Envelope bounds) {
    if (units == 0 && bounds.maxExtent() > 3000) {
      context.warn(
          context.at(0),
          "the drawing names no unit, so it is taken as metres and is over 3 km wide;"
              + " set its units (INSUNITS) if they are others");
    }
    return OutlineReader.scaled(bounds, UNITS[units], -UNITS[units]);
  }

  @Override
  public String hintIfEmpty() {
    return "draw closed polylines, or lines whose ends meet, on a visible layer in model space";
  }
}
