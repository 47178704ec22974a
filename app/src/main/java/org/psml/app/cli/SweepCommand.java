package org.psml.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.exchange.output.StagedFiles;
import org.psml.engine.project.Request;
import org.psml.engine.sweep.Sweep;
import org.psml.engine.sweep.SweepCondition;
import org.psml.engine.sweep.SweepDimension;
import org.psml.engine.sweep.SweepTable;
import org.psml.engine.sweep.Variant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code psml sweep}. */
@Command(
    name = "sweep",
    description = "Derive every combination of some values, and find the best.")
final class SweepCommand implements Callable<Integer> {
  @Mixin private ModelFileArgument file = new ModelFileArgument();

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "NAME=LO..HI:COUNT",
      description = "Give a field, an attribute or 'seed' COUNT values; repeatable.")
  private List<String> ranges = new ArrayList<>();

  @Option(names = "-o", paramLabel = "OUT.csv", description = "Write a row for each combination.")
  private @Nullable Path output;

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Consider only rows where it holds, as 'brick.count<=500'; repeatable.")
  private List<String> wheres = new ArrayList<>();

  @Option(
      names = "--minimize",
      paramLabel = "COLUMN",
      description = "Print the variant with the least.")
  private @Nullable String minimize;

  @Option(
      names = "--maximize",
      paramLabel = "COLUMN",
      description = "Print the variant with the most.")
  private @Nullable String maximize;

  @Mixin private ModelOptions options = new ModelOptions();
  @Mixin private SelectOption option = new SelectOption();

  private final ConsoleReporter report;

  SweepCommand(ConsoleReporter report) {
    this.report = report;
  }

  @Override
  public Integer call() throws IOException {
    Request request = file.request().with(options.options());
    List<SweepCondition> conditions =
        wheres.stream().flatMap(where -> SweepCondition.parseAll(where).stream()).toList();
    checkGoal(conditions);
    try (InterruptHandler handler = new InterruptHandler()) {
      Sweep sweep = new Sweep(request, dimensions(), option::apply, handler.cancellation);
      return conclude(sweep.run(new ProgressPrinter(report, "sweeping")), conditions);
    }
  }

  private int conclude(SweepTable table, List<SweepCondition> conditions) throws IOException {
    List<Diagnostic> errors =
        table.variants().stream().map(Variant::error).filter(Objects::nonNull).toList();
    if (errors.size() == table.variants().size()) {
      report.problem(errors.get(0));
      return CommandLineApp.FAULT;
    }
    List<Variant> chosen = choose(table, conditions);
    if (!errors.isEmpty()) {
      report.note(
          "warning: "
              + errors.size()
              + " of "
              + Wording.count(table.variants().size(), "variant")
              + " failed; the first at "
              + errors.get(0).span()
              + ": "
              + errors.get(0).message());
    }
    if (output != null) {
      StagedFiles.write(output, table::write);
    }
    if (minimize != null || maximize != null || !conditions.isEmpty()) {
      chosen.forEach(variant -> report.line(VaryRange.arguments(table.names(), variant.values())));
      if (chosen.isEmpty()) {
        report.note("warning: no variant meets the conditions");
      }
    }
    return CommandLineApp.DONE;
  }

  private void checkGoal(List<SweepCondition> conditions) {
    if (minimize != null && maximize != null) {
      throw new InvalidOptionException("--minimize and --maximize cannot both be given", null);
    }
    if (output != null) {
      new OutputFiles().add(output, List.of(ExportFormat.CSV));
    } else if (minimize == null && maximize == null && conditions.isEmpty()) {
      throw new InvalidOptionException("a sweep needs -o, --where, --minimize or --maximize", null);
    }
  }

  private List<SweepDimension> dimensions() {
    return VaryRange.parseAll(ranges, true).stream()
        .map(range -> SweepDimension.evenly(range.name(), range.low(), range.high(), range.count()))
        .toList();
  }

  /** The variants that meet the conditions, or the first best of them if there is a goal. */
  private List<Variant> choose(SweepTable table, List<SweepCondition> conditions) {
    Predicate<Variant> fit = variant -> variant.error() == null;
    for (SweepCondition condition : conditions) {
      fit = fit.and(condition.in(table));
    }
    Stream<Variant> fitting = table.variants().stream().filter(fit);
    String goal = minimize != null ? minimize : maximize;
    if (goal == null) {
      return fitting.toList();
    }
    Comparator<Variant> rising = Comparator.comparingDouble(table.column(goal));
    return fitting.min(minimize != null ? rising : rising.reversed()).stream().toList();
  }
}
