package org.psml.engine.exchange;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.csv.ModelTables;
import org.psml.engine.exchange.csv.QuantityTables;
import org.psml.engine.exchange.gltf.GlbWriter;
import org.psml.engine.exchange.ifc.IfcWriter;
import org.psml.engine.exchange.output.ColourFamilies;
import org.psml.engine.exchange.output.ExportJob;
import org.psml.engine.exchange.output.ExportSettings;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.exchange.sheet.DxfWriter;
import org.psml.engine.exchange.sheet.PdfWriter;
import org.psml.engine.exchange.sheet.SvgWriter;
import org.psml.engine.exchange.stl.StlWriter;
import org.psml.engine.exchange.wavefront.MtlWriter;
import org.psml.engine.exchange.wavefront.ObjWriter;
import org.psml.engine.exchange.xlsx.XlsxWriter;
import org.psml.engine.model.Model;
import org.psml.engine.model.Motion;

/**
 * Writes a model to files.
 *
 * @param withVoids whether meshes include the voids
 * @param progress is told the share done, from 0 to 1, now and then
 * @param warnings is told what a format cannot hold
 */
public record Export(
    Model model,
    ExportSettings settings,
    boolean withVoids,
    Cancellation cancellation,
    DoubleConsumer progress,
    Consumer<String> warnings) {
  public Export(
      Model model, boolean withVoids, Cancellation cancellation, DoubleConsumer progress) {
    this(model, ExportSettings.DEFAULT, withVoids, cancellation, progress, warning -> {});
  }

  public Export(Model model, boolean withVoids, Cancellation cancellation) {
    this(model, withVoids, cancellation, share -> {});
  }

  /** This export, with a listener for its warnings. */
  public Export onWarning(Consumer<String> listener) {
    return new Export(model, settings, withVoids, cancellation, progress, listener);
  }

  public Export with(ExportSettings other) {
    return new Export(model, other, withVoids, cancellation, progress, warnings);
  }

  /** Like {@link #to(Map, Set)}, with each target in the {@link ExportFormat} of its name. */
  public List<Path> to(List<Path> targets) throws IOException {
    Map<Path, ExportFormat> formats = new LinkedHashMap<>();
    for (Path target : targets) {
      formats.put(
          target,
          ExportFormat.of(target)
              .orElseThrow(() -> new IOException("the ending of " + target + " names no format")));
    }
    return to(formats, Set.of());
  }

  /**
   * Writes some files. If one fails, none is changed.
   *
   * @param sources the files that the model reads, which it must not replace
   * @return every file written, material files and textures included
   * @throws IOException with a message for the user
   */
  public List<Path> to(Map<Path, ExportFormat> targets, Set<Path> sources) throws IOException {
    try (StagedFiles files = new StagedFiles(sources)) {
      stage(targets, null, files);
      return files.commit();
    }
  }

  /** Writes files that the caller will commit. With a motion, glTF files are animated. */
  public void stage(Map<Path, ExportFormat> targets, @Nullable Motion motion, StagedFiles files)
      throws IOException {
    int done = 0;
    for (Map.Entry<Path, ExportFormat> target : targets.entrySet()) {
      int before = done++;
      ExportJob job =
          new ExportJob(
              model,
              settings,
              withVoids,
              cancellation,
              share -> progress.accept((before + share) / targets.size()),
              warnings);
      files.add(
          target.getKey(),
          out -> write(target.getKey(), target.getValue(), job, motion, files, out));
    }
    progress.accept(1);
  }

  private void write(
      Path target,
      ExportFormat format,
      ExportJob job,
      @Nullable Motion motion,
      StagedFiles files,
      OutputStream out)
      throws IOException {
    switch (format) {
      case CSV -> ModelTables.statistics(model.statistics(), out);
      case ELEMENTS -> ModelTables.elements(job, out);
      case QUANTITIES -> QuantityTables.write(QuantityTables.quantities(job.quantities()), out);
      case REPORTS -> QuantityTables.write(QuantityTables.reports(model), out);
      case XLSX -> XlsxWriter.write(model, job.quantities(), out);
      case IFC -> IfcWriter.write(job, out);
      case SVG -> SvgWriter.write(job.sheet(), out);
      case PDF -> PdfWriter.write(job.sheet(), out, warnings);
      case DXF -> DxfWriter.write(job.drawing(), settings.unit(), out);
      case STL -> StlWriter.write(job, out);
      case GLB -> new GlbWriter(job, motion).write(out);
      case OBJ, OBJ_BY_ELEMENT -> {
        try (MtlWriter materials = new MtlWriter(target, files, new ColourFamilies(job))) {
          new ObjWriter(job, out, materials).write(format == ExportFormat.OBJ_BY_ELEMENT);
        }
      }
    }
  }
}
