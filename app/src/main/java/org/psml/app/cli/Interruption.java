package org.psml.app.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.psml.engine.base.Cancellation;

/** Turns Ctrl+C into a cancellation, and holds the exit until half-written files are gone. */
final class Interruption implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 5;

  final Cancellation cancellation = new Cancellation();

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::cancelAndWait, "psml-interruption");

  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void cancelAndWait() {
    cancellation.cancel();
    try {
      var unused = closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook is what cancelled the work.
    }
  }
}
