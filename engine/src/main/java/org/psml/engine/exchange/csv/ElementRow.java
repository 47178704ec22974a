package org.psml.engine.exchange.csv;

import java.util.function.DoubleUnaryOperator;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.model.Element;

/**
 * What tables tell of a terminal.
 *
 * @param type the name of one of the 19 primitives, or {@code Mesh}
 * @param angles in radians about the fixed x, y and z, as a rule's {@code R} takes them
 */
public record ElementRow(
    String path,
    String label,
    boolean isVoid,
    String type,
    Vec3 centre,
    Vec3 angles,
    Vec3 size,
    double volume) {
  /** Below this share of an element's size, a coordinate is what rounding left of a zero. */
  private static final double NOISE = 1e-13;

  public static ElementRow of(Element element, String path) {
    Solid solid = element.solid();
    return new ElementRow(
        path,
        element.label(),
        element.isVoid(),
        solid instanceof Primitive primitive ? primitive.type().word() : "Mesh",
        clean(element.pose().origin(), NOISE * solid.size().length()),
        clean(element.pose().rotation().angles(), NOISE),
        solid.size(),
        solid.volume());
  }

  private static Vec3 clean(Vec3 vector, double noise) {
    DoubleUnaryOperator clean = part -> Math.abs(part) < noise ? 0 : part;
    return new Vec3(
        clean.applyAsDouble(vector.x()),
        clean.applyAsDouble(vector.y()),
        clean.applyAsDouble(vector.z()));
  }
}
