package org.psml.engine.base;

import org.jspecify.annotations.Nullable;

/** A request's options name something that the model lacks, or give it a value that cannot fit. */
public final class InvalidOptionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InvalidOptionException(String message, @Nullable String hint) {
    super(hint == null ? message : message + "\n  hint: " + hint);
  }

  /** Throws one unless a value lies in a range. */
  public static void requireWithin(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InvalidOptionException(
          "the %s must be from %s to %s, not %s"
              .formatted(name, Wording.number(least), Wording.number(most), Wording.number(value)),
          null);
    }
  }
}
