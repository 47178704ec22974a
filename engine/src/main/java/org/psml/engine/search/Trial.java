package org.psml.engine.search;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.model.Model;
import org.psml.engine.project.Outcome;

/**
 * One variant, judged.
 *
 * @param value what is to be made least; NaN if the variant failed
 * @param shown the figure that tells a user how good it is
 * @param violation by how much it misses the conditions; 0 if it meets them
 * @param residuals the distances that the value is made of, if it is a fit; else none
 * @param model null if it failed
 * @param failure why; empty if it did not
 */
@SuppressWarnings("ArrayRecordComponent") // a trial is equal only to itself, which will do
public record Trial(
    List<Double> values,
    double value,
    double shown,
    double violation,
    double[] residuals,
    @Nullable Model model,
    String failure) {
  /** Any variant that meets the conditions ranks before any that does not, and failures last. */
  static final Comparator<Trial> BEST_FIRST =
      Comparator.comparingDouble(Trial::rank)
          .thenComparingDouble(Trial::value)
          .thenComparingInt(trial -> trial.values.toString().length())
          .thenComparing(trial -> trial.values.toString());

  public static Trial failed(List<Double> values, String failure) {
    return new Trial(
        values, Double.NaN, Double.NaN, Double.POSITIVE_INFINITY, new double[0], null, failure);
  }

  /** The trial of a variant that has no model. */
  public static Trial failed(List<Double> values, Outcome outcome) {
    return failed(
        values,
        outcome.diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(error -> error.span() + ": " + error.message())
            .findFirst()
            .orElseThrow());
  }

  public boolean isFeasible() {
    return violation == 0;
  }

  /** One number for the optimisers. The inverse hyperbolic sine of a double is within ±711. */
  double rank() {
    if (model == null) {
      return 3000;
    }
    return isFeasible() ? FastMath.asinh(value) : 1000 + FastMath.asinh(Math.min(1e100, violation));
  }
}
