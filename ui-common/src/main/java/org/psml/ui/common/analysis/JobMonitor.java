package org.psml.ui.common.analysis;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.ui.common.LatestTaskRunner;

/**
 * A job's link to its panel, for use on any thread. A job may report as often as it likes: the UI
 * thread takes only the newest report.
 */
public final class JobMonitor<R> {
  private final Cancellation cancellation;
  private final Consumer<Double> onProgress;
  private final Consumer<R> onInterim;
  private final AtomicReference<@Nullable Double> progress = new AtomicReference<>();
  private final AtomicReference<@Nullable R> interim = new AtomicReference<>();

  JobMonitor(Cancellation cancellation, Consumer<Double> onProgress, Consumer<R> onInterim) {
    this.cancellation = cancellation;
    this.onProgress = onProgress;
    this.onInterim = onInterim;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  /** Reports the share of the work that is done, from 0 to 1. */
  public void progress(double share) {
    send(progress, share, onProgress);
  }

  /** Shows an immutable result so far, which is kept if the user stops the job. */
  public void publish(R resultSoFar) {
    send(interim, resultSoFar, onInterim);
  }

  private <T> void send(AtomicReference<@Nullable T> newest, T value, Consumer<T> receiver) {
    if (newest.getAndSet(value) == null) {
      LatestTaskRunner.post(
          cancellation, () -> receiver.accept(requireNonNull(newest.getAndSet(null))));
    }
  }
}
