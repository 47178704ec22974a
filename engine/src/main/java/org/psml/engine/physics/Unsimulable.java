package org.psml.engine.physics;

/** A simulation cannot be done, for a reason worded for the user. */
public final class Unsimulable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unsimulable(String message) {
    super(message);
  }
}
