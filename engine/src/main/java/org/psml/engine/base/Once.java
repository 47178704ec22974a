package org.psml.engine.base;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value that is costly to make, and is made by the first thread that needs it. Others wait for
 * that one, but can be cancelled while they do; and if it is cancelled, the next takes over.
 */
public final class Once<T> {
  private static final long MILLIS_BETWEEN_CHECKS = 10;

  private volatile @Nullable T value;
  private boolean isBeingMade;

  public T get(Cancellation cancellation, Function<Cancellation, T> maker) {
    T known = value;
    return known != null ? known : make(cancellation, maker);
  }

  /** The value, if it has been made. */
  public @Nullable T ifMade() {
    return value;
  }

  private T make(Cancellation cancellation, Function<Cancellation, T> maker) {
    awaitTurn(cancellation);
    try {
      T made = value;
      if (made == null) {
        made = maker.apply(cancellation);
        value = made;
      }
      return made;
    } finally {
      endTurn();
    }
  }

  private synchronized void awaitTurn(Cancellation cancellation) {
    while (isBeingMade) {
      cancellation.check();
      try {
        wait(MILLIS_BETWEEN_CHECKS);
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
    isBeingMade = true;
  }

  private synchronized void endTurn() {
    isBeingMade = false;
    notifyAll();
  }
}
