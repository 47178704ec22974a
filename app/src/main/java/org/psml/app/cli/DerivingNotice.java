package org.psml.app.cli;

import java.io.Console;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.DaemonThreads;
import org.psml.engine.base.Wording;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;

/**
 * Tells a person at a terminal that a long derivation is still at work. How much is left cannot be
 * known, so it gives the time and the Booleans so far.
 */
final class DerivingNotice implements AutoCloseable {
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("notice"));
  private final Engine engine;
  private final ConsoleReporter report;
  private final long start = System.nanoTime();
  private final long booleansBefore;
  private boolean closed;

  DerivingNotice(Engine engine, ConsoleReporter report, Duration interval) {
    this.engine = engine;
    this.report = report;
    booleansBefore = engine.booleansComputed();
    long millis = interval.toMillis();
    var unused = timer.scheduleWithFixedDelay(this::tell, millis, millis, TimeUnit.MILLISECONDS);
  }

  /** Derives a model. A script that reads standard error finds only problems there. */
  static Outcome derive(
      Engine engine, Request request, Cancellation cancellation, ConsoleReporter report) {
    if (!isAtTerminal()) {
      return engine.run(request, cancellation);
    }
    DerivingNotice notice = new DerivingNotice(engine, report, Duration.ofSeconds(1));
    try (notice) {
      return engine.run(request, cancellation);
    }
  }

  /** Java 22 may give a console without a terminal, and has a method that tells which it is. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isAtTerminal() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  private synchronized void tell() {
    long booleans = engine.booleansComputed() - booleansBefore;
    if (!closed) {
      report.note(
          "deriving, %s s%s"
              .formatted(
                  TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
                  booleans == 0 ? "" : ", " + Wording.count(booleans, "Boolean") + " begun"));
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.shutdownNow();
  }
}
