package org.psml.app.cli;

import java.util.function.DoubleConsumer;

/** Tells on standard error how far some work has come, if it lasts long enough to wonder. */
final class ProgressPrinter implements DoubleConsumer {
  private static final long QUIET_NANOS = 2_000_000_000L;

  private final ConsoleReporter report;
  private final String work;
  private long lastSaid = System.nanoTime();

  ProgressPrinter(ConsoleReporter report, String work) {
    this.report = report;
    this.work = work;
  }

  @Override
  public synchronized void accept(double share) {
    if (System.nanoTime() - lastSaid > QUIET_NANOS) {
      lastSaid = System.nanoTime();
      report.note(work + ", " + (int) (100 * share) + "% done");
    }
  }
}
