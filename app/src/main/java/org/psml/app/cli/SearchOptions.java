package org.psml.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.derive.input.Options;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.quantity.LengthUnit;
import org.psml.engine.search.SearchProgress;
import org.psml.engine.search.Trial;
import org.psml.engine.search.Variable;
import org.psml.engine.sweep.SweepDimension;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that search share: the model, what varies, and how the answer is told. */
final class SearchOptions {
  private static final long QUIET_NANOS = 1_500_000_000L;

  @Mixin private ModelFileArgument file = new ModelFileArgument();

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "NAME=LO..HI",
      description = "A field, an attribute or 'seed' that may change; repeatable.")
  private List<String> ranges = new ArrayList<>();

  @Mixin private UnitOption unit = new UnitOption();
  @Mixin private ModelOptions options = new ModelOptions();
  @Mixin SelectOption selection = new SelectOption();

  private final ConsoleReporter report;
  private long lastSaid = System.nanoTime();
  private volatile @Nullable SearchProgress latest;

  SearchOptions(ConsoleReporter report) {
    this.report = report;
  }

  Request request() {
    return file.request().with(options.options());
  }

  LengthUnit unit() throws IOException {
    return unit.of(file.request().main());
  }

  /** The variables; none if the text has errors, which are then reported. */
  List<Variable> variables(Engine engine) {
    List<VaryRange> parsed = VaryRange.parseAll(ranges, false);
    Outcome checked = engine.check(request());
    if (checked.diagnostics().stream().anyMatch(Diagnostic::isError)) {
      report.problems(checked);
      return List.of();
    }
    return parsed.stream()
        .map(
            range ->
                takesFractions(range.name(), engine)
                    ? new Variable(range.name(), range.low(), range.high(), 0)
                    : Variable.whole(range.name(), range.low(), range.high()))
        .toList();
  }

  /** The compiler knows which fields are ints, and refuses a half for them. */
  private boolean takesFractions(String name, Engine engine) {
    try {
      var unused = engine.check(request().with(SweepDimension.set(request().options(), name, 0.5)));
      return true;
    } catch (InvalidOptionException whole) {
      return false;
    }
  }

  Function<List<Double>, Request> requests(List<Variable> variables) {
    Request base = request();
    return values -> {
      Options varied = base.options();
      for (int i = 0; i < values.size(); i++) {
        varied = SweepDimension.set(varied, variables.get(i).name(), values.get(i));
      }
      return base.with(varied);
    };
  }

  /** Gives a line now and then, with what a function says of the best so far. */
  Consumer<SearchProgress> progress(Function<Trial, String> best) {
    return progress -> {
      latest = progress;
      if (System.nanoTime() - lastSaid > QUIET_NANOS) {
        lastSaid = System.nanoTime();
        report.note(
            Wording.count(progress.variants(), "variant") + ", " + best.apply(progress.best()));
      }
    };
  }

  /** Runs a search. Ctrl+C ends it, and prints the best so far. */
  <R> R keepingBest(List<Variable> variables, Supplier<R> search) {
    try {
      return search.get();
    } catch (CancellationException stopped) {
      SearchProgress progress = latest;
      if (progress != null && progress.best().isFeasible()) {
        report.note("stopped; the best so far is:");
        report.line(arguments(variables, progress.best()));
        report.out().flush();
      }
      throw stopped;
    }
  }

  void warnOfFailures(SearchProgress progress) {
    if (progress.failed() > 0) {
      report.warn(
          progress.failed()
              + " of "
              + Wording.count(progress.variants(), "variant")
              + " failed, and were passed over");
    }
  }

  static String arguments(List<Variable> variables, Trial trial) {
    return VaryRange.arguments(variables.stream().map(Variable::name).toList(), trial.values());
  }
}
