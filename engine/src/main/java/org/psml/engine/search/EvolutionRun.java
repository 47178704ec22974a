package org.psml.engine.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;

/**
 * One run of CMA-ES in the unit cube. That goes by ranks alone, so it takes steps, conditions and
 * failures as they come. The library's own tests for an end are far finer than a model needs.
 */
final class EvolutionRun {
  /** The library can be stopped from outside only by an exception. */
  private static final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  volatile double best = Double.POSITIVE_INFINITY;
  volatile boolean isDropped;

  private final Trials trials;
  private final double[] start;
  private final double[] spreads;
  private final Optimiser.Effort effort;
  private final long seed;
  private final int population;
  private final Deque<double[]> recent = new ArrayDeque<>();
  private int count;
  private int lastGain;

  /** Where a spread is 0, that coordinate stays as it starts. */
  EvolutionRun(
      Trials trials, double[] start, double[] spreads, Optimiser.Effort effort, long seed) {
    this.trials = trials;
    this.start = start;
    this.spreads = spreads;
    this.effort = effort;
    this.seed = seed;
    population = 4 + 2 * start.length;
  }

  /** Runs to the end, and tells a listener of each generation's number. */
  void run(IntConsumer afterGeneration) {
    int[] free = IntStream.range(0, start.length).filter(i -> spreads[i] > 0).toArray();
    double[] ones = new double[free.length];
    Arrays.fill(ones, 1);
    MultivariateFunction rank =
        point -> {
          double[] shares = start.clone();
          for (int i = 0; i < free.length; i++) {
            shares[free[i]] = point[i];
          }
          return judge(shares, afterGeneration);
        };
    try {
      new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, 0, new Well19937c(seed), false, null)
          .optimize(
              MaxEval.unlimited(),
              new ObjectiveFunction(rank),
              GoalType.MINIMIZE,
              new InitialGuess(Arrays.stream(free).mapToDouble(i -> start[i]).toArray()),
              new SimpleBounds(new double[free.length], ones),
              new CMAESOptimizer.Sigma(Arrays.stream(free).mapToDouble(i -> spreads[i]).toArray()),
              new CMAESOptimizer.PopulationSize(population));
    } catch (Ended | MathIllegalStateException over) {
      // The trials have kept the best, also if the covariance has become singular.
    }
  }

  private double judge(double[] shares, IntConsumer afterGeneration) {
    double rank = trials.rankAt(shares);
    lastGain = rank < best - 1e-7 * Math.abs(rank) ? count : lastGain;
    best = Math.min(best, rank);
    recent.addLast(shares);
    if (recent.size() > 2 * population) {
      recent.removeFirst();
    }
    if (++count % population == 0) {
      afterGeneration.accept(count / population);
      double spread = spread();
      trials.advanceTo(0.7 * Math.log(spread) / Math.log(effort.tolerance()));
      boolean isStalled = count - lastGain > population * (25 + 10 * start.length);
      if (isDropped
          || isStalled
          || spread < effort.tolerance()
          || count >= effort.generations() * population * start.length) {
        throw new Ended();
      }
    }
    return rank;
  }

  /** How far apart the last two generations' variants lie. */
  private double spread() {
    double widest = 1e-12;
    for (int i = 0; i < start.length; i++) {
      int axis = i;
      Variable variable = trials.variables.get(i);
      DoubleSummaryStatistics values =
          recent.stream().mapToDouble(shares -> variable.at(shares[axis])).summaryStatistics();
      widest =
          Math.max(
              widest, (values.getMax() - values.getMin()) / (variable.high() - variable.low()));
    }
    return widest;
  }
}
