package org.psml.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.optimize.DesignSearch;
import org.psml.engine.optimize.Goal;
import org.psml.engine.project.Engine;
import org.psml.engine.search.SearchProgress;
import org.psml.engine.search.Trial;
import org.psml.engine.search.Variable;
import org.psml.engine.statics.StaticsOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code psml optimize}. */
@Command(
    name = "optimize",
    description = "Search for the values that make a formula least or greatest.")
final class OptimizeCommand implements Callable<Integer> {
  @Option(
      names = "--minimize",
      paramLabel = "FORMULA",
      description = "Such as 'brick.cost + 20 * wall.area'.")
  private @Nullable String minimize;

  @Option(
      names = "--maximize",
      paramLabel = "FORMULA",
      description = "Such as 'floorArea.sum / total.cost'.")
  private @Nullable String maximize;

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "What must hold, as 'room.volume>=32', 'stands' or 'tilt>5'; repeatable.")
  private List<String> conditions = new ArrayList<>();

  @Mixin private SearchOptions search;
  @Mixin private BlockOptions blocks = new BlockOptions();
  private final ConsoleReporter report;

  OptimizeCommand(ConsoleReporter report) {
    this.report = report;
    search = new SearchOptions(report);
  }

  @Override
  public Integer call() throws IOException {
    String formula = minimize != null ? minimize : maximize;
    if (formula == null || (minimize != null && maximize != null)) {
      throw new InvalidOptionException("give one of --minimize and --maximize", null);
    }
    Goal goal = Goal.parse(formula, maximize != null, conditions);
    StaticsOptions statics = blocks.in(search.unit());
    try (Engine engine = new Engine();
        InterruptHandler handler = new InterruptHandler()) {
      List<Variable> variables = search.variables(engine);
      if (variables.isEmpty()) {
        return CommandLineApp.FAULT;
      }
      Function<Trial, String> describe =
          best ->
              best.isFeasible()
                  ? "best " + formula + " = " + Wording.rounded(best.shown(), 7)
                  : "none yet that meets the conditions";
      DesignSearch design =
          new DesignSearch(
              variables, search.requests(variables), search.selection::apply, goal, statics);
      SearchProgress end =
          search.keepingBest(
              variables,
              () ->
                  design.run(
                      search.request().options().seed(),
                      handler.cancellation,
                      search.progress(describe)));
      search.warnOfFailures(end);
      String arguments = SearchOptions.arguments(variables, end.best());
      if (!end.best().isFeasible()) {
        report.note(
            "error: no variant meets the conditions; of "
                + Wording.count(end.variants(), "variant")
                + " the nearest is "
                + arguments);
        return CommandLineApp.FAULT;
      }
      report.note(Wording.count(end.variants(), "variant") + ", " + describe.apply(end.best()));
      report.line(arguments);
      return CommandLineApp.DONE;
    }
  }
}
