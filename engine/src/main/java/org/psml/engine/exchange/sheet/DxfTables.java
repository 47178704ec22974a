package org.psml.engine.exchange.sheet;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.psml.engine.geometry.math.Vec3;

/** The symbol tables, without all of which AutoCAD refuses a file. */
record DxfTables(DxfGroups dxf) {
  /** Writes them all. {@code blocks} has the handle for each block's name. */
  void write(Set<String> layers, Map<String, String> blocks, Vec3 centre, double textHeight)
      throws IOException {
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
        name ->
            List.of(62, 7, 6, "Continuous", 370, name.endsWith(DxfWriter.CUT) ? 35 : 13, 390, "F"));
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
    dxf.format("0 TABLE 2 BLOCK_RECORD 5 1 330 0 100 AcDbSymbolTable 70 ?", blocks.size());
    for (Map.Entry<String, String> block : blocks.entrySet()) {
      blockRecord(block.getKey(), block.getValue());
    }
    dxf.format("0 ENDTAB");
  }

  private void table(
      String type, String subclass, Collection<String> names, Function<String, List<Object>> groups)
      throws IOException {
    String handle = dxf.newHandle();
    boolean isDimStyle = type.equals("DIMSTYLE");
    dxf.format("0 TABLE 2 ? 5 ? 330 0 100 AcDbSymbolTable 70 ?", type, handle, names.size());
    if (isDimStyle) {
      dxf.format("100 AcDbDimStyleTable");
    }
    for (String name : names) {
      dxf.format(
          "0 ? ? ? 330 ? 100 AcDbSymbolTableRecord 100 ? 2 ? 70 0",
          type,
          isDimStyle ? 105 : 5,
          dxf.newHandle(),
          handle,
          "AcDb" + subclass + "TableRecord",
          name);
      dxf.put(groups.apply(name).toArray());
    }
    dxf.format("0 ENDTAB");
  }

  private void blockRecord(String name, String handle) throws IOException {
    dxf.format(
        "0 BLOCK_RECORD 5 ? 330 1 100 AcDbSymbolTableRecord 100 AcDbBlockTableRecord 2 ?",
        handle,
        name);
  }
}
