package org.psml.engine.optimize;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.model.Model;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.search.Objective;
import org.psml.engine.search.Optimiser;
import org.psml.engine.search.SearchProgress;
import org.psml.engine.search.Trial;
import org.psml.engine.search.Trials;
import org.psml.engine.search.Variable;
import org.psml.engine.statics.StaticsOptions;

/**
 * The search for the design that best meets a goal.
 *
 * @param requests gives the request for the variables' values
 * @param selection what of each model counts
 */
public record DesignSearch(
    List<Variable> variables,
    Function<List<Double>, Request> requests,
    UnaryOperator<Model> selection,
    Goal goal,
    StaticsOptions statics) {
  private static final int RUNS = 8;
  private static final Optimiser.Effort EFFORT = new Optimiser.Effort(3e-5, 400);

  /**
   * Searches on all cores. The best may miss the conditions, if all do.
   *
   * @throws InvalidOptionException if the goal names a figure that no variant of the first sample
   *     has
   * @throws AnalysisException if none of those derives
   */
  public SearchProgress run(
      long seed, Cancellation cancellation, Consumer<SearchProgress> listener) {
    Set<String> known = ConcurrentHashMap.newKeySet();
    try (Trials trials = new Trials(variables, cancellation, listener)) {
      trials.begin(() -> objective(known));
      Optimiser optimiser = new Optimiser(trials, seed);
      List<double[]> sample = optimiser.sample();
      for (String name : goal.names()) {
        if (!known.isEmpty() && !known.contains(name)) {
          throw unknown(name, known);
        }
      }
      trials.requireModel();
      optimiser.evolve(sample, RUNS, EFFORT);
      optimiser.tryNeighbours(EFFORT);
      optimiser.roundOff();
      return trials.progress();
    }
  }

  private static InvalidOptionException unknown(String name, Set<String> known) {
    boolean lacksProperty =
        name.matches(".*\\.(cost|mass)") && known.contains(name.replaceFirst("\\w+$", "count"));
    return new InvalidOptionException(
        "the model has no figure '" + name + "'",
        lacksProperty
            ? "give those solids a property("
                + (name.endsWith("cost") ? "costPerVolume" : "density")
                + ", …)"
            : Wording.nearestOrAll(name, new TreeSet<>(known), "it has"));
  }

  /** A label that one variant lacks has no count and no volume there, as in a sweep. */
  private Objective objective(Set<String> known) {
    Figures reader = new Figures(goal.names(), statics);
    return (values, engine, cancellation) -> {
      Outcome outcome = engine.run(requests.apply(values), cancellation);
      if (outcome.model() == null) {
        return Trial.failed(values, outcome);
      }
      Map<String, Double> figures;
      try {
        figures = reader.of(selection.apply(outcome.model()), cancellation);
      } catch (AnalysisException refused) {
        return Trial.failed(values, String.valueOf(refused.getMessage()));
      }
      for (int i = 0; i < values.size(); i++) {
        Double shadowed = figures.put(variables.get(i).name(), values.get(i));
        if (shadowed != null) {
          figures.put(variables.get(i).name() + ".result", shadowed);
        }
      }
      known.addAll(figures.keySet());
      double value = goal.formula().value(name -> figures.getOrDefault(name, 0.0));
      double miss = goal.miss().value(name -> figures.getOrDefault(name, 0.0));
      return Double.isFinite(value) && !Double.isNaN(miss)
          ? new Trial(
              values,
              goal.maximises() ? -value : value,
              value,
              miss,
              new double[0],
              outcome.model(),
              "")
          : Trial.failed(values, "the formula or a condition is not a number");
    };
  }
}
