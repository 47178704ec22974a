package org.psml.engine.sweep;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.base.Workers;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.Model;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;

/**
 * Derives every combination of some dimensions' values, on all cores. Each core has an engine of
 * its own, which reuses what it derived for earlier variants.
 */
public final class Sweep {
  public static final int MOST_VARIANTS = 1_000_000;

  private final Request base;
  private final List<SweepDimension> dimensions;
  private final UnaryOperator<Model> selection;
  private final Cancellation cancellation;
  private final Variant[] variants;
  private final AtomicInteger begun = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();

  /** A sweep whose figures are those of what {@code selection} leaves of each model. */
  public Sweep(
      Request base,
      List<SweepDimension> dimensions,
      UnaryOperator<Model> selection,
      Cancellation cancellation) {
    double count =
        dimensions.stream().mapToDouble(each -> each.values().size()).reduce(1, (a, b) -> a * b);
    if (count > MOST_VARIANTS) {
      throw new InvalidOptionException(
          "a sweep takes at most "
              + Wording.count(MOST_VARIANTS, "variant")
              + ", not "
              + Wording.number(count),
          null);
    }
    this.base = base;
    this.dimensions = dimensions;
    this.selection = selection;
    this.cancellation = cancellation;
    this.variants = new Variant[(int) count];
  }

  /**
   * Runs the sweep, once. The last dimension varies fastest.
   *
   * @throws InvalidOptionException if a dimension names nothing, or has a value that its field
   *     cannot take
   */
  public SweepTable run(DoubleConsumer progress) {
    int cores = Math.min(variants.length, Workers.count());
    IntStream.range(0, cores).parallel().forEach(core -> work(cores, progress));
    return new SweepTable(
        dimensions.stream().map(SweepDimension::name).toList(), List.of(variants));
  }

  private void work(int cores, DoubleConsumer progress) {
    try (Engine engine = Engine.oneOf(cores)) {
      for (int index = begun.getAndIncrement();
          index < variants.length;
          index = begun.getAndIncrement()) {
        variants[index] = derive(index, engine);
        progress.accept((double) done.incrementAndGet() / variants.length);
      }
    } finally {
      begun.set(variants.length); // after a fault, the other cores stop too
    }
  }

  private Variant derive(int index, Engine engine) {
    Double[] values = new Double[dimensions.size()];
    Options options = base.options();
    for (int i = dimensions.size() - 1, rest = index;
        i >= 0;
        rest /= dimensions.get(i--).values().size()) {
      List<Double> all = dimensions.get(i).values();
      values[i] = all.get(rest % all.size());
      options = SweepDimension.set(options, dimensions.get(i).name(), values[i]);
    }
    Outcome outcome = engine.run(base.with(options), cancellation);
    return new Variant(
        List.of(values),
        outcome.model() == null ? null : selection.apply(outcome.model()).statistics(),
        outcome.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElse(null));
  }
}
