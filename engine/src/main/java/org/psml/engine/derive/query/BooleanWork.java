package org.psml.engine.derive.query;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.csg.CsgBody;
import org.psml.engine.csg.Operand;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.primitive.Primitive;

/** Estimates the {@link SlowWork} of Booleans from their operands, whatever a cache may hold. */
final class BooleanWork {
  private static final long PER_FACE = 4000;

  /** Even a box takes as long as this many faces of a larger solid. */
  private static final long LEAST_FACES = 30;

  /** Of the faces of earlier operands, one in so many counts when a result is worked out anew. */
  private static final long EARLIER_SHARE = 4;

  private final DerivationContext context;

  BooleanWork(DerivationContext context) {
    this.context = context;
  }

  /**
   * Charges a Boolean, and estimates the faces of each result; 0 where no Boolean has made them. It
   * must be called before any of the results is set.
   */
  long[] combining(
      List<ShapeValue> shapes,
      List<ShapeValue> others,
      Function<ShapeValue, Operand> operand,
      List<CsgBody> results) {
    int[] changed =
        IntStream.range(0, shapes.size())
            .filter(
                i ->
                    !results.get(i).equals(shapes.get(i).geometry.body())
                        && !results.get(i).equals(CsgBody.EMPTY))
            .toArray();
    long[] faces = new long[shapes.size()];
    Arrays.setAll(
        faces,
        i -> results.get(i).equals(CsgBody.EMPTY) ? 0 : shapes.get(i).geometry.estimatedFaces());
    if (changed.length == 0) {
      return faces;
    }
    long given =
        others.stream()
            .filter(other -> changed.length > 1 || mayMeet(shapes.get(changed[0]), other, operand))
            .mapToLong(this::faces)
            .sum();
    long share = Math.max(LEAST_FACES, given / changed.length);
    for (int i : changed) {
      long own = faces(shapes.get(i));
      context.budget.add(PER_FACE * (share + (shapes.get(i).geometry.isSettled() ? own : 0)));
      faces[i] = own + share / EARLIER_SHARE;
    }
    return faces;
  }

  /** Charges a test for shared volume. */
  void testing(ShapeValue one, ShapeValue other, Function<ShapeValue, Operand> operand) {
    if (mayMeet(one, other, operand)) {
      context.budget.add(PER_FACE * (faces(one) + faces(other)));
    }
  }

  private static boolean mayMeet(
      ShapeValue one, ShapeValue other, Function<ShapeValue, Operand> operand) {
    Solid a = one.geometry.original();
    Solid b = other.geometry.original();
    return a == null
        || b == null
        || Bounds.centred(a.size())
            .placed(operand.apply(one).pose())
            .overlaps(Bounds.centred(b.size()).placed(operand.apply(other).pose()));
  }

  private long faces(ShapeValue shape) {
    long known = shape.geometry.estimatedFaces();
    return known > 0 ? known : Math.max(LEAST_FACES, faces(shape.geometry.original()));
  }

  private long faces(@Nullable Solid solid) {
    int segments = context.options.segments();
    if (solid instanceof Primitive primitive) {
      return switch (primitive.system()) {
        case CARTESIAN -> 0;
        case ROTARY -> 2L * segments;
        case SPHERICAL -> (long) segments * segments / 2;
      };
    }
    if (solid instanceof MeshSolid mesh) {
      return mesh.maker().triangleCount();
    }
    return solid == null ? 0 : solid.mesh(segments).triangleCount();
  }
}
