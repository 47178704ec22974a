package org.psml.engine.csg.overlay;

/** An overlay has met geometry too near its tolerance to be consistent. Another may succeed. */
public final class TopologyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TopologyException(String symptom) {
    super(symptom, null, false, false);
  }
}
