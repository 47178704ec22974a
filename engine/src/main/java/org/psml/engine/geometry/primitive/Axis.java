package org.psml.engine.geometry.primitive;

import java.util.Locale;

/** A direction in which a primitive can be cut. */
public enum Axis {
  X,
  Y,
  Z,
  R,
  THETA,
  PHI;

  private final String word = name().toLowerCase(Locale.ROOT);

  /** The name in a model's text. */
  public String word() {
    return word;
  }
}
