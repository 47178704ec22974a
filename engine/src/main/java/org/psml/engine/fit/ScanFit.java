package org.psml.engine.fit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.scan.Scan;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.VoidMode;
import org.psml.engine.search.Objective;
import org.psml.engine.search.Optimiser;
import org.psml.engine.search.ResidualDescent;
import org.psml.engine.search.SearchProgress;
import org.psml.engine.search.Trial;
import org.psml.engine.search.Trials;
import org.psml.engine.search.Variable;

/**
 * The search for the values that bring a model's visible surface nearest to a scan.
 *
 * <p>It measures from the scan to the model, so what the scan lacks costs nothing. First a few
 * points and a loss with a long tail find the basin. Then more points descend into it, with a loss
 * that levels off, so that strays do not pull at all.
 *
 * @param requests gives the request for the variables' values
 * @param selection what of each model counts
 * @param movesScan whether the scan's place and heading are searched too
 * @param fromRooms whether the scan was also taken from within the voids
 */
public record ScanFit(
    List<Variable> variables,
    Function<List<Double>, Request> requests,
    UnaryOperator<Model> selection,
    Scan scan,
    boolean movesScan,
    boolean fromRooms) {
  private static final int RUNS = 4;
  private static final int ROUNDS = 5;
  private static final int FEW_POINTS = 300;
  private static final int SOME_POINTS = 2500;
  private static final int MANY_POINTS = 15_000;

  /**
   * The weight of the model's size. Where a side is missing, a longer wall fits as well as the true
   * one, and this makes the fit the least model that covers the scan. It just balances the push of
   * the points that noise carries over an edge.
   */
  private static final double THRIFT = 0.012;

  /**
   * The same while strays are among the points, which would hold a wall where they happen to lie.
   */
  private static final double FIRM_THRIFT = 0.25;

  /** The end of a search, and the variables that the scan leaves open. */
  public record Result(SearchProgress progress, List<Variable> undetermined) {}

  /**
   * How one stage judges: by which points, and at what distance the loss bends.
   *
   * @param start how they lay when a fine stage began; null for the coarse one
   */
  record Stage(Scan points, double scale, double thrift, @Nullable Deviations start) {
    static double cauchy(double distance) {
      return StrictMath.log1p(Math.min(400, distance * distance));
    }

    /** Cauchy's loss, or Geman and McClure's. */
    double loss(double distance) {
      double relative = distance / scale;
      return start == null ? cauchy(relative) : 1 - 1 / (1 + relative * relative);
    }
  }

  /**
   * Searches on all cores. A trial shows its median distance, and its first values are the
   * variables'.
   *
   * @param start values to try first; may be empty
   * @throws AnalysisException if no variant of the first sample has solids
   */
  public Result run(
      List<Double> start, long seed, Cancellation cancellation, Consumer<SearchProgress> listener) {
    List<Variable> all = new ArrayList<>(variables);
    all.addAll(movesScan ? Placement.corrections(scan) : List.of());
    try (Trials trials = new Trials(all, cancellation, listener)) {
      Optimiser optimiser = new Optimiser(trials, seed);
      Stage coarse =
          new Stage(scan.first(FEW_POINTS), scan.core().size().length() / 100, FIRM_THRIFT, null);
      trials.begin(() -> objective(coarse));
      if (start.size() == variables.size()) {
        optimiser.tryValues(
            IntStream.range(0, all.size())
                .mapToObj(i -> i < start.size() ? start.get(i) : 0.0)
                .toList());
      }
      List<double[]> sample = optimiser.sample();
      trials.requireModel();
      optimiser.evolve(sample, RUNS, new Optimiser.Effort(0.05, 6));
      Crowding crowding = new Crowding(scan.first(MANY_POINTS), cancellation);
      for (int round = 0; round < ROUNDS; round++) {
        boolean isLate = round >= ROUNDS - 2;
        refine(trials, optimiser, isLate, point -> isLate && crowding.isAlone(point), cancellation);
        trials.advanceTo(0.7 + 0.3 * round / ROUNDS);
      }
      List<Variable> loose = optimiser.undetermined(0.05, 3e-4);
      return new Result(trials.progress(), loose.stream().filter(variables::contains).toList());
    }
  }

  /**
   * Descends with a loss that bends at the points' noise. Lone points off the model are left out.
   */
  private void refine(
      Trials trials,
      Optimiser optimiser,
      boolean isLate,
      IntPredicate isAlone,
      Cancellation cancellation) {
    Trial best = trials.progress().best();
    Scan points = scan.first(isLate ? MANY_POINTS : SOME_POINTS);
    Scene scene = sceneOf(requireNonNull(best.model()), new SceneIndexer(), cancellation);
    Deviations all =
        Deviations.of(
            placed(points, best), scene, fromRooms, VisibleSurface.ALL_DIRECTIONS, 0, cancellation);
    double scale = all.tolerance();
    int[] kept =
        IntStream.range(0, points.size())
            .filter(i -> Math.abs(all.distances()[i]) < scale || !isAlone.test(i))
            .toArray();
    if (kept.length > 0) {
      Stage stage = new Stage(points.at(kept), scale, isLate ? THRIFT : FIRM_THRIFT, all.at(kept));
      trials.begin(() -> objective(stage));
      optimiser.tryValues(best.values());
      new ResidualDescent(trials, scale).run();
    }
  }

  /** Some of the scan's points, where a trial has them. */
  public Scan placed(Scan points, Trial trial) {
    return placed(points, trial.values());
  }

  private Scan placed(Scan points, List<Double> values) {
    return movesScan ? points.placed(correction(values)) : points;
  }

  /** How a trial with these values has moved the scan. */
  public Pose correction(List<Double> values) {
    return Placement.corrected(
        values.subList(variables.size(), values.size()), scan.first(FEW_POINTS).core().centre());
  }

  private Scene sceneOf(Model model, SceneIndexer indexer, Cancellation cancellation) {
    return indexer.index(selection.apply(model), VoidMode.HIDDEN, cancellation);
  }

  private Objective objective(Stage stage) {
    SceneIndexer indexer = new SceneIndexer();
    double cube = Math.pow(scan.core().size().length(), 3);
    return (values, engine, cancellation) -> {
      Outcome outcome =
          engine.run(requests.apply(values.subList(0, variables.size())), cancellation);
      if (outcome.model() == null) {
        return Trial.failed(values, outcome);
      }
      Scene scene = sceneOf(outcome.model(), indexer, cancellation);
      if (scene.bounds().isEmpty()) {
        return Trial.failed(values, "having no solids");
      }
      Scan points = placed(stage.points(), values);
      double near = stage.scale() / 2;
      Deviations deviations =
          stage.start() == null
              ? Deviations.of(points, scene, fromRooms, 8, near, cancellation)
              : stage.start().again(points, scene, fromRooms, 1, near, cancellation);
      Vec3 size = scene.bounds().grown(stage.scale()).size();
      double bulk = StrictMath.log(size.x() * size.y() * size.z() / cube);
      double loss = Arrays.stream(deviations.distances()).map(stage::loss).average().orElseThrow();
      return new Trial(
          values,
          loss + stage.thrift() * bulk,
          Math.min(deviations.median(), size.length()),
          0,
          deviations.distances(),
          outcome.model(),
          "");
    };
  }
}
