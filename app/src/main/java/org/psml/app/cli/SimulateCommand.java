package org.psml.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.physics.Quake;
import org.psml.engine.physics.QuakeRecording;
import org.psml.engine.physics.Simulation;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code psml simulate}. */
@Command(
    name = "simulate",
    description = "Shake a model's solids in an earthquake. Units are metres and seconds.")
final class SimulateCommand implements Callable<Integer> {

  @Mixin private ModelFileArgument file = new ModelFileArgument();

  @Option(
      names = "--amplitude",
      paramLabel = "A",
      description = "How far the ground moves each way (default: ${DEFAULT-VALUE}).")
  private double amplitude = Quake.DEFAULT.amplitude();

  @Option(
      names = "--frequency",
      paramLabel = "F",
      description = "Swings a second (default: ${DEFAULT-VALUE}).")
  private double frequency = Quake.DEFAULT.frequency();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long it shakes (default: ${DEFAULT-VALUE}).")
  private double seconds = Quake.DEFAULT.seconds();

  @Option(
      names = "--direction",
      paramLabel = "DEGREES",
      description = "About y; 0 is along x and 90 along z (default: ${DEFAULT-VALUE}).")
  private double direction = Quake.DEFAULT.direction();

  @Option(
      names = "--density",
      paramLabel = "D",
      description = "In kg per cubic metre (default: ${DEFAULT-VALUE}).")
  private double density = Quake.DEFAULT.density();

  @Option(
      names = "--friction",
      paramLabel = "MU",
      description = "The coefficient of friction (default: ${DEFAULT-VALUE}).")
  private double friction = Quake.DEFAULT.friction();

  @Option(
      names = "--fixed",
      paramLabel = "LABEL",
      split = ",",
      description = "Labels of solids that move with the ground.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "-o",
      paramLabel = "OUT",
      description = "Write the final state (.obj, .stl) or the whole motion (.glb); repeatable.")
  private List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--report",
      paramLabel = "OUT.csv",
      description = "Write how far each solid has moved.")
  private @Nullable Path table;

  @Mixin private ModelOptions options = new ModelOptions();
  @Mixin private SelectOption option = new SelectOption();

  private final ConsoleReporter report;

  SimulateCommand(ConsoleReporter report) {
    this.report = report;
  }

  @Override
  public Integer call() throws IOException {
    Request request = file.request().with(options.options());
    Quake quake =
        new Quake(amplitude, frequency, seconds, direction, density, friction, Set.copyOf(fixed));
    OutputFiles files = new OutputFiles();
    outputs.forEach(
        output -> files.add(output, List.of(ExportFormat.OBJ, ExportFormat.STL, ExportFormat.GLB)));
    if (table != null) {
      new OutputFiles().add(table, List.of(ExportFormat.CSV));
    }
    try (Engine engine = new Engine();
        InterruptHandler handler = new InterruptHandler()) {
      Outcome outcome = DerivingNotice.derive(engine, request, handler.cancellation, report);
      report.output(outcome);
      report.problems(outcome);
      if (outcome.model() == null) {
        return CommandLineApp.FAULT;
      }
      QuakeRecording recording =
          Simulation.run(
              option.apply(outcome.model()),
              quake,
              handler.cancellation,
              new ProgressPrinter(report, "shaking"));
      report.overlaps(recording.overlaps());
      recording.export(files.formats(), table, outcome.files(), handler.cancellation);
      report.line(recording.summary());
      return CommandLineApp.DONE;
    }
  }
}
