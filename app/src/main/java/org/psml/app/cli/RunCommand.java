package org.psml.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.Export;
import org.psml.engine.exchange.Format;
import org.psml.engine.model.Model;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code psml run}. */
@Command(name = "run", description = "Derive a model, print its counts and volumes, and export it.")
final class RunCommand implements Callable<Integer> {
  @Mixin private ModelFile file = new ModelFile();

  @Option(
      names = "-o",
      paramLabel = "OUT",
      description = "Write a .obj (with .mtl and textures), .glb, .stl or .csv; repeatable.")
  private List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--elements",
      paramLabel = "OUT.csv",
      description = "Write a row for each terminal.")
  private @Nullable Path elements;

  @Mixin private ModelOptions options = new ModelOptions();
  @Mixin private Selection selection = new Selection();

  @Option(names = "--voids", description = "Put the voids into meshes too.")
  private boolean voids;

  @Option(
      names = "--by-element",
      description = "In OBJ, make an object of each terminal, not of each label.")
  private boolean byElement;

  @Option(
      names = "--watch",
      description = "Stay running, and do it all again whenever a file of the model changes.")
  private boolean watch;

  private final Report report;

  RunCommand(Report report) {
    this.report = report;
  }

  @Override
  public Integer call() throws IOException {
    Request request = file.request().with(options.options());
    Targets targets = new Targets();
    for (Path output : outputs) {
      targets.add(
          output,
          List.of(
              byElement ? Format.OBJ_BY_ELEMENT : Format.OBJ, Format.GLB, Format.STL, Format.CSV));
    }
    if (elements != null) {
      targets.add(elements, List.of(Format.ELEMENTS));
    }
    try (Engine engine = new Engine();
        Interruption interruption = new Interruption()) {
      if (watch) {
        new Watch(engine, request, report, (outcome, stop) -> deliver(outcome, targets, stop))
            .until(interruption);
        return CommandLineApp.DONE;
      }
      return deliver(
          engine.run(request, interruption.cancellation), targets, interruption.cancellation);
    }
  }

  private int deliver(Outcome outcome, Targets targets, Cancellation cancellation)
      throws IOException {
    report.output(outcome);
    report.problems(outcome);
    if (outcome.model() == null) {
      return CommandLineApp.FAULT;
    }
    Model model = selection.apply(outcome.model());
    selection.warnIfEmpty(model, report);
    new Export(model, voids, cancellation, new Progress(report, "writing"))
        .to(targets.formats(), outcome.files());
    report.statistics(model.statistics());
    return CommandLineApp.DONE;
  }
}
