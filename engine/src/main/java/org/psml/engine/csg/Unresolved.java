package org.psml.engine.csg;

/** An overlay has met geometry too near its tolerance to be consistent. Another may succeed. */
final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unresolved(String symptom) {
    super(symptom, null, false, false);
  }
}
