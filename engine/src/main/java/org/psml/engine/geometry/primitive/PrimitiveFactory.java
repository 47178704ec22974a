package org.psml.engine.geometry.primitive;

import java.math.BigDecimal;
import java.util.List;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.math.Tolerance;
import org.psml.engine.geometry.math.Vec3;

/** The values given for a type of primitive: checks them, and builds what they describe. */
final class PrimitiveFactory {
  private final ShapeType type;
  private final double[] values;

  PrimitiveFactory(ShapeType type, double[] values) {
    this.type = type;
    this.values = values;
    List<String> names = type.parameters();
    if (values.length != names.size()) {
      throw new GeometryException(
          "a %s takes %s %s (%s), not %s"
              .formatted(
                  type.word(),
                  names.size(),
                  names.size() == 1 ? "parameter" : "parameters",
                  String.join(", ", names),
                  values.length));
    }
  }

  Primitive build() {
    return switch (type) {
      case BOX -> new Box(positive(0), positive(1), positive(2));
      case RAMP -> clipped(1, 1, 0);
      case RAMP_FRUSTUM -> clipped(1 - fraction(3, 1), 1, 0);
      case RAMP_SECTOR -> rampSector();
      case TETRAHEDRON -> clipped(1, 1, 1);
      case TETRAHEDRAL_FRUSTUM -> clipped(1, 1 - fraction(3, 0), 1);
      case TETRAHEDRAL_SECTOR -> tetrahedralSector();
      case CYLINDER -> cylinder(0, positive(1), AngularSweep.FULL);
      case CYLINDRICAL_SECTOR -> cylinder(0, positive(1), sweep(2));
      case CYLINDRICAL_RING -> cylinder(innerRadius(), positive(2), AngularSweep.FULL);
      case CYLINDRICAL_FAN -> cylinder(innerRadius(), positive(2), sweep(3));
      case CONE ->
          ConicSolid.of(positive(0), 0, positive(0), positive(1), false, AngularSweep.FULL);
      case CONIC_FRUSTUM -> cone(widerRadius(), positive(2), AngularSweep.FULL);
      case CONIC_SECTOR -> cone(widerRadius(), positive(2), sweep(3));
      case CONIC_RING -> cone(thickness(), positive(3), AngularSweep.FULL);
      case CONIC_FAN -> cone(thickness(), positive(3), sweep(4));
      case SPHERE -> SphericalSolid.of(positive(0), 0, 0, Math.PI, 1, AngularSweep.FULL);
      case SPHERICAL_RING ->
          SphericalSolid.of(positive(0), innerRadius(), 0, Math.PI, 1, AngularSweep.FULL);
      case SPHERICAL_SECTOR -> sphericalSector();
      case POLYHEDRON, REVOLVED ->
          throw new GeometryException("a " + type.word() + " is made from an outline");
    };
  }

  private Primitive clipped(double slopeX, double slopeY, double slopeZ) {
    return ClippedBox.of(new Vec3(positive(0), positive(1), positive(2)), slopeX, slopeY, slopeZ);
  }

  private Primitive rampSector() {
    double end = fraction(3, 1);
    double top = fraction(4, 0);
    double scale = 1 - top * end;
    return end == 1 || top == 1
        ? clipped(0, 0, 0)
        : clipped((1 - end) / scale, (1 - top) / scale, 0);
  }

  private Primitive tetrahedralSector() {
    for (int i = 0; i < values.length; i++) {
      positive(i);
    }
    return clipped(fraction(0, 3), fraction(1, 4), fraction(2, 5));
  }

  private Primitive cylinder(double inner, double height, AngularSweep sweep) {
    return ConicSolid.of(positive(0), inner, 0, height, false, sweep);
  }

  private Primitive cone(double thickness, double height, AngularSweep sweep) {
    double outer = widerRadius();
    double taper = Math.abs(values[0] - values[1]);
    return ConicSolid.of(outer, outer - thickness, taper, height, values[0] > values[1], sweep);
  }

  private Primitive sphericalSector() {
    double start = notNegative(3);
    if (start >= Math.PI * (1 - Tolerance.RELATIVE)) {
      throw invalid(3, "less than pi");
    }
    if (start + positive(4) > Math.PI * (1 + Tolerance.RELATIVE)) {
      throw invalid(4, "at most pi less its start");
    }
    return SphericalSolid.of(positive(0), innerRadius(), start, values[4], 1, sweep(2));
  }

  private double widerRadius() {
    double wider = Math.max(notNegative(0), notNegative(1));
    if (wider == 0) {
      throw invalid(1, "positive where the top radius is 0");
    }
    return wider;
  }

  private double thickness() {
    if (widerRadius() * (1 + Tolerance.RELATIVE) < positive(2)) {
      throw invalid(2, "at most the wider radius");
    }
    if (values[2] <= widerRadius() * Tolerance.RELATIVE) {
      throw invalid(2, "more than a billionth of the wider radius");
    }
    return values[2];
  }

  private double innerRadius() {
    if (positive(0) * (1 - Tolerance.RELATIVE) <= notNegative(1)) {
      throw invalid(1, "less than the radius");
    }
    return values[1];
  }

  private AngularSweep sweep(int index) {
    if (positive(index) > AngularSweep.TURN * (1 + Tolerance.RELATIVE)) {
      throw invalid(index, "at most a full turn, 2 pi");
    }
    return AngularSweep.of(values[index], 0, 1);
  }

  /** One value as a fraction of another, which it may not exceed. */
  private double fraction(int part, int whole) {
    if (positive(whole) * (1 + Tolerance.RELATIVE) < notNegative(part)) {
      throw invalid(part, "at most the " + type.parameters().get(whole));
    }
    return Math.min(1, values[part] / values[whole]);
  }

  private double positive(int index) {
    if (finite(index) <= 0) {
      throw invalid(index, "positive");
    }
    return values[index];
  }

  private double notNegative(int index) {
    if (finite(index) < 0) {
      throw invalid(index, "positive or 0");
    }
    return values[index];
  }

  private double finite(int index) {
    if (!Double.isFinite(values[index])) {
      throw invalid(index, "a finite number");
    }
    return values[index];
  }

  private GeometryException invalid(int index, String demand) {
    double value = values[index];
    String spelled =
        Math.abs(value) < 1e9
            ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
            : Double.toString(value);
    return new GeometryException(
        "the %s of a %s must be %s, not %s"
            .formatted(type.parameters().get(index), type.word(), demand, spelled));
  }
}
