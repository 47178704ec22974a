package org.psml.ui.inspector.search;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Wording;
import org.psml.engine.model.Model;
import org.psml.engine.optimize.DesignSearch;
import org.psml.engine.optimize.Goal;
import org.psml.engine.overlay.ViewOverlay;
import org.psml.engine.search.SearchProgress;
import org.psml.engine.search.Trial;
import org.psml.ui.common.Dropdown;
import org.psml.ui.common.ValueBox;
import org.psml.ui.common.analysis.AnalysisCommand;
import org.psml.ui.common.analysis.AnalysisHost;
import org.psml.ui.common.analysis.AnalysisInput;
import org.psml.ui.common.analysis.AnalysisJob;
import org.psml.ui.inspector.NumberText;

/** Searches for the values that make a formula least or greatest. */
public final class OptimizeAnalysis extends SearchAnalysis<OptimizeAnalysis.Result> {
  /** A search so far, or at its end. */
  public record Result(SearchProgress progress, boolean isOver) {}

  private static final List<String> SENSES = List.of("least", "most");

  private final Dropdown sense = new Dropdown(SENSES, unused -> update());
  private final ValueBox formulaBox;
  private final ValueBox conditionBox;
  private String formula = "";
  private String conditions = "";

  public OptimizeAnalysis(AnalysisHost host) {
    super(host, new AnalysisCommand("optimize", "Optimize", "Shift+F7", "Search", "Optimizing"));
    form.add("Find the", sense, "");
    sense.showValue(SENSES.get(0));
    formulaBox = form.addText("Formula", "total.cost", 11, text -> take(text, conditions));
    conditionBox = form.addText("Where", "room.volume >= 32", 14, text -> take(formula, text));
    arrangeWith();
    show(null);
  }

  private void take(String newFormula, String newConditions) {
    var unused = goalOf(newFormula.isEmpty() ? "0" : newFormula, newConditions);
    formula = newFormula;
    conditions = newConditions;
    update();
  }

  private Goal goalOf(String text, String where) {
    return Goal.parse(
        text, sense.getValue().equals("most"), where.isEmpty() ? List.of() : List.of(where));
  }

  @Override
  protected Object options() {
    return List.of(choice.variables(), sense.getValue(), formula, conditions);
  }

  @Override
  protected Optional<AnalysisJob<Result>> job(AnalysisInput input) {
    if (choice.variables().isEmpty() || formula.isEmpty()) {
      say(formula.isEmpty() ? "Write a formula first." : "Tick the sliders to vary first.");
      return Optional.empty();
    }
    Goal goal = goalOf(formula, conditions);
    DesignSearch search =
        new DesignSearch(
            choice.variables(), begin(input), input::partOf, goal, host().statics().get());
    long seed = input.outcome().request().options().seed();
    return Optional.of(
        monitor ->
            new Result(
                search.run(
                    seed,
                    monitor.cancellation(),
                    reporter(monitor, soFar -> new Result(soFar, false))),
                true));
  }

  @Override
  protected void show(@Nullable Result result) {
    if (result == null) {
      showBest(null);
      say(
          "A formula can name LABEL.count, .volume, .area, .mass and .cost, a report's NAME.sum, tilt and stands.");
      return;
    }
    showBest(result.progress());
    Trial best = result.progress().best();
    Model model = best.model();
    setOverlay(model == null ? ViewOverlay.NONE : ViewOverlay.NONE.withModel(model));
    String tried = Wording.count(result.progress().variants(), "variant");
    if (best.isFeasible()) {
      say(
          (result.isOver() ? "The best of " : "The best so far, of ")
              + tried
              + ", gives "
              + NumberText.measure(best.shown())
              + ".");
    } else {
      say("None of " + tried + " meets the conditions. The view has the nearest.");
    }
  }

  @Override
  protected void projectClosed() {
    super.projectClosed();
    formulaBox.show("");
    conditionBox.show("");
    take("", "");
  }
}
