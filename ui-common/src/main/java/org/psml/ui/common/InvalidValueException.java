package org.psml.ui.common;

/** What the user entered cannot be used. The message says why, in words for the user. */
public final class InvalidValueException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InvalidValueException(String reason) {
    super(reason);
  }
}
