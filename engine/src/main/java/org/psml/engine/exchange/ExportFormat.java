package org.psml.engine.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.psml.engine.base.Storage;

/** What a model can be exported as. */
public enum ExportFormat {
  /**
   * Wavefront meshes, an object for each label, with a material file and copies of the textures.
   */
  OBJ(".obj"),
  /** The same, with an object for each element. */
  OBJ_BY_ELEMENT(".obj"),
  /** Binary glTF: the tree, with its materials and textures, in one file. */
  GLB(".glb"),
  /** Binary STL: triangles alone. */
  STL(".stl"),
  /** The statistics. */
  CSV(".csv"),
  /** A row for each element. */
  ELEMENTS(".csv"),
  /** Areas, masses and costs, for each label, kind and material. */
  QUANTITIES(".csv"),
  /** The model's own figures. */
  REPORTS(".csv"),
  /** The quantities and the reports, as a workbook. */
  XLSX(".xlsx"),
  /** IFC4. */
  IFC(".ifc"),
  /** A drawing on a sheet. */
  SVG(".svg"),
  /** The same. */
  PDF(".pdf"),
  /** A drawing in the model's unit. */
  DXF(".dxf");

  private final String extension;

  ExportFormat(String extension) {
    this.extension = extension;
  }

  public boolean isDrawing() {
    return this == SVG || this == PDF || this == DXF;
  }

  /** The file name's ending, with its dot. */
  public String extension() {
    return extension;
  }

  /** The first format that has a file's ending. */
  public static Optional<ExportFormat> of(Path file) {
    return Arrays.stream(values())
        .filter(format -> Storage.hasEnding(file, format.extension()))
        .findFirst();
  }
}
