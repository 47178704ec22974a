package org.psml.engine.api;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.Export;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.exchange.csv.ElementRow;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.model.ShapePath;
import org.psml.engine.model.TreeWalk;

/** A derived model. It never changes, and any number of threads may use it. */
public final class PsmlModel {
  /** What a row counts. */
  public enum Kind {
    /** Nodes that have nodes below them, with the volume of the solids below. */
    GROUP,
    /** Visible terminals. */
    SOLID,
    /** Terminals that are measured but not drawn. */
    VOID
  }

  /** A row of the statistics. */
  public record Row(String label, Kind kind, long count, double volume) {}

  /** Three numbers, one for each axis; y is up. */
  public record Vector(double x, double y, double z) {}

  /**
   * A terminal.
   *
   * @param path the names of its nodes from the root down, joined by slashes
   * @param type the name of one of the 19 primitives, or {@code Mesh}
   * @param centre in world coordinates
   * @param rotation in radians about the fixed x, y and z, as a rule's {@code R} takes them
   * @param size along its own axes
   */
  public record Element(
      String path,
      String label,
      Kind kind,
      String type,
      Vector centre,
      Vector rotation,
      Vector size,
      double volume) {}

  /** A choice for {@link #export}. */
  public enum ExportOption {
    /** Meshes include the voids. */
    VOIDS,
    /**
     * An OBJ file has an object, and a CSV file a row, for each terminal and not for each label.
     */
    BY_ELEMENT
  }

  private final Model model;
  private final List<Problem> warnings;
  private final List<String> output;
  private final Set<Path> sources;

  PsmlModel(Model model, List<Problem> warnings, List<String> output, Set<Path> sources) {
    this.model = model;
    this.warnings = warnings;
    this.output = output;
    this.sources = sources;
  }

  /** The warnings of the derivation. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** The lines that the model printed. */
  public List<String> output() {
    return output;
  }

  /** The statistics, sorted by label, then kind. */
  public List<Row> rows() {
    return model.statistics().rows().stream()
        .map(
            row -> new Row(row.label(), Kind.valueOf(row.kind().name()), row.count(), row.volume()))
        .toList();
  }

  /** The row of a label and kind; its count and volume are 0 if the model has no such thing. */
  public Row row(String label, Kind kind) {
    String name = Normalizer.normalize(label, Normalizer.Form.NFC);
    return rows().stream()
        .filter(row -> row.label().equals(name) && row.kind() == kind)
        .findFirst()
        .orElse(new Row(name, kind, 0, 0));
  }

  /** The terminals, voids included, in the order of derivation. */
  public List<Element> elements() {
    List<Element> elements = new ArrayList<>();
    Map<String, String> paths = new HashMap<>();
    TreeWalk.<RuntimeException>withPaths(
        model,
        (element, path) ->
            elements.add(
                describe(ElementRow.of(element, paths.computeIfAbsent(path, same -> same)))));
    return Collections.unmodifiableList(elements);
  }

  private static Element describe(ElementRow row) {
    return new Element(
        row.path(),
        row.label(),
        row.isVoid() ? Kind.VOID : Kind.SOLID,
        row.type(),
        vector(row.centre()),
        vector(row.angles()),
        vector(row.size()),
        row.volume());
  }

  private static Vector vector(Vec3 parts) {
    return new Vector(parts.x(), parts.y(), parts.z());
  }

  /**
   * The part of this model that {@code terminals(path)} finds.
   *
   * @throws IllegalArgumentException if a step of the path is not a regular expression
   */
  public PsmlModel select(String path) {
    return new PsmlModel(
        Psml.checked(() -> model.select(new ShapePath(path))), warnings, output, sources);
  }

  /**
   * Writes a .obj (with its .mtl and textures), .glb, .stl or .csv file. If that fails, the old
   * files are whole.
   *
   * @throws IllegalArgumentException if the name has another ending
   */
  public void export(Path file, ExportOption... options) throws IOException {
    List<ExportOption> chosen = List.of(options);
    ExportFormat format =
        ExportFormat.of(file)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        file + " does not end in .obj, .glb, .stl or .csv"));
    if (chosen.contains(ExportOption.BY_ELEMENT)) {
      format =
          switch (format) {
            case OBJ -> ExportFormat.OBJ_BY_ELEMENT;
            case CSV -> ExportFormat.ELEMENTS;
            default -> format;
          };
    }
    new Export(model, chosen.contains(ExportOption.VOIDS), new Cancellation())
        .to(Map.of(file, format), sources);
  }
}
