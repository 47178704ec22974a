package org.psml.engine.geometry.operation;

import org.psml.engine.base.Wording;
import org.psml.engine.geometry.GeometryException;

/** Checks that the operations share. */
final class Operands {
  private Operands() {}

  static void requirePositive(double value, String what) {
    if (!(value > 0 && value < 1e30)) {
      throw new GeometryException(
          what + " must be positive and finite, not " + Wording.number(value));
    }
  }
}
