package org.psml.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;
import org.psml.engine.project.Engine;
import org.psml.engine.project.FileWatch;
import org.psml.engine.project.LiveLoop;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;

/** {@code psml run --watch}: delivers a model anew whenever one of its files changes. */
final class WatchMode {
  /** Reports an outcome and writes its files. */
  @FunctionalInterface
  interface Delivery {
    int of(Outcome outcome, Cancellation cancellation) throws IOException;
  }

  private final Request request;
  private final ConsoleReporter report;
  private final Delivery delivery;
  private final CompletableFuture<@Nullable InvalidOptionException> ending =
      new CompletableFuture<>();
  private final FileWatch files;
  private final LiveLoop loop;
  private volatile Cancellation writing = new Cancellation();
  private volatile boolean changed;

  WatchMode(Engine engine, Request request, ConsoleReporter report, Delivery delivery) {
    this.request = request;
    this.report = report;
    this.delivery = delivery;
    this.files = new FileWatch(this::restart);
    BiFunction<Request, Cancellation, Outcome> watched = files.over(engine);
    this.loop = new LiveLoop((same, cancellation) -> derive(watched, cancellation), this::deliver);
  }

  /**
   * Goes on until it is interrupted.
   *
   * @throws InvalidOptionException if the options do not fit the model as it is at the start
   */
  void until(InterruptHandler handler) {
    handler.whenCancelled(() -> ending.complete(null));
    loop.submit(request);
    try {
      InvalidOptionException wrong = ending.get();
      if (wrong != null) {
        throw wrong;
      }
    } catch (InterruptedException | ExecutionException interrupted) {
      ending.complete(null);
    } finally {
      files.close();
      loop.close();
      writing.cancel();
      awaitDelivery();
    }
  }

  private void restart() {
    changed = true;
    writing.cancel();
    loop.submit(request);
  }

  private Outcome derive(
      BiFunction<Request, Cancellation, Outcome> engine, Cancellation cancellation) {
    try {
      return engine.apply(request, cancellation);
    } catch (InvalidOptionException wrong) {
      if (changed) {
        fail(wrong);
      } else {
        ending.complete(wrong);
      }
      throw new CancellationException();
    }
  }

  private synchronized void deliver(Outcome outcome) {
    writing = new Cancellation();
    if (ending.isDone()) {
      return;
    }
    try {
      if (delivery.of(outcome, writing) == CommandLineApp.DONE) {
        int files = (int) outcome.files().stream().filter(Files::isRegularFile).count();
        report.note("up to date; watching " + Wording.count(files, "file") + " (Ctrl+C stops)");
      } else {
        reportWaiting();
      }
    } catch (CancellationException outdated) {
      // The run that outdated this one delivers in its place.
    } catch (IOException | RuntimeException | OutOfMemoryError fault) {
      fail(fault);
    }
  }

  private void fail(Throwable fault) {
    report.failure(fault);
    reportWaiting();
  }

  private void reportWaiting() {
    report.note("nothing was written; waiting for a change (Ctrl+C stops)");
  }

  /** Returns once no file is half written. */
  private synchronized void awaitDelivery() {
    report.out().flush();
  }
}
