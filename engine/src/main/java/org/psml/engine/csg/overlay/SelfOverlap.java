package org.psml.engine.csg.overlay;

/** Whether the faces of one operand may cross each other, and what is inside it if they do. */
public enum SelfOverlap {
  /** They do not cross, so they are not compared. */
  NONE,
  /** Inside is where the surface winds round a point at least once. */
  POSITIVE,
  /** A part that is inside out has an inside too. */
  NON_ZERO;

  boolean isInside(int windingNumber) {
    return this == NON_ZERO ? windingNumber != 0 : windingNumber > 0;
  }
}
