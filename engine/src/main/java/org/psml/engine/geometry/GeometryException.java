package org.psml.engine.geometry;

/** Something asked of a solid cannot be done. The message is plain enough to show to the user. */
public final class GeometryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public GeometryException(String message) {
    super(message);
  }
}
