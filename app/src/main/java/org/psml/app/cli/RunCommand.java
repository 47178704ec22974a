package org.psml.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Spelling;
import org.psml.engine.base.WrongOption;
import org.psml.engine.exchange.Export;
import org.psml.engine.exchange.Format;
import org.psml.engine.model.Model;
import org.psml.engine.model.ShapePath;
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
      description = "Write a .obj (with .mtl and textures) or a .csv; repeatable.")
  private List<Path> outputs = new ArrayList<>();

  @Mixin private ModelOptions options = new ModelOptions();

  @Option(
      names = "--select",
      paramLabel = "PATH",
      description = "Keep only terminals(PATH), in every output.")
  private @Nullable String select;

  @Option(names = "--voids", description = "Export the voids too.")
  private boolean voids;

  private final Report report;

  RunCommand(Report report) {
    this.report = report;
  }

  @Override
  public Integer call() throws IOException {
    Request request = file.request().with(options.options());
    for (Path output : outputs) {
      if (Format.of(output).isEmpty()) {
        throw new WrongOption(
            "cannot tell a format from the name " + output,
            "the endings known are "
                + Spelling.list(Arrays.stream(Format.values()).map(Format::extension).toList()));
      }
    }
    try (Engine engine = new Engine()) {
      ShapePath selection = select == null ? null : new ShapePath(select);
      return deliver(engine.run(request, new Cancellation()), selection);
    } catch (ShapePath.Invalid invalid) {
      throw new WrongOption("--select: " + invalid.getMessage(), null);
    }
  }

  private int deliver(Outcome outcome, @Nullable ShapePath selection) throws IOException {
    report.output(outcome);
    report.problems(outcome);
    Model model = outcome.model();
    if (model == null) {
      return CommandLineApp.FAULT;
    }
    if (selection != null) {
      model = model.select(selection);
      if (model.statistics().rows().isEmpty()) {
        report.note("warning: --select " + select + " matches no terminal");
      }
    }
    report.statistics(model.statistics());
    new Export(model, voids, new Cancellation()).to(outputs);
    return CommandLineApp.DONE;
  }
}
