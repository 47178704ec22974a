package org.psml.engine.geometry;

import java.util.random.RandomGenerator;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.OutlineForm;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;

/** Primitives for tests. */
public final class Samples {
  private Samples() {}

  /** A primitive made as this type from ordinary parameters, all of them multiples of a half. */
  public static Primitive of(ShapeType type) {
    return switch (type) {
      case BOX, RAMP, TETRAHEDRON -> type.create(2, 3, 1);
      case RAMP_FRUSTUM, TETRAHEDRAL_FRUSTUM -> type.create(2, 3, 1, 1);
      case RAMP_SECTOR -> type.create(2, 3, 1, 1, 0.5);
      case TETRAHEDRAL_SECTOR -> type.create(2, 2, 1, 3, 3, 2);
      case CYLINDER, CONE -> type.create(1, 2);
      case CYLINDRICAL_SECTOR -> type.create(1, 2, 4);
      case CYLINDRICAL_RING -> type.create(1, 0.5, 2);
      case CYLINDRICAL_FAN -> type.create(1, 0.5, 2, 1.5);
      case CONIC_FRUSTUM -> type.create(1.5, 0.5, 2);
      case CONIC_SECTOR -> type.create(0, 1, 2, 2);
      case CONIC_RING -> type.create(0.5, 1.5, 0.5, 2);
      case CONIC_FAN -> type.create(1.5, 0, 0.5, 2, 5);
      case SPHERE -> type.create(1);
      case SPHERICAL_RING -> type.create(1, 0.5);
      case SPHERICAL_SECTOR -> type.create(1.5, 1, 2, 0.5, 2);
      case POLYHEDRON ->
          made(OutlineForm.PRISM, new double[] {2, 0.5}, -1, -1, 1, -1, 1, 0, 0, 0, 0, 1, -1, 1);
      case REVOLVED ->
          made(OutlineForm.REVOLVE, new double[] {5}, 0, 0, 1.5, 0, 1.5, 0.5, 0.5, 1, 1, 2, 0, 2);
    };
  }

  private static Primitive made(OutlineForm form, double[] values, double... ring) {
    return (Primitive) form.create(values, form.region(new double[][] {ring})).solid();
  }

  /** What is left of a sample after some cuts and scalings: thin, ordinary or at simple ratios. */
  public static Primitive worked(ShapeType type, int steps, RandomGenerator random) {
    Primitive shape = of(type);
    for (int i = 0; i < steps; i++) {
      if (random.nextInt(3) == 0) {
        shape = shape.scaled(factor(random), factor(random), factor(random));
        continue;
      }
      Axis axis = shape.system().axes().get(random.nextInt(3));
      double size =
          switch (random.nextInt(4)) {
            case 0 -> random.nextDouble(0.001, 0.02);
            case 1 -> random.nextDouble(0.1, 1);
            default -> random.nextInt(1, 4) / 4.0;
          };
      double from = (1 - size) * random.nextInt(3) / 2;
      double extent = shape.extent(axis);
      if (shape.hasPiece(axis, from * extent, size * extent)) {
        shape = (Primitive) shape.slice(axis, from * extent, size * extent).solid();
      }
    }
    return shape;
  }

  private static double factor(RandomGenerator random) {
    return random.nextDouble(0.4, 2.5);
  }
}
