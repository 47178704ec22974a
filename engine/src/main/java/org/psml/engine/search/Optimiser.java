package org.psml.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.psml.engine.base.Workers;

/** The stages of a search. Each tries variants, and leaves the best with the {@link Trials}. */
public final class Optimiser {
  private static final int SAMPLES_FOR_EACH = 16;

  /**
   * When a run of the evolution ends.
   *
   * @param tolerance the share of the ranges within which its variants then lie
   * @param generations the most, for each variable
   */
  public record Effort(double tolerance, int generations) {}

  private final Trials trials;
  private final SplittableRandom seeds;
  private final int size;

  public Optimiser(Trials trials, long seed) {
    this.trials = trials;
    seeds = new SplittableRandom(seed);
    size = trials.variables.size();
  }

  /** Tries some values, which are first brought within their ranges. */
  public void tryValues(List<Double> values) {
    trials.rankAt(trials.sharesOf(values));
  }

  /** Tries an even spread of the whole space, and returns its points, the best first. */
  public List<double[]> sample() {
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(size);
    List<double[]> points = new ArrayList<>();
    Stream.generate(sobol::nextVector)
        .limit((long) SAMPLES_FOR_EACH * (size + 1))
        .forEach(points::add);
    double[] far = new double[size];
    Arrays.fill(far, 1);
    points.add(far);
    Workers.forEach(points, trials::rankAt);
    points.add(0, trials.sharesOf(trials.progress().best().values()));
    points.sort(Comparator.comparingDouble(trials::rankAt));
    return points;
  }

  /** Races some runs from the best points of a sample. */
  public void evolve(List<double[]> sample, int runs, Effort effort) {
    race(sample.subList(0, runs), spreads(0.2, 0.2), effort, 3 + size);
  }

  private void race(List<double[]> starts, double[] spreads, Effort effort, int lap) {
    new Race(
            starts.stream()
                .map(start -> new EvolutionRun(trials, start, spreads, effort, seeds.nextLong()))
                .toList(),
            lap)
        .run();
  }

  private double[] spreads(double smooth, double stepped) {
    return trials.variables.stream()
        .mapToDouble(each -> each.step() > 0 ? stepped : smooth)
        .toArray();
  }

  /**
   * Tries the neighbours of each whole number, with the others found anew. An evolution settles on
   * a step long before it knows how good that step can be made.
   */
  public void tryNeighbours(Effort effort) {
    double[] spreads = spreads(0.05, 0);
    boolean hasSmooth = Arrays.stream(spreads).sum() > 0;
    Set<List<Double>> tried = new HashSet<>();
    for (Trial last = null; !trials.progress().best().equals(last); ) {
      last = trials.progress().best();
      tried.add(steppedOf(last.values()));
      List<double[]> starts = new ArrayList<>();
      for (int i = 0; i < 2 * size; i++) {
        Variable variable = trials.variables.get(i / 2);
        List<Double> values = new ArrayList<>(last.values());
        values.set(
            i / 2,
            variable.at(variable.shareOf(values.get(i / 2) + (i % 2 * 2 - 1) * variable.step())));
        if (variable.step() > 0 && tried.add(steppedOf(values))) {
          starts.add(trials.sharesOf(values));
        }
      }
      Workers.forEach(starts, trials::rankAt);
      if (hasSmooth && !starts.isEmpty()) {
        race(starts, spreads, effort, 6 + 2 * size);
      }
    }
  }

  private List<Double> steppedOf(List<Double> values) {
    return IntStream.range(0, size)
        .filter(i -> trials.variables.get(i).step() > 0)
        .mapToObj(values::get)
        .toList();
  }

  /** Tries the best with fewer digits, since the true optimum is often a round number. */
  public void roundOff() {
    for (int digits = 1; digits < 6; digits++) {
      List<Double> best = trials.progress().best().values();
      List<Double> all = new ArrayList<>(best);
      for (int i = 0; i < size; i++) {
        all.set(i, trials.variables.get(i).rounded(best.get(i), digits));
        List<Double> one = new ArrayList<>(trials.progress().best().values());
        one.set(i, all.get(i));
        trials.rankOf(List.copyOf(one));
      }
      trials.rankOf(List.copyOf(all));
    }
  }

  /**
   * The variables that can be a share of their range off the best, and be as good within a margin.
   */
  public List<Variable> undetermined(double share, double margin) {
    Trial best = trials.progress().best();
    List<Variable> loose = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Variable variable = trials.variables.get(i);
      for (int sign : new int[] {-1, 1}) {
        double[] shares = trials.sharesOf(best.values());
        shares[i] +=
            sign
                * Math.max(
                    share, variable.step() / (variable.high() - variable.low() + variable.step()));
        if (shares[i] >= 0 && shares[i] <= 1 && trials.rankAt(shares) < best.rank() + margin) {
          loose.add(variable);
          break;
        }
      }
    }
    return loose;
  }
}
