package org.psml.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Storage;
import org.psml.engine.exchange.Export;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.exchange.output.ExportSettings;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.model.Model;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code psml run}. */
@Command(name = "run", description = "Derive a model, print its counts and volumes, and export it.")
final class RunCommand implements Callable<Integer> {
  @Mixin private ModelFileArgument file = new ModelFileArgument();

  @Option(
      names = "-o",
      paramLabel = "OUT",
      description =
          "Write a .obj (with .mtl and textures), .glb, .stl, .ifc, .csv, .xlsx, .png, .svg, .dxf or .pdf; repeatable.")
  private List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--elements",
      paramLabel = "OUT.csv",
      description = "Write a row for each terminal.")
  private @Nullable Path elements;

  @Option(
      names = "--quantities",
      paramLabel = "OUT.csv",
      description = "Write areas, masses and costs for each label, kind and material.")
  private @Nullable Path quantities;

  @Option(
      names = "--reports",
      paramLabel = "OUT.csv",
      description = "Write the model's own reports.")
  private @Nullable Path reports;

  @Option(
      names = "--up",
      paramLabel = "y|z",
      description = "The upward axis of OBJ and STL (default: y).")
  private String up = "y";

  @Mixin private UnitOption unit = new UnitOption();

  @Mixin private ModelOptions options = new ModelOptions();
  @Mixin private SelectOption selection = new SelectOption();
  @Mixin private PictureOptions picture = new PictureOptions();

  @Option(names = "--voids", description = "Put the voids into meshes and pictures too.")
  private boolean voids;

  @Option(
      names = "--by-element",
      description = "In OBJ, make an object of each terminal, not of each label.")
  private boolean byElement;

  @Option(
      names = "--watch",
      description = "Stay running, and do it all again whenever a file of the model changes.")
  private boolean watch;

  private final ConsoleReporter report;

  RunCommand(ConsoleReporter report) {
    this.report = report;
  }

  @Override
  public Integer call() throws IOException {
    Request request = file.request().with(options.options());
    picture.check();
    OutputFiles files = new OutputFiles();
    for (Path output : outputs) {
      files.addPictureOr(
          output,
          List.of(
              byElement ? ExportFormat.OBJ_BY_ELEMENT : ExportFormat.OBJ,
              ExportFormat.GLB,
              ExportFormat.STL,
              ExportFormat.IFC,
              ExportFormat.CSV,
              ExportFormat.XLSX,
              ExportFormat.SVG,
              ExportFormat.DXF,
              ExportFormat.PDF));
    }
    if (elements != null) {
      files.add(elements, List.of(ExportFormat.ELEMENTS));
    }
    if (quantities != null) {
      files.add(quantities, List.of(ExportFormat.QUANTITIES, ExportFormat.XLSX));
    }
    if (reports != null) {
      files.add(reports, List.of(ExportFormat.REPORTS));
    }
    if (!up.matches("(?i)[yz]")) {
      throw new InvalidOptionException("--up takes y or z, not '" + up + "'", null);
    }
    var unused = unit.of(request.main()); // a wrong word is refused before the work begins
    try (Engine engine = new Engine();
        InterruptHandler handler = new InterruptHandler()) {
      if (watch) {
        new WatchMode(engine, request, report, (outcome, stop) -> deliver(outcome, files, stop))
            .until(handler);
        return CommandLineApp.DONE;
      }
      Outcome outcome = DerivingNotice.derive(engine, request, handler.cancellation, report);
      return deliver(outcome, files, handler.cancellation);
    }
  }

  private int deliver(Outcome outcome, OutputFiles files, Cancellation cancellation)
      throws IOException {
    report.output(outcome);
    report.problems(outcome);
    if (outcome.model() == null) {
      return CommandLineApp.FAULT;
    }
    Path main = outcome.request().main();
    Model model = selection.apply(outcome.model());
    selection.warnIfEmpty(model, report);
    try (StagedFiles staged = new StagedFiles(outcome.files())) {
      new Export(model, voids, cancellation, new ProgressPrinter(report, "writing"))
          .with(
              new ExportSettings(
                  Storage.stem(main),
                  unit.of(main),
                  up.equalsIgnoreCase("z"),
                  picture.drawingView()))
          .onWarning(report::warn)
          .stage(files.formats(), null, staged);
      for (Path file : files.pictures()) {
        staged.add(file, picture.png(model, ViewOverlay.NONE, voids, cancellation, report));
      }
      staged.commit();
    }
    report.statistics(model.statistics());
    return CommandLineApp.DONE;
  }
}
