package org.psml.engine.routes;

import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.model.ShapePath;
import org.psml.engine.quantity.LengthUnit;

/**
 * Who walks, in the model's unit.
 *
 * @param step the highest step up or down
 * @param through a shape path for the solids that do not block, such as doors; empty for none
 */
public record Walker(double width, double height, double step, String through) {
  /** In metres. */
  public static final Walker USUAL = new Walker(0.6, 1.9, 0.25, "");

  /** The same, passing what the standard grammars call a door. */
  public static final Walker THROUGH_DOORS = USUAL.passing("^door$");

  /** Throws {@link InvalidOptionException} or {@link ShapePath.Invalid} for a bad value. */
  public Walker {
    InvalidOptionException.requireWithin("width", width, 1e-4, 1e6);
    InvalidOptionException.requireWithin("height", height, 1e-4, 1e6);
    InvalidOptionException.requireWithin("step", step, 0, height);
    var unused = new ShapePath(through);
  }

  public Walker passing(String path) {
    return new Walker(width, height, step, path);
  }

  /** This walker, given in metres, in another unit. */
  public Walker in(LengthUnit unit) {
    return new Walker(width / unit.metres, height / unit.metres, step / unit.metres, through);
  }
}
