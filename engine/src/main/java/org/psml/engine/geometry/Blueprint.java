package org.psml.engine.geometry;

import java.math.BigDecimal;
import java.util.List;

/** The values given for a type of primitive: checks them, and builds what they describe. */
final class Blueprint {
  private final ShapeType type;
  private final double[] values;

  Blueprint(ShapeType type, double[] values) {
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
      case RAMP_FRUSTUM -> clipped(1 - share(3, 1), 1, 0);
      case RAMP_SECTOR -> rampSector();
      case TETRAHEDRON -> clipped(1, 1, 1);
      case TETRAHEDRAL_FRUSTUM -> clipped(1, 1 - share(3, 0), 1);
      case TETRAHEDRAL_SECTOR -> tetrahedralSector();
      case CYLINDER -> cylinder(0, positive(1), Sweep.FULL);
      case CYLINDRICAL_SECTOR -> cylinder(0, positive(1), sweep(2));
      case CYLINDRICAL_RING -> cylinder(innerRadius(), positive(2), Sweep.FULL);
      case CYLINDRICAL_FAN -> cylinder(innerRadius(), positive(2), sweep(3));
      case CONE -> Rotary.of(positive(0), 0, positive(0), positive(1), false, Sweep.FULL);
      case CONIC_FRUSTUM -> cone(widerRadius(), positive(2), Sweep.FULL);
      case CONIC_SECTOR -> cone(widerRadius(), positive(2), sweep(3));
      case CONIC_RING -> cone(thickness(), positive(3), Sweep.FULL);
      case CONIC_FAN -> cone(thickness(), positive(3), sweep(4));
      case SPHERE -> Spherical.of(positive(0), 0, 0, Math.PI, 1, Sweep.FULL);
      case SPHERICAL_RING -> Spherical.of(positive(0), innerRadius(), 0, Math.PI, 1, Sweep.FULL);
      case SPHERICAL_SECTOR -> sphericalSector();
    };
  }

  private Primitive clipped(double slopeX, double slopeY, double slopeZ) {
    return ClippedBox.of(new Vec3(positive(0), positive(1), positive(2)), slopeX, slopeY, slopeZ);
  }

  private Primitive rampSector() {
    double end = share(3, 1);
    double top = share(4, 0);
    double scale = 1 - top * end;
    return end == 1 || top == 1
        ? clipped(0, 0, 0)
        : clipped((1 - end) / scale, (1 - top) / scale, 0);
  }

  private Primitive tetrahedralSector() {
    for (int i = 0; i < values.length; i++) {
      positive(i);
    }
    return clipped(share(0, 3), share(1, 4), share(2, 5));
  }

  private Primitive cylinder(double inner, double height, Sweep sweep) {
    return Rotary.of(positive(0), inner, 0, height, false, sweep);
  }

  private Primitive cone(double thickness, double height, Sweep sweep) {
    double outer = widerRadius();
    double taper = Math.abs(values[0] - values[1]);
    return Rotary.of(outer, outer - thickness, taper, height, values[0] > values[1], sweep);
  }

  private Primitive sphericalSector() {
    double start = notNegative(3);
    if (start >= Math.PI * (1 - Tolerance.RELATIVE)) {
      throw fault(3, "less than pi");
    }
    if (start + positive(4) > Math.PI * (1 + Tolerance.RELATIVE)) {
      throw fault(4, "at most pi less its start");
    }
    return Spherical.of(positive(0), innerRadius(), start, values[4], 1, sweep(2));
  }

  private double widerRadius() {
    double wider = Math.max(notNegative(0), notNegative(1));
    if (wider == 0) {
      throw fault(1, "positive where the top radius is 0");
    }
    return wider;
  }

  private double thickness() {
    if (widerRadius() * (1 + Tolerance.RELATIVE) < positive(2)) {
      throw fault(2, "at most the wider radius");
    }
    if (values[2] <= widerRadius() * Tolerance.RELATIVE) {
      throw fault(2, "more than a billionth of the wider radius");
    }
    return values[2];
  }

  private double innerRadius() {
    if (positive(0) * (1 - Tolerance.RELATIVE) <= notNegative(1)) {
      throw fault(1, "less than the radius");
    }
    return values[1];
  }

  private Sweep sweep(int index) {
    if (positive(index) > Sweep.TURN * (1 + Tolerance.RELATIVE)) {
      throw fault(index, "at most a full turn, 2 pi");
    }
    return Sweep.of(values[index], 0, 1);
  }

  /** One value as a fraction of another, which it may not exceed. */
  private double share(int part, int whole) {
    if (positive(whole) * (1 + Tolerance.RELATIVE) < notNegative(part)) {
      throw fault(part, "at most the " + type.parameters().get(whole));
    }
    return Math.min(1, values[part] / values[whole]);
  }

  private double positive(int index) {
    if (finite(index) <= 0) {
      throw fault(index, "positive");
    }
    return values[index];
  }

  private double notNegative(int index) {
    if (finite(index) < 0) {
      throw fault(index, "positive or 0");
    }
    return values[index];
  }

  private double finite(int index) {
    if (!Double.isFinite(values[index])) {
      throw fault(index, "a finite number");
    }
    return values[index];
  }

  private GeometryException fault(int index, String demand) {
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
