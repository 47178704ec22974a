package org.psml.engine.geometry.skeleton;

/** An outline's skeleton cannot be computed. The message is plain enough to show to the user. */
public final class SkeletonException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SkeletonException(String message) {
    super(message);
  }

  /** Rounding has made the wavefront inconsistent. Another tolerance may avoid that. */
  static SkeletonException unresolved() {
    return new SkeletonException(
        "the outline cannot be offset, because some of its corners and edges almost touch");
  }
}
