package org.psml.engine.geometry;

/** Something asked of a solid cannot be done. The message is plain enough to show to the user. */
public final class GeometryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public GeometryException(String message) {
    super(message);
  }

  /** Throws unless these can be the factors of a scaling. */
  public static void checkFactors(double x, double y, double z) {
    if (!(x > 0 && y > 0 && z > 0 && Double.isFinite(x + y + z))) {
      throw new GeometryException("the factors of a scaling must be positive and finite");
    }
  }
}
