package org.psml.engine.derive.rules;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.Frame;
import org.psml.engine.code.RuleFunction;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.AttributeList;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.derive.context.Budget;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.operation.FaceSlabs;
import org.psml.engine.geometry.operation.MitredWalls;
import org.psml.engine.geometry.operation.Roofs;
import org.psml.engine.geometry.polygon.Region;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.OutlineForm;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;

/**
 * Asks geometry for the shapes of rule functions. It charges the slow ones to the run's budget, and
 * gives each refusal its place in the model's text.
 */
final class GeometryCalls {
  /** The budget's units of work for each corner of a shape. */
  private static final long TO_CHECK = 1000;

  private static final long TO_CUT = 150;
  private static final long TO_OFFSET = 3000;

  private final Budget budget;

  GeometryCalls(Budget budget) {
    this.budget = budget;
  }

  PlacedSolid instance(RuleFunction.Instance call, Frame frame) {
    ShapeType type = call.type().run(frame);
    double[] values = Values.array(call.parameters().run(frame), call.site()).numbers;
    Primitive shape = at(call.site(), () -> type.create(values));
    return new PlacedSolid(withinRange(shape, call.site()), Pose.IDENTITY);
  }

  PlacedSolid instance(RuleFunction.OutlineInstance call, Frame frame) {
    OutlineForm form = call.form().run(frame);
    double[] values = Values.array(call.parameters().run(frame), call.site()).numbers.clone();
    double[][] rings = rings(call.outline().run(frame), call.outlineSite());
    spendWork(
        TO_CHECK * Arrays.stream(rings).mapToLong(ring -> ring.length / 2).sum(), call.site());
    Region region = at(call.outlineSite(), () -> form.region(rings));
    PlacedSolid placed = at(call.site(), () -> form.create(values, region));
    withinRange((Primitive) placed.solid(), call.site());
    return placed;
  }

  /** One ring or several, from an array or from an attribute's list. */
  private static double[][] rings(@Nullable Object value, CodeSite site) {
    if (value instanceof AttributeList list) {
      boolean nested = !list.items().isEmpty() && list.items().get(0) instanceof AttributeList;
      return rings(Values.toArray(list, nested ? Type.DOUBLE.array() : Type.DOUBLE, 0, site), site);
    }
    ArrayValue array = Values.array(value, site);
    return array.elementType().isArray()
        ? Arrays.stream(array.values)
            .map(ring -> Values.array(ring, site).numbers)
            .toArray(double[][]::new)
        : new double[][] {array.numbers};
  }

  Primitive scaled(Primitive shape, RulePlan.Scale scale) {
    chargeCorners(shape, TO_CUT, scale.site());
    return withinRange(shape.scaled(scale.by().x(), scale.by().y(), scale.by().z()), scale.site());
  }

  PlacedSolid slice(Primitive shape, Axis axis, double start, double size, CodeSite site) {
    chargeCorners(shape, TO_CUT, site);
    try {
      return shape.slice(axis, start, size);
    } catch (GeometryException refusal) {
      throw located(site, refusal);
    }
  }

  PlacedSolid roof(Primitive shape, RulePlan.Roof roof) {
    chargeOffset(shape, roof.site());
    PlacedSolid placed = at(roof.site(), () -> Roofs.within(shape, roof.pitch(), roof.gables()));
    withinRange((Primitive) placed.solid(), roof.site());
    return placed;
  }

  MitredWalls sides(Primitive shape, RulePlan.Sides sides) {
    chargeOffset(shape, sides.site());
    return at(sides.site(), () -> MitredWalls.of(shape, sides.thickness()));
  }

  List<PlacedSolid> faces(Primitive shape, RulePlan.Faces faces) {
    spendWork(TO_OFFSET * (8L + shape.cornerCount()), faces.site());
    return at(faces.site(), () -> FaceSlabs.on(shape, faces.which(), faces.thickness()));
  }

  private void spendWork(long units, CodeSite site) {
    budget.spend(units / 64, site);
  }

  private void chargeCorners(Primitive shape, long each, CodeSite site) {
    if (shape.cornerCount() > 0) {
      spendWork(each * shape.cornerCount(), site);
    }
  }

  /** Each corner of a moving outline may run into each edge. */
  private void chargeOffset(Primitive shape, CodeSite site) {
    long corners = Math.max(4, shape.cornerCount());
    spendWork(corners * (TO_OFFSET + 20 * corners), site);
  }

  /**
   * Refuses shapes so large or small that their volumes, and sums of them, would not be numbers.
   */
  private static Primitive withinRange(Primitive shape, CodeSite site) {
    Vec3 size = shape.size();
    if (!(Math.max(size.x(), Math.max(size.y(), size.z())) < 1e30
        && Math.min(size.x(), Math.min(size.y(), size.z())) > 1e-90)) {
      throw new ModelRuntimeError(site, "this makes a shape too large or too small to measure");
    }
    return shape;
  }

  private static <T> T at(CodeSite site, Supplier<T> work) {
    try {
      return work.get();
    } catch (GeometryException refusal) {
      throw located(site, refusal);
    }
  }

  private static ModelRuntimeError located(CodeSite site, GeometryException refusal) {
    return new ModelRuntimeError(site, String.valueOf(refusal.getMessage()));
  }
}
