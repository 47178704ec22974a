package org.psml.app.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;

/** Turns Ctrl+C into a cancellation, and holds the exit until half-written files are gone. */
final class InterruptHandler implements AutoCloseable {
  private static final long GRACE_SECONDS = 5;

  final Cancellation cancellation = new Cancellation();

  private final CompletableFuture<@Nullable Void> cancelled = new CompletableFuture<>();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::cancelAndWait, "psml-interruption");

  InterruptHandler() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Has something done at Ctrl+C, for work that does not look at the cancellation. */
  void whenCancelled(Runnable action) {
    var unused = cancelled.thenRun(action);
  }

  private void cancelAndWait() {
    cancellation.cancel();
    cancelled.complete(null);
    try {
      var unused = closed.await(GRACE_SECONDS, TimeUnit.SECONDS);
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
