package org.psml.engine.derive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Site;
import org.psml.engine.base.Spelling;
import org.psml.engine.code.ArrayValue;
import org.psml.engine.code.Fault;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Step;
import org.psml.engine.code.Values;
import org.psml.engine.geometry.Axis;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Primitive;
import org.psml.engine.geometry.Rotation;
import org.psml.engine.geometry.ShapeType;
import org.psml.engine.geometry.Vec3;

/**
 * A rule's geometric functions with their arguments evaluated, each once and in the order written:
 * the shapes that the rule starts from, and what is done to each.
 */
final class Plan {
  /** Something done to a shape. */
  sealed interface Action {}

  record Move(Vec3 by) implements Action {}

  record Turn(Rotation by) implements Action {}

  record Scale(Vec3 by, Site site) implements Action {}

  /** A cut; a repeat if it has an offset. */
  record Cut(Axis axis, ArrayValue sizes, BitSet floating, @Nullable Double offset, Site site)
      implements Action {}

  /** An instance, or the predecessor, with all that is done to it. */
  record Strand(Primitive shape, List<Action> actions) {}

  private final List<Strand> strands = new ArrayList<>(1);
  private List<Action> awaiting = new ArrayList<>(0);
  private boolean hasInstance;

  Plan(Primitive predecessor) {
    strands.add(new Strand(predecessor, new ArrayList<>(2)));
  }

  List<Strand> strands() {
    return strands;
  }

  void add(Step step, Frame frame) {
    List<Action> last = strands.get(strands.size() - 1).actions();
    if (step instanceof Step.Transform transform) {
      (transform.awaitsInstance() ? awaiting : last).add(transform(transform, frame));
    } else if (step instanceof Step.Cut cut) {
      Axis axis = cut.axis().run(frame);
      ArrayValue sizes = Values.array(cut.sizes().run(frame), cut.site());
      Double offset = cut.offset() == null ? null : cut.offset().run(frame);
      last.add(new Cut(axis, sizes, cut.floating(), offset, cut.site()));
    } else {
      Primitive instance = instance((Step.Instance) step, frame);
      if (!hasInstance) {
        strands.clear();
      }
      strands.add(new Strand(instance, awaiting));
      awaiting = new ArrayList<>(0);
      hasInstance = true;
    }
  }

  private static Primitive instance(Step.Instance step, Frame frame) {
    ShapeType type = step.type().run(frame);
    try {
      return withinRange(
          type.create(Values.array(step.parameters().run(frame), step.site()).numbers),
          step.site());
    } catch (GeometryException fault) {
      throw new Fault(step.site(), String.valueOf(fault.getMessage()));
    }
  }

  /**
   * Refuses shapes so large or small that their volumes, and sums of them, would not be numbers.
   */
  static Primitive withinRange(Primitive shape, Site site) {
    Vec3 size = shape.size();
    if (!(Math.max(size.x(), Math.max(size.y(), size.z())) < 1e30
        && Math.min(size.x(), Math.min(size.y(), size.z())) > 1e-90)) {
      throw new Fault(site, "this makes a shape too large or too small to measure");
    }
    return shape;
  }

  private static Action transform(Step.Transform step, Frame frame) {
    Vec3 by = new Vec3(step.x().run(frame), step.y().run(frame), step.z().run(frame));
    if (!(Math.abs(by.x()) + Math.abs(by.y()) + Math.abs(by.z()) < 1e30)) {
      throw new Fault(
          step.site(),
          "a transform needs finite numbers, but these are " + spell(by),
          Layout.NOT_A_NUMBER);
    }
    if (step.motion() == Step.Motion.SCALE && (by.x() <= 0 || by.y() <= 0 || by.z() <= 0)) {
      throw new Fault(step.site(), "S needs positive factors, but these are " + spell(by));
    }
    return switch (step.motion()) {
      case MOVE -> new Move(by);
      case TURN -> new Turn(Rotation.euler(by.x(), by.y(), by.z()));
      case SCALE -> new Scale(by, step.site());
    };
  }

  private static String spell(Vec3 by) {
    return Spelling.list(
        List.of(Spelling.number(by.x()), Spelling.number(by.y()), Spelling.number(by.z())));
  }
}
