package org.psml.engine.model;

import java.util.Set;
import org.psml.engine.base.Wording;

/**
 * A fact that a rule gives its terminals.
 *
 * @param value a {@link Double} or a {@link String}
 */
public record Property(String key, Object value) {
  /** In kg/m³. */
  public static final String DENSITY = "density";

  /** For each cube of the model's unit. */
  public static final String COST_PER_VOLUME = "costPerVolume";

  public static final String COST_PER_PIECE = "costPerPiece";

  /** The name of an IFC class. */
  public static final String IFC = "ifc";

  /** The keys whose values must be numbers. */
  public static final Set<String> NUMERIC = Set.of(DENSITY, COST_PER_VOLUME, COST_PER_PIECE);

  /** A value as it is shown. */
  public static String spell(Object value) {
    return value instanceof Double number ? Wording.number(number) : value.toString();
  }
}
