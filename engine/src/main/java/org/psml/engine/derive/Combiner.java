package org.psml.engine.derive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Site;
import org.psml.engine.code.Fault;
import org.psml.engine.code.Shape;
import org.psml.engine.csg.Body;
import org.psml.engine.csg.Kernel;
import org.psml.engine.csg.Operand;
import org.psml.engine.csg.Operation;
import org.psml.engine.geometry.GeometryException;

/** Gives Booleans their meaning in the model: which operands change, and which are used up. */
final class Combiner {
  private static final int STEPS_PER_BOOLEAN = 100;
  private static final int STEPS_PER_TEST = 10;

  private final Run run;
  private @Nullable Kernel kernel;

  Combiner(Run run) {
    this.run = run;
  }

  static Fault failure(Site site, GeometryException cause) {
    return new Fault(site, String.valueOf(cause.getMessage()));
  }

  private Kernel kernel() {
    if (kernel == null) {
      kernel = run.booleans.get().kernel(run.options.segments(), run.cancellation);
    }
    return kernel;
  }

  List<Shape> combine(
      List<ShapeValue> shapes, String operator, List<ShapeValue> others, Site site) {
    Operation operation = operation(operator, site);
    run.budget.spend(
        STEPS_PER_BOOLEAN
            + shapes.size()
            + (long) others.size() * (operation == Operation.UNION ? shapes.size() : 1),
        site);
    Function<ShapeValue, Operand> operand = inCommonFrame(shapes, others);
    Matter.settleAll(others.stream().map(other -> other.matter).toList());
    List<Body> bodies;
    try {
      bodies =
          kernel()
              .apply(
                  shapes.stream().map(operand).toList(),
                  operation,
                  others.stream().map(operand).toList());
    } catch (GeometryException fault) {
      throw failure(site, fault);
    }
    List<Shape> results = new ArrayList<>();
    Set<Matter> changed = new HashSet<>();
    for (int i = 0; i < shapes.size(); i++) {
      ShapeValue shape = shapes.get(i);
      if (shape.isTerminal) {
        shape.touch();
        changed.add(shape.matter);
        if (operation != Operation.UNION || !shape.matter.isEmpty()) {
          shape.matter.become(bodies.get(i), operation != Operation.UNION, kernel(), site);
        }
      }
      results.add(
          shape.isTerminal ? shape : shape.copyWith(new Matter(bodies.get(i), kernel(), site)));
    }
    if (operation != Operation.DIFFERENCE && !changed.isEmpty()) {
      others.stream()
          .filter(other -> other.isTerminal && !changed.contains(other.matter))
          .forEach(ShapeValue::remove);
    }
    return results;
  }

  boolean intersects(ShapeValue one, ShapeValue other, Site site) {
    run.budget.spend(STEPS_PER_TEST, site);
    Function<ShapeValue, Operand> operand = inCommonFrame(List.of(one), List.of(other));
    try {
      return kernel().intersects(operand.apply(one), operand.apply(other));
    } catch (GeometryException fault) {
      throw failure(site, fault);
    }
  }

  /** The frame of the node at work if all the shapes were found there, and else the world's. */
  private Function<ShapeValue, Operand> inCommonFrame(
      List<ShapeValue> shapes, List<ShapeValue> others) {
    boolean local =
        Stream.concat(shapes.stream(), others.stream())
            .allMatch(shape -> shape.isAnchoredAt(run.place));
    return shape -> new Operand(shape.matter.body(), local ? shape.local() : shape.world());
  }

  private static Operation operation(String operator, Site site) {
    return switch (operator) {
      case "+" -> Operation.UNION;
      case "-" -> Operation.DIFFERENCE;
      case "&&" -> Operation.INTERSECTION;
      default ->
          throw new Fault(
              site,
              "there is no Boolean operator \"" + operator + "\"",
              "write \"+\" for a union, \"-\" for a difference, or \"&&\" for an intersection");
    };
  }
}
