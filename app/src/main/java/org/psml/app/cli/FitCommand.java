package org.psml.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Storage;
import org.psml.engine.base.Wording;
import org.psml.engine.drawing.DrawingView;
import org.psml.engine.exchange.Export;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.exchange.output.ExportSettings;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.exchange.scan.Scan;
import org.psml.engine.exchange.scan.ScanReader;
import org.psml.engine.fit.Placement;
import org.psml.engine.fit.Residuals;
import org.psml.engine.fit.ScanFit;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.search.Trial;
import org.psml.engine.search.Variable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code psml fit}. */
@Command(name = "fit", description = "Search for the values that bring a model nearest to a scan.")
final class FitCommand implements Callable<Integer> {
  @Option(
      names = "--to",
      required = true,
      paramLabel = "SCAN",
      description = "A point cloud (.xyz, .csv, .ply) or a mesh, in the model's coordinates.")
  private Path file = Path.of("");

  @Option(names = "--z-up", description = "The scan has z upward, where models have y.")
  private boolean zUp;

  @Option(names = "--align", description = "Find the scan's place and heading too.")
  private boolean aligns;

  @Option(names = "--inside", description = "The scan was also taken from within the voids.")
  private boolean fromRooms;

  @Option(
      names = "--report",
      paramLabel = "OUT.csv",
      description = "Write the residuals for each label.")
  private @Nullable Path table;

  @Option(
      names = "-o",
      paramLabel = "OUT",
      description =
          "Write the fitted model (.obj, .glb, .stl, .ifc, .csv), or it and the scan (.png).")
  private List<Path> outputs = new ArrayList<>();

  @Mixin private SearchOptions search;
  @Mixin private PictureOptions picture = new PictureOptions();
  private final OutputFiles files = new OutputFiles();
  private final ConsoleReporter report;

  FitCommand(ConsoleReporter report) {
    this.report = report;
    search = new SearchOptions(report);
  }

  @Override
  public Integer call() throws IOException {
    picture.check();
    for (Path output : outputs) {
      files.addPictureOr(
          output,
          List.of(
              ExportFormat.OBJ,
              ExportFormat.GLB,
              ExportFormat.STL,
              ExportFormat.IFC,
              ExportFormat.CSV));
    }
    if (table != null) {
      new OutputFiles().add(table, List.of(ExportFormat.CSV));
    }
    try (Engine engine = new Engine();
        InterruptHandler handler = new InterruptHandler()) {
      List<Variable> variables = search.variables(engine);
      return variables.isEmpty()
          ? CommandLineApp.FAULT
          : fit(variables, engine, handler.cancellation);
    }
  }

  private int fit(List<Variable> variables, Engine engine, Cancellation cancellation)
      throws IOException {
    Scan read = ScanReader.read(file, cancellation);
    Outcome first = DerivingNotice.derive(engine, search.request(), cancellation, report);
    Pose upright = zUp ? Placement.Z_UP : Pose.IDENTITY;
    Pose pose = upright;
    if (aligns) {
      if (first.model() == null) {
        report.problems(first);
        return CommandLineApp.FAULT;
      }
      pose =
          Placement.rough(read.placed(pose), search.selection.apply(first.model()), cancellation)
              .times(pose);
    }
    Function<List<Double>, Request> requests = search.requests(variables);
    ScanFit fit =
        new ScanFit(
            variables, requests, search.selection::apply, read.placed(pose), aligns, fromRooms);
    ScanFit.Result result =
        search.keepingBest(
            variables,
            () ->
                fit.run(
                    List.of(),
                    search.request().options().seed(),
                    cancellation,
                    search.progress(best -> "best " + SearchOptions.arguments(variables, best))));
    Trial best = result.progress().best();
    search.warnOfFailures(result.progress());
    result
        .undetermined()
        .forEach(loose -> report.warn("the scan does not determine '" + loose.name() + "'"));
    Model model = search.selection.apply(requireNonNull(best.model()));
    Residuals residuals =
        new Residuals(model, fit.placed(fit.scan(), best), fromRooms, cancellation);
    Set<Path> sources = new HashSet<>(first.files());
    sources.add(file);
    write(model, residuals, sources, cancellation);
    if (aligns) {
      Pose fitted = fit.correction(best.values()).times(pose);
      Pose whole = fitted.times(upright.inverse());
      double heading =
          Math.toDegrees(StrictMath.atan2(whole.rotation().xz(), whole.rotation().xx()));
      Vec3 origin = fitted.inverse().origin();
      report.note(
          "the model's origin is at "
              + origin.inWords()
              + " of the scan, which was turned by "
              + Wording.rounded(heading, 5)
              + "°");
    }
    report.note(
        Wording.count(result.progress().variants(), "variant") + ". " + residuals.summary());
    report.line(SearchOptions.arguments(variables, best));
    return CommandLineApp.DONE;
  }

  private void write(Model model, Residuals residuals, Set<Path> sources, Cancellation cancellation)
      throws IOException {
    try (StagedFiles staged = new StagedFiles(sources)) {
      new Export(model, false, cancellation)
          .with(
              new ExportSettings(
                  Storage.stem(search.request().main()), search.unit(), false, DrawingView.DEFAULT))
          .onWarning(report::warn)
          .stage(files.formats(), null, staged);
      for (Path output : files.pictures()) {
        ViewOverlay overlay = residuals.diagram();
        staged.add(
            output,
            picture.png(requireNonNull(overlay.model()), overlay, false, cancellation, report));
      }
      if (table != null) {
        staged.add(table, residuals::write);
      }
      staged.commit();
    }
  }
}
