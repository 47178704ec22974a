package org.psml.app.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.Export;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.model.Model;
import org.psml.engine.overlay.OverlaySolids;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.quantity.LengthUnit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that analyse one model share: its options, its derivation, and the files. */
final class AnalysisRun {
  /** The analysis of a model, which returns the exit status. */
  interface Work {
    int run(Model model, Cancellation cancellation) throws IOException;
  }

  @Mixin private ModelFileArgument file = new ModelFileArgument();

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  @Option(
      names = "-o",
      paramLabel = "OUT",
      description = "Write the model with the result on it (.png, .glb, .obj, .stl); repeatable.")
  private List<Path> outputs = new ArrayList<>();

  @Mixin private UnitOption unit = new UnitOption();
  @Mixin private ModelOptions options = new ModelOptions();
  @Mixin private SelectOption selection = new SelectOption();
  @Mixin private PictureOptions picture = new PictureOptions();

  private final OutputFiles files = new OutputFiles();
  private final ConsoleReporter report;
  private Set<Path> sources = Set.of();

  AnalysisRun(ConsoleReporter report) {
    this.report = report;
  }

  LengthUnit unit() throws IOException {
    return unit.of(file.request().main());
  }

  /** Derives the model and hands it over. With JSON, what the model prints goes to the side. */
  int run(Work work) throws IOException {
    Request request = file.request().with(options.options());
    picture.check();
    for (Path output : outputs) {
      files.addPictureOr(output, List.of(ExportFormat.GLB, ExportFormat.OBJ, ExportFormat.STL));
    }
    try (Engine engine = new Engine();
        InterruptHandler handler = new InterruptHandler()) {
      Outcome outcome = DerivingNotice.derive(engine, request, handler.cancellation, report);
      outcome.output().forEach(json ? report.err()::println : report::line);
      report.problems(outcome);
      if (outcome.model() == null) {
        return CommandLineApp.FAULT;
      }
      sources = outcome.files();
      return work.run(selection.apply(outcome.model()), handler.cancellation);
    }
  }

  /** Writes the outputs and some tables. If one fails, none is changed. */
  void write(
      Model model,
      Supplier<ViewOverlay> diagram,
      Map<Path, StagedFiles.Content> tables,
      Cancellation cancellation)
      throws IOException {
    ViewOverlay overlay = outputs.isEmpty() ? ViewOverlay.NONE : diagram.get();
    try (StagedFiles staged = new StagedFiles(sources)) {
      if (!files.formats().isEmpty()) {
        new Export(OverlaySolids.addTo(model, overlay), false, cancellation)
            .stage(files.formats(), null, staged);
      }
      Model shown = requireNonNullElse(overlay.model(), model);
      for (Path output : files.pictures()) {
        staged.add(output, picture.png(shown, overlay, false, cancellation, report));
      }
      for (Map.Entry<Path, StagedFiles.Content> table : tables.entrySet()) {
        staged.add(table.getKey(), table.getValue());
      }
      staged.commit();
    }
  }

  /** Prints maps, lists and plain values. Text is escaped to ASCII, which any terminal keeps. */
  void printJson(Map<String, ?> value) throws IOException {
    report.line(
        JsonMapper.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build()
            .writerWithDefaultPrettyPrinter()
            .writeValueAsString(value));
  }
}
