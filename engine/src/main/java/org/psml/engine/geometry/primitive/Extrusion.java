package org.psml.engine.geometry.primitive;

import java.util.Optional;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.polygon.Region;

/**
 * A solid as a region that is drawn out along y or z, about its own centre.
 *
 * @param section u is x, and v is the axis that is left
 */
public record Extrusion(Region section, Axis along, double length) {
  /** Empty unless the solid is a box or a prism. */
  public static Optional<Extrusion> of(Solid solid) {
    if (solid instanceof Box box) {
      return Optional.of(
          new Extrusion(Region.rectangle(box.width(), box.depth()), Axis.Y, box.height()));
    }
    return solid instanceof PrismSolid prism
        ? Optional.of(new Extrusion(prism.section(), prism.along(), prism.length()))
        : Optional.empty();
  }
}
