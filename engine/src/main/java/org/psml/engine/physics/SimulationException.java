package org.psml.engine.physics;

/** A simulation cannot be done, for a reason worded for the user. */
public final class SimulationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SimulationException(String message) {
    super(message);
  }
}
