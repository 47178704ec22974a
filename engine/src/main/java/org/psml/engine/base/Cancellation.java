package org.psml.engine.base;

import java.util.concurrent.CancellationException;

/** A flag by which one thread stops the work of another. Long work calls {@link #check} often. */
public final class Cancellation {
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Throws {@link CancellationException} once {@link #cancel} has been called. */
  public void check() {
    if (cancelled) {
      throw new CancellationException();
    }
  }
}
