package org.psml.engine.pull;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Model;
import org.psml.engine.tune.SliderRange;

/**
 * Finds the value that puts a face, or its element's thickness, at a target. It derives nothing
 * itself: it proposes a value, and is told what came of it. So a drag costs one derivation for each
 * step, as a slider does, and each result sharpens the next guess.
 */
public final class Pull {
  /** Where the face has ended. */
  public enum Limit {
    NONE,
    /** As near as the value's step allows. */
    STEP,
    RANGE,
    /** Beyond here the model has an error, or has lost the element. */
    FAILURE,
    /** The face jumps over the target, or comes no nearer. */
    UNREACHABLE
  }

  private static final int MOST_TRIES = 30;

  private final Effect effect;
  private final Candidate candidate;
  private final FaceTracker tracker;
  private final boolean setsThickness;
  private final double slope;

  /** For each value tried, the measure; NaN where there was none. */
  private final NavigableMap<Double, Double> measures = new TreeMap<>();

  private double target;
  private double tolerance = 1;
  private int tries;

  /** A pull of the face itself, whose target is a distance outward; or else of its thickness. */
  public Pull(Effect effect, FaceTracker tracker, boolean setsThickness) {
    this.effect = effect;
    this.tracker = tracker;
    this.setsThickness = setsThickness;
    candidate = effect.candidate();
    slope = setsThickness ? effect.growth() : effect.slope();
    target = measure(tracker.first());
    measures.put(candidate.value(), target);
  }

  public Effect effect() {
    return effect;
  }

  private double measure(Face face) {
    return setsThickness ? face.thickness() : tracker.first().distanceTo(face);
  }

  public void aim(double newTarget, double newTolerance) {
    target = newTarget;
    tolerance = newTolerance;
    tries = 0;
  }

  /** Takes the model that a value gave, or null if it gave none; returns the face in it. */
  public Optional<Face> record(double value, @Nullable Model model) {
    Optional<Face> face = Optional.ofNullable(model).flatMap(tracker::in);
    measures.put(value, face.map(this::measure).orElse(Double.NaN));
    tries++;
    return face;
  }

  /** The value to write next. It is the best of those tried once no other is worth a try. */
  public double next() {
    double best = best();
    if (miss(best) <= tolerance || tries >= MOST_TRIES) {
      return best;
    }
    double guess = guess(best);
    double proposal = candidate.allowed(guess, precision());
    if (measures.containsKey(proposal)) {
      proposal = candidate.allowed((best + neighbour(best, guess)) / 2, precision());
    }
    return measures.containsKey(proposal) ? best : proposal;
  }

  private double precision() {
    return tolerance / Math.abs(slope);
  }

  private double miss(double value) {
    double measure = requireNonNull(measures.get(value));
    return Double.isNaN(measure) ? Double.POSITIVE_INFINITY : Math.abs(measure - target);
  }

  private double best() {
    return measures.keySet().stream()
        .min(
            Comparator.comparingDouble(this::miss)
                .thenComparingDouble(value -> Math.abs(value - candidate.value())))
        .orElseThrow();
  }

  /** The next value that was tried from one toward another; that other if there is none. */
  private double neighbour(double value, double toward) {
    return requireNonNullElse(
        toward > value ? measures.higherKey(value) : measures.lowerKey(value), toward);
  }

  /**
   * A secant step from the best value. It halves the way to a failure, and now and then a bracket.
   */
  private double guess(double best) {
    double wanted = target - requireNonNull(measures.get(best));
    double local = slope;
    double way = best + Math.signum(wanted * slope);
    Double ahead = way > best ? measures.higherKey(best) : measures.lowerKey(best);
    Double behind = way > best ? measures.lowerKey(best) : measures.higherKey(best);
    for (Double other : Arrays.asList(behind, ahead)) {
      double secant =
          other == null
              ? Double.NaN
              : (requireNonNull(measures.get(other)) - requireNonNull(measures.get(best)))
                  / (other - best);
      local = secant * slope > 0 ? secant : local;
    }
    double guess = best + wanted / local;
    boolean overshoots = ahead != null && (guess - ahead) * (ahead - best) >= 0;
    boolean crawls = ahead != null && tries > 4 && tries % 2 == 1;
    return ahead != null && (overshoots || crawls) ? (best + ahead) / 2 : guess;
  }

  /** Why the best value is where it is. */
  public Limit limit() {
    double best = best();
    if (miss(best) <= tolerance) {
      return Limit.NONE;
    }
    double way = Math.signum((target - requireNonNull(measures.get(best))) * slope);
    SliderRange range = candidate.range();
    if (range != null
        ? best == (way > 0 ? range.max() : range.min())
        : !candidate.isNamed() && best == 0 && way < 0) {
      return Limit.RANGE;
    }
    double step = range != null ? range.step() : candidate.whole() ? 1 : 0;
    if (miss(best) <= Math.abs(slope) * step) {
      return Limit.STEP;
    }
    Double ahead = way > 0 ? measures.higherKey(best) : measures.lowerKey(best);
    return ahead != null && miss(ahead) == Double.POSITIVE_INFINITY
        ? Limit.FAILURE
        : Limit.UNREACHABLE;
  }
}
