package org.psml.engine.geometry.primitive;

import java.util.List;
import org.psml.engine.geometry.GeometryException;

/** The errors that all families of primitives share. */
final class PrimitiveErrors {
  private PrimitiveErrors() {}

  static GeometryException noProperty(Primitive shape, String property) {
    return new GeometryException("a " + shape.type().word() + " has no " + property);
  }

  static GeometryException noPiece(Primitive shape) {
    return new GeometryException("this " + shape.type().word() + " has nothing where it is cut");
  }

  static GeometryException noAxis(Primitive shape, Axis axis) {
    List<Axis> axes = shape.system().axes();
    return new GeometryException(
        "a %s has no axis %s; its axes are %s, %s and %s"
            .formatted(
                shape.type().word(),
                axis.word(),
                axes.get(0).word(),
                axes.get(1).word(),
                axes.get(2).word()));
  }
}
