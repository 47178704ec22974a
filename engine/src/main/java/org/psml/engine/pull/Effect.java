package org.psml.engine.pull;

import java.util.Comparator;

/**
 * What a candidate does to a face, for each unit of its value.
 *
 * @param slope how far the face moves outward
 * @param growth how much its element thickens
 * @param cost how much else moves beside the face; the less the better
 */
public record Effect(Candidate candidate, double slope, double growth, double cost) {
  /** Named values come before literals. */
  public static final Comparator<Effect> BEST_FIRST =
      Comparator.comparing((Effect effect) -> !effect.candidate.isNamed())
          .thenComparingDouble(Effect::cost)
          .thenComparing(effect -> effect.candidate.title());
}
