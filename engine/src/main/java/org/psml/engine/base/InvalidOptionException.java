package org.psml.engine.base;

import org.jspecify.annotations.Nullable;

/** A request's options name something that the model lacks, or give it a value that cannot fit. */
public final class InvalidOptionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InvalidOptionException(String message, @Nullable String hint) {
    super(hint == null ? message : message + "\n  hint: " + hint);
  }
}
