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
 */
public final class LiveLoop implements AutoCloseable {
  private static final long EDIT_GRACE = TimeUnit.MILLISECONDS.toNanos(80);
  private static final long LEAST_DRAG_GRACE = TimeUnit.SECONDS.toNanos(1);

  private record ActiveRun(Request request, Cancellation cancellation, long start) {}

  private final BiFunction<Request, Cancellation, Outcome> engine;
  private final Consumer<Outcome> listener;
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(DaemonThreads.named("live-loop"));
  private @Nullable Request waiting;
  private @Nullable ActiveRun running;
  private long graceNanos = LEAST_DRAG_GRACE;

  /**
   * A loop with nothing to do yet.
   *
   * @param engine such as {@link Engine#run}
   * @param listener gets the outcomes in the order of their requests, on the loop's thread
   */
  public LiveLoop(BiFunction<Request, Cancellation, Outcome> engine, Consumer<Outcome> listener) {
    this.engine = engine;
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
    if (running != null) {
      running.cancellation().cancel();
    }
  }

  private void enqueue(Request request, long allowance) {
    if (worker.isShutdown()) {
      return;
    }
    waiting = request;
    worker.execute(this::runWaiting);
    ActiveRun outdated = running;
    if (outdated != null) {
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

  private void runWaiting() {
    ActiveRun run = begin();
    if (run != null) {
      Outcome outcome = attempt(run);
      if (end(run) && outcome != null) {
        listener.accept(outcome);
      }
    }
  }

  private synchronized @Nullable ActiveRun begin() {
    running =
        waiting == null ? null : new ActiveRun(waiting, new Cancellation(), System.nanoTime());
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
      return engine.apply(run.request(), run.cancellation());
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
