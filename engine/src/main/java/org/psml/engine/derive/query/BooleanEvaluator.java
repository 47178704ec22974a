package org.psml.engine.derive.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Shape;
import org.psml.engine.csg.BooleanKernel;
import org.psml.engine.csg.CsgBody;
import org.psml.engine.csg.Operand;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.tree.MutableGeometry;
import org.psml.engine.geometry.GeometryException;

/** Gives Booleans their meaning in the model: which operands change, and which are used up. */
final class BooleanEvaluator {
  private static final int STEPS_PER_BOOLEAN = 100;
  private static final int STEPS_PER_TEST = 10;

  private final DerivationContext context;
  private final BooleanWork work;
  private @Nullable BooleanKernel kernel;

  BooleanEvaluator(DerivationContext context) {
    this.context = context;
    this.work = new BooleanWork(context);
  }

  private static ModelRuntimeError failure(CodeSite site, GeometryException cause) {
    return new ModelRuntimeError(site, String.valueOf(cause.getMessage()));
  }

  BooleanKernel kernel() {
    if (kernel == null) {
      kernel =
          context
              .booleans
              .get()
              .kernel(context.options.segments(), context.cancellation, context.preview);
    }
    return kernel;
  }

  List<Shape> combine(
      List<ShapeValue> shapes, String operator, List<ShapeValue> others, CodeSite site) {
    Operation operation = operation(operator, site);
    context.budget.spend(
        STEPS_PER_BOOLEAN
            + shapes.size()
            + (long) others.size() * (operation == Operation.UNION ? shapes.size() : 1),
        site);
    Function<ShapeValue, Operand> operand = inCommonFrame(shapes, others);
    MutableGeometry.settleAll(others.stream().map(other -> other.geometry).toList());
    List<CsgBody> bodies;
    try {
      bodies =
          MixedHandedness.apply(
              kernel(),
              shapes.stream().map(operand).toList(),
              operation,
              others.stream().map(operand).toList());
    } catch (GeometryException fault) {
      throw failure(site, fault);
    }
    long[] faces = work.combining(shapes, others, operand, bodies);
    List<Shape> results = new ArrayList<>();
    Set<MutableGeometry> changed = new HashSet<>();
    for (int i = 0; i < shapes.size(); i++) {
      ShapeValue shape = shapes.get(i);
      if (shape.isTerminal) {
        shape.markModified();
        if (operation != Operation.DIFFERENCE) {
          changed.add(shape.geometry);
        }
        if (operation != Operation.UNION || !shape.geometry.isEmpty()) {
          shape.geometry.setResult(
              bodies.get(i), faces[i], operation != Operation.UNION, kernel(), site);
        }
      }
      results.add(
          shape.isTerminal
              ? shape
              : shape.copyWith(new MutableGeometry(bodies.get(i), faces[i], kernel(), site)));
    }
    if (!changed.isEmpty()) {
      others.stream()
          .filter(other -> other.isTerminal && !changed.contains(other.geometry))
          .forEach(ShapeValue::remove);
    }
    return results;
  }

  boolean intersects(ShapeValue one, ShapeValue other, CodeSite site) {
    context.budget.spend(STEPS_PER_TEST, site);
    Function<ShapeValue, Operand> operand = inCommonFrame(List.of(one), List.of(other));
    work.testing(one, other, operand);
    try {
      return MixedHandedness.intersects(kernel(), operand.apply(one), operand.apply(other));
    } catch (GeometryException fault) {
      throw failure(site, fault);
    }
  }

  /** The frame of the node at work if all the shapes were found there, and else the world's. */
  private Function<ShapeValue, Operand> inCommonFrame(
      List<ShapeValue> shapes, List<ShapeValue> others) {
    boolean local =
        Stream.concat(shapes.stream(), others.stream())
            .allMatch(shape -> shape.isAnchoredAt(context.activeNode));
    return shape -> new Operand(shape.geometry.body(), local ? shape.local() : shape.world());
  }

  private static Operation operation(String operator, CodeSite site) {
    return switch (operator) {
      case "+" -> Operation.UNION;
      case "-" -> Operation.DIFFERENCE;
      case "&&" -> Operation.INTERSECTION;
      default ->
          throw new ModelRuntimeError(
              site,
              "there is no Boolean operator \"" + operator + "\"",
              "write \"+\" for a union, \"-\" for a difference, or \"&&\" for an intersection");
    };
  }
}
