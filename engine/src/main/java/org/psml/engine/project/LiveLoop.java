package org.psml.engine.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.DaemonThreads;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;

/**
 * Keeps an outcome up to date with a stream of requests, on a thread of its own.
 *
 * <p>One request runs and at most one waits, the newest. The hard question is when to cancel a run
 * that a newer request has outdated. Always, and a drag whose events come faster than its results
 * shows nothing; never, and a runaway run shuts out the edit that mends it. So an outdated run gets
 * a while to finish: a moment after {@link #submit}, and after {@link #follow} a few times what the
 * last run took, doubled whenever that proved too short.
 *
 * <p>A preview is followed by the final run of its request once no other has come for a moment.
 * That run has nothing new to show, so any request cancels it at once.
 */
public final class LiveLoop implements AutoCloseable {
  private static final long EDIT_GRACE = TimeUnit.MILLISECONDS.toNanos(80);
  private static final long LEAST_DRAG_GRACE = TimeUnit.SECONDS.toNanos(1);

  /** Long enough for the next step of a drag to come, and for the view to have the cores. */
  private static final long REST_MILLIS = 250;

  private record ActiveRun(
      Request request, Cancellation cancellation, long start, boolean followsPreview) {}

  private final BiFunction<Request, Cancellation, Outcome> engine;
  private final BiFunction<Request, Cancellation, Outcome> previewer;
  private final Consumer<Outcome> listener;
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(DaemonThreads.named("live-loop"));
  private @Nullable Request waiting;
  private @Nullable ActiveRun running;

  /** The run of the newest request; null if that still waits, or was stopped. */
  private @Nullable ActiveRun latest;

  private long graceNanos = LEAST_DRAG_GRACE;

  /**
   * A loop with nothing to do yet.
   *
   * @param engine such as {@link Engine#run}
   * @param listener gets the outcomes in the order of their requests, on the loop's thread
   */
  public LiveLoop(BiFunction<Request, Cancellation, Outcome> engine, Consumer<Outcome> listener) {
    this(engine, engine, listener);
  }

  /** A loop that gives each request to {@code previewer} first, such as {@link Engine#preview}. */
  public LiveLoop(
      BiFunction<Request, Cancellation, Outcome> engine,
      BiFunction<Request, Cancellation, Outcome> previewer,
      Consumer<Outcome> listener) {
    this.engine = engine;
    this.previewer = previewer;
    this.listener = listener;
  }

  /** Derives a request in place of all earlier ones. */
  public synchronized void submit(Request request) {
    enqueue(request, EDIT_GRACE);
  }

  /** Derives one step of a drag, without starving the steps before it of their results. */
  public synchronized void follow(Request request) {
    enqueue(request, graceNanos);
  }

  /** Cancels what runs and forgets what waits. */
  public synchronized void stop() {
    waiting = null;
    latest = null;
    if (running != null) {
      running.cancellation().cancel();
    }
  }

  private void enqueue(Request request, long allowance) {
    if (worker.isShutdown()) {
      return;
    }
    waiting = request;
    latest = null;
    worker.execute(() -> perform(begin()));
    ActiveRun outdated = running;
    if (outdated != null && outdated.followsPreview()) {
      outdated.cancellation().cancel();
    } else if (outdated != null) {
      long left = outdated.start() + allowance - System.nanoTime();
      CompletableFuture.delayedExecutor(left, TimeUnit.NANOSECONDS, Runnable::run)
          .execute(() -> cancelOutdated(outdated, allowance));
    }
  }

  private synchronized void cancelOutdated(ActiveRun run, long allowance) {
    if (run.equals(running) && !run.cancellation().isCancelled()) {
      run.cancellation().cancel();
      graceNanos = Math.max(graceNanos, 2 * allowance);
    }
  }

  private void perform(@Nullable ActiveRun run) {
    if (run == null) {
      return;
    }
    Outcome outcome = attempt(run);
    if (!end(run) || outcome == null) {
      return;
    }
    // A preview's error may come of its order, so only the final run reports one.
    boolean isShown = !outcome.isPreview() || outcome.model() != null;
    if (isShown) {
      listener.accept(outcome);
    }
    if (outcome.isPreview()) {
      CompletableFuture.delayedExecutor(
              isShown ? REST_MILLIS : 0, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(() -> enqueueFinalRun(run));
    }
  }

  private synchronized void enqueueFinalRun(ActiveRun run) {
    if (run.equals(latest)) {
      worker.execute(() -> perform(beginAfter(run)));
    }
  }

  private synchronized @Nullable ActiveRun beginAfter(ActiveRun preview) {
    running =
        preview.equals(latest)
            ? new ActiveRun(preview.request(), new Cancellation(), System.nanoTime(), true)
            : null;
    return running;
  }

  private synchronized @Nullable ActiveRun begin() {
    running =
        waiting == null
            ? null
            : new ActiveRun(waiting, new Cancellation(), System.nanoTime(), false);
    latest = running == null ? latest : running;
    waiting = null;
    return running;
  }

  /** Returns whether the run's outcome is still wanted. */
  private synchronized boolean end(ActiveRun run) {
    running = null;
    if (run.cancellation().isCancelled()) {
      return false;
    }
    graceNanos = Math.max(LEAST_DRAG_GRACE, 3 * (System.nanoTime() - run.start()));
    return true;
  }

  private @Nullable Outcome attempt(ActiveRun run) {
    try {
      return (run.followsPreview() ? engine : previewer).apply(run.request(), run.cancellation());
    } catch (CancellationException cancelled) {
      return null;
    } catch (RuntimeException | VirtualMachineError | AssertionError fault) {
      return failure(run, fault);
    }
  }

  private static Outcome failure(ActiveRun run, Throwable fault) {
    Path main = run.request().main();
    Span start = new Source(main, run.request().buffers().getOrDefault(main, "")).span(0, 0);
    Throwable cause = Objects.requireNonNullElse(fault.getCause(), fault);
    Diagnostic problem =
        cause instanceof OutOfMemoryError
            ? Diagnostic.error(start, "the model does not fit in memory", Diagnostic.MORE_MEMORY)
            : Diagnostic.error(
                start, "a fault in PSML Studio itself, not in your model: " + cause, null);
    return Outcome.withoutRun(
        run.request(), List.of(problem), List.of(), Set.of(main), System.nanoTime() - run.start());
  }

  /** Stops for good. The engine stays open. */
  @Override
  public synchronized void close() {
    stop();
    worker.shutdown();
  }
}
