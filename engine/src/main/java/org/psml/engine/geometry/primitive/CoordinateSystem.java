package org.psml.engine.geometry.primitive;

import java.util.List;

/** The three axes along which a primitive can be cut. */
public enum CoordinateSystem {
  CARTESIAN("CartesianShape", Axis.X, Axis.Y, Axis.Z),
  ROTARY("RotaryShape", Axis.R, Axis.THETA, Axis.Y),
  SPHERICAL("SphericalShape", Axis.R, Axis.THETA, Axis.PHI);

  private final String word;

  @SuppressWarnings("ImmutableEnumChecker") // made by List.of
  private final List<Axis> axes;

  CoordinateSystem(String word, Axis first, Axis second, Axis third) {
    this.word = word;
    this.axes = List.of(first, second, third);
  }

  /** The name in a model's text. */
  public String word() {
    return word;
  }

  public List<Axis> axes() {
    return axes;
  }
}
