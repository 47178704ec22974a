package org.psml.engine.csg.overlay;

/** What a Boolean does to its first operand. */
public enum Operation {
  UNION,
  DIFFERENCE,
  INTERSECTION
}
