package org.psml.engine.pull;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Workers;
import org.psml.engine.model.Element;
import org.psml.engine.model.Lineage;
import org.psml.engine.model.Model;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.tune.ParameterSection;
import org.psml.engine.tune.SliderRange;

/** Finds what moves a face, by deriving with each candidate nudged. For one search at a time. */
public final class EffectFinder implements AutoCloseable {
  private static final int WITNESSES = 100;

  /** A face that moves by less than this share of a nudge has only been rounded. */
  private static final double FAINT = 1e-3;

  /** One that moves by more has jumped, as when a whole division becomes a real one. */
  private static final double ABRUPT = 1e3;

  private @Nullable Model original;

  /**
   * What a nudge gives is the same for every face, so the next click on this model finds it here.
   */
  private final Cache<Request, Model> variants =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(48).softValues().build();

  private final List<Engine> engines =
      Stream.generate(() -> Engine.oneOf(2 * Workers.count()))
          .limit(Math.min(4, Workers.count()))
          .toList();

  /** Tells a listener, on any thread, of each candidate that moves the face, as it is found. */
  public void find(
      Outcome outcome,
      List<ParameterSection> sections,
      FaceTracker tracker,
      Cancellation cancellation,
      Consumer<Effect> listener) {
    Model model = requireNonNull(outcome.model());
    if (!model.equals(original)) {
      original = model;
      variants.invalidateAll();
    }
    List<Candidate> candidates = CandidateFinder.of(outcome, sections, tracker.first().lineage());
    List<Lineage> witnesses = witnesses(model);
    Workers.share(
        engines,
        candidates.size(),
        (engine, index) -> {
          Candidate candidate = candidates.get(index);
          Model nudged = nudged(candidate, engine, cancellation);
          if (nudged == null
              && !candidate.isNamed()
              && candidate.value() == Math.rint(candidate.value())) {
            candidate = candidate.asWhole();
            nudged = nudged(candidate, engine, cancellation);
          }
          if (nudged != null) {
            effectOf(candidate, tracker, witnesses, model, nudged).ifPresent(listener);
          }
        });
  }

  private @Nullable Model nudged(Candidate candidate, Engine engine, Cancellation cancellation) {
    cancellation.check();
    Request request = candidate.requests().apply(candidate.nudged());
    Model known = variants.getIfPresent(request);
    Model model = known != null ? known : engine.run(request, cancellation).model();
    if (model != null && candidate.isNamed()) {
      variants.put(request, model);
    }
    return model;
  }

  /** Some elements from all over the model, which tell how much else a candidate moves. */
  private static List<Lineage> witnesses(Model model) {
    int count = model.root().node().terminalCount();
    int taken = Math.min(WITNESSES, count);
    return IntStream.range(0, taken)
        .mapToObj(i -> Lineage.of(model, model.trailTo((int) ((i + 0.5) * count / taken))))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Effect> effectOf(
      Candidate candidate,
      FaceTracker tracker,
      List<Lineage> witnesses,
      Model model,
      Model nudged) {
    Face face = tracker.first();
    Face moved = tracker.in(nudged).orElse(face);
    double change = candidate.nudged() - candidate.value();
    double distance = face.distanceTo(moved);
    double slope = distance / change;
    double size = requireNonNull(face.lineage().element()).solid().size().length();
    double noise =
        16 * Math.ulp(face.point().length()) + FAINT * Math.abs(change) * Math.min(1, size);
    boolean jumps = Math.abs(change) < 1 && Math.abs(slope) > ABRUPT * Math.max(1, size);
    if (Math.abs(distance) <= noise || jumps) {
      return Optional.empty();
    }
    double stir =
        witnesses.stream()
            .mapToDouble(witness -> stir(witness, model, nudged, Math.abs(distance)))
            .average()
            .orElse(0);
    // A value that can move the face only by a hair, such as a joint's width, is of little use.
    SliderRange range = candidate.range();
    double reach =
        Math.abs(slope)
            * (range == null ? 2 * Math.abs(candidate.value()) + 1e-9 : range.max() - range.min());
    return Optional.of(
        new Effect(
            candidate,
            slope,
            (moved.thickness() - face.thickness()) / change,
            (stir + 0.01) * (1 + size / reach)));
  }

  /** How much an element has moved and grown, in units of the face's own move. */
  private static double stir(Lineage witness, Model model, Model nudged, double unit) {
    Element before = requireNonNull(witness.element());
    return FaceTracker.counterpart(witness, model, nudged)
        .map(Lineage::element)
        .map(
            after ->
                after.pose().origin().minus(before.pose().origin()).length()
                    + after.solid().size().minus(before.solid().size()).length())
        .map(change -> Math.min(10, change / unit))
        .orElse(10.0);
  }

  @Override
  public void close() {
    engines.forEach(Engine::close);
  }
}
