package org.psml.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.psml.engine.base.Workers;

/**
 * Descends from the best trial by its residuals, which takes far fewer variants than ranks alone.
 *
 * <p>A Gauss–Newton step settles what the residuals determine firmly. Along the other eigenvectors
 * they are flat, up to where something is cut off, as with a wall whose far end was not scanned.
 * Slopes say nothing there, so each of those lines is searched.
 */
public final class ResidualDescent {
  private static final double NUDGE = 2e-4;
  private static final double[] STRIDES = {
    -0.3, -0.1, -0.03, -0.01, -0.003, -0.001, 0, 0.001, 0.003, 0.01, 0.03, 0.1, 0.3
  };

  /**
   * A direction is weak if this share of the ranges along it moves the residuals by less than the
   * scale.
   */
  private static final double WEAK = 0.1;

  private final Trials trials;
  private final double scale;
  private final int size;

  /** Residuals of more than the scale count for less and less, as in Geman and McClure's loss. */
  public ResidualDescent(Trials trials, double scale) {
    this.trials = trials;
    this.scale = scale;
    size = trials.variables.size();
  }

  /** One step, and one search along each weak line. */
  public void run() {
    Trial from = trials.progress().best();
    double[][] slopes = new double[size][];
    Workers.forEach(IntStream.range(0, size).boxed().toList(), i -> slopes[i] = slopesOf(from, i));
    RealMatrix curvature = new Array2DRowRealMatrix(size, size);
    RealVector gradient = new ArrayRealVector(size);
    double[] residuals = from.residuals();
    for (int k = 0; k < residuals.length; k++) {
      double weight = Math.pow(1 + Math.pow(residuals[k] / scale, 2), -2) / residuals.length;
      for (int i = 0; weight > 0 && i < size; i++) {
        gradient.addToEntry(i, weight * slopes[i][k] * residuals[k]);
        for (int j = 0; j < size; j++) {
          curvature.addToEntry(i, j, weight * (slopes[i][k] * slopes[j][k]));
        }
      }
    }
    EigenDecomposition axes = new EigenDecomposition(curvature);
    RealVector step = new ArrayRealVector(size);
    List<RealVector> weak = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      RealVector axis = axes.getEigenvector(i);
      double stiffness = axes.getRealEigenvalue(i);
      if (stiffness * WEAK * WEAK > scale * scale) {
        step = step.subtract(axis.mapMultiply(axis.dotProduct(gradient) / stiffness));
      } else {
        weak.add(axis);
      }
    }
    // The weights make the step too short where many residuals are near the scale.
    RealVector start = best();
    RealVector newton = step;
    Workers.forEach(List.of(0.5, 1.0, 1.5, 2.5), length -> rankAlong(start, newton, length));
    weak.forEach(this::searchAlong);
  }

  /** A residual that changes too fast has jumped to another face, and is given no slope. */
  private double[] slopesOf(Trial from, int index) {
    Variable variable = trials.variables.get(index);
    double[] slopes = new double[from.residuals().length];
    double[] shares = trials.sharesOf(from.values());
    double nudge = shares[index] > 0.5 ? -NUDGE : NUDGE;
    shares[index] += nudge;
    double[] nudged =
        variable.step() > 0 ? new double[0] : trials.judge(trials.valuesAt(shares)).residuals();
    for (int k = 0; k < nudged.length; k++) {
      double change = nudged[k] - from.residuals()[k];
      slopes[k] = Math.abs(change) < scale / 2 ? change / nudge : 0;
    }
    return slopes;
  }

  private RealVector best() {
    return new ArrayRealVector(trials.sharesOf(trials.progress().best().values()));
  }

  private double rankAlong(RealVector start, RealVector way, double length) {
    return trials.rankAt(start.add(way.mapMultiply(length)).toArray());
  }

  private void searchAlong(RealVector way) {
    RealVector start = best();
    List<Integer> strides = IntStream.range(0, STRIDES.length).boxed().toList();
    Workers.forEach(strides, i -> rankAlong(start, way, STRIDES[i]));
    int least =
        Collections.min(
            strides,
            Comparator.comparingDouble((Integer i) -> rankAlong(start, way, STRIDES[i]))
                .thenComparingDouble(i -> Math.abs(STRIDES[i])));
    new BrentOptimizer(1e-3, 5e-5)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(length -> rankAlong(start, way, length)),
            GoalType.MINIMIZE,
            new SearchInterval(
                STRIDES[Math.max(0, least - 1)],
                STRIDES[Math.min(STRIDES.length - 1, least + 1)],
                STRIDES[least]));
  }
}
