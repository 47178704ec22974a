package org.psml.engine.statics;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.quantity.LengthUnit;

/**
 * What the blocks are like, and what is asked of them.
 *
 * @param friction the coefficient between any two solids, and on the ground
 * @param fixed the labels of the solids that are part of the ground
 * @param direction toward which the ground tilts down, in degrees from +x to +z; null for no tilt
 */
public record StaticsOptions(
    double friction, Set<String> fixed, @Nullable Double direction, LengthUnit unit) {
  public static final StaticsOptions DEFAULT =
      new StaticsOptions(0.6, Set.of(), null, LengthUnit.M);

  /** Throws {@link InvalidOptionException} for a value out of its range. */
  public StaticsOptions {
    InvalidOptionException.requireWithin("friction", friction, 0, 10);
    if (direction != null) {
      InvalidOptionException.requireWithin("direction", direction, -360, 360);
    }
  }
}
