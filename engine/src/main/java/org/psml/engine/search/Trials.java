package org.psml.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Workers;
import org.psml.engine.project.Engine;

/** Judges variants on all cores, each only once, and keeps the best. For any thread. */
public final class Trials implements AutoCloseable {
  private record Worker(Engine engine, Objective objective) {}

  final List<Variable> variables;
  final Cancellation cancellation;

  private final int cores = Workers.count();
  private final List<Engine> engines =
      Stream.generate(() -> Engine.oneOf(cores)).limit(cores).toList();

  /** The last one in is the first out, so that work on one thread keeps to one warm cache. */
  private final BlockingDeque<Worker> idle = new LinkedBlockingDeque<>();

  private final Map<List<Double>, Double> ranks = new ConcurrentHashMap<>();
  private final Consumer<SearchProgress> listener;
  private SortedMap<Integer, Double> history = new TreeMap<>();
  private @Nullable Trial best;
  private int variants;
  private int failed;
  private double share;

  /** The listener is told of every variant, on any thread. */
  public Trials(
      List<Variable> variables, Cancellation cancellation, Consumer<SearchProgress> listener) {
    this.variables = variables;
    this.cancellation = cancellation;
    this.listener = listener;
  }

  /** Starts on an objective, of which each core gets its own. The count of variants goes on. */
  public synchronized void begin(Supplier<Objective> objectives) {
    idle.clear();
    engines.forEach(engine -> idle.add(new Worker(engine, objectives.get())));
    ranks.clear();
    best = null;
  }

  /** The rank of the variant at a point of the unit cube. */
  double rankAt(double[] shares) {
    return rankOf(valuesAt(shares));
  }

  List<Double> valuesAt(double[] shares) {
    return IntStream.range(0, variables.size())
        .mapToObj(i -> variables.get(i).at(shares[i]))
        .toList();
  }

  double[] sharesOf(List<Double> values) {
    return IntStream.range(0, variables.size())
        .mapToDouble(i -> variables.get(i).shareOf(values.get(i)))
        .toArray();
  }

  double rankOf(List<Double> values) {
    cancellation.check();
    Double known = ranks.get(values);
    return known != null ? known : judge(values).rank();
  }

  /** Judges a variant in full, even if its rank is known. */
  Trial judge(List<Double> values) {
    Worker worker = take();
    try {
      Trial trial = worker.objective().judge(values, worker.engine(), cancellation);
      record(trial);
      return trial;
    } finally {
      idle.addFirst(worker);
    }
  }

  private Worker take() {
    try {
      return idle.takeFirst();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private synchronized void record(Trial trial) {
    if (ranks.put(trial.values(), trial.rank()) != null) {
      return;
    }
    variants++;
    failed += trial.model() == null ? 1 : 0;
    if (best == null || Trial.BEST_FIRST.compare(trial, best) < 0) {
      best = trial;
      if (trial.isFeasible()) {
        history = new TreeMap<>(history);
        history.put(variants, trial.shown());
      }
    }
    listener.accept(progress());
  }

  /** Says what share of the work is done. */
  public synchronized void advanceTo(double done) {
    share = Math.max(share, Math.min(1, done));
  }

  /** Throws {@link AnalysisException} if every variant so far has failed. */
  public void requireModel() {
    Trial first = progress().best();
    if (first.model() == null) {
      throw new AnalysisException(
          "every variant that was tried failed, such as by " + first.failure());
    }
  }

  /** The state after at least one variant. */
  public synchronized SearchProgress progress() {
    return new SearchProgress(
        variants, failed, requireNonNull(best), Collections.unmodifiableSortedMap(history), share);
  }

  @Override
  public void close() {
    engines.forEach(Engine::close);
  }
}
