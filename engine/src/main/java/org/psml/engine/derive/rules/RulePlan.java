package org.psml.engine.derive.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Wording;
import org.psml.engine.code.Frame;
import org.psml.engine.code.RuleFunction;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Values;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.operation.FaceSelector;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.Primitive;

/**
 * A rule's geometric functions with their arguments evaluated, each once and in the order written:
 * the shapes that the rule starts from, and what is done to each.
 */
final class RulePlan {
  /** Something done to a shape. */
  sealed interface Action {}

  record Move(Vec3 by) implements Action {}

  /** A turn or a reflection. */
  record Turn(Rotation by) implements Action {}

  record Scale(Vec3 by, CodeSite site) implements Action {}

  /** A cut; a repeat if it has an offset. */
  record Cut(Axis axis, ArrayValue sizes, BitSet floating, @Nullable Double offset, CodeSite site)
      implements Action {}

  record Sides(double thickness, CodeSite site) implements Action {}

  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Roof(double pitch, double[] gables, CodeSite site) implements Action {}

  record Faces(FaceSelector which, double thickness, CodeSite site) implements Action {}

  /** An instance, or the predecessor, with where it starts and all that is done to it. */
  record Pipeline(Primitive shape, Pose pose, List<Action> actions) {}

  private final GeometryCalls geometry;

  private final List<Pipeline> pipelines = new ArrayList<>(1);
  private List<Action> beforeNextInstance = new ArrayList<>(0);
  private boolean hasInstance;

  RulePlan(Primitive predecessor, GeometryCalls geometry) {
    this.geometry = geometry;
    pipelines.add(new Pipeline(predecessor, Pose.IDENTITY, new ArrayList<>(2)));
  }

  List<Pipeline> pipelines() {
    return pipelines;
  }

  void add(RuleFunction function, Frame frame) {
    List<Action> last = pipelines.get(pipelines.size() - 1).actions();
    if (function instanceof RuleFunction.Transform transform) {
      (transform.awaitsInstance() ? beforeNextInstance : last).add(transform(transform, frame));
    } else if (function instanceof RuleFunction.Cut cut) {
      Axis axis = cut.axis().run(frame);
      ArrayValue sizes = Values.array(cut.sizes().run(frame), cut.site());
      Double offset = cut.offset() == null ? null : cut.offset().run(frame);
      last.add(new Cut(axis, sizes, cut.floating(), offset, cut.site()));
    } else if (function instanceof RuleFunction.Instance instance) {
      start(geometry.instance(instance, frame));
    } else if (function instanceof RuleFunction.OutlineInstance instance) {
      start(geometry.instance(instance, frame));
    } else if (function instanceof RuleFunction.Mirror mirror) {
      Axis axis = mirror.axis().run(frame);
      Rotation by =
          Rotation.mirror(
              axis == Axis.X ? -1 : 1, axis == Axis.Y ? -1 : 1, axis == Axis.Z ? -1 : 1);
      (mirror.awaitsInstance() ? beforeNextInstance : last).add(new Turn(by));
    } else if (function instanceof RuleFunction.Sides sides) {
      last.add(new Sides(sides.thickness().run(frame), sides.site()));
    } else if (function instanceof RuleFunction.Faces faces) {
      last.add(new Faces(faces.which().run(frame), faces.thickness().run(frame), faces.site()));
    } else {
      RuleFunction.Roof roof = (RuleFunction.Roof) function;
      double pitch = roof.pitch().run(frame);
      double[] gables =
          roof.gables() == null
              ? new double[0]
              : Values.array(roof.gables().run(frame), roof.site()).numbers;
      last.add(new Roof(pitch, gables, roof.site()));
    }
  }

  private void start(PlacedSolid instance) {
    if (!hasInstance) {
      pipelines.clear();
    }
    pipelines.add(new Pipeline((Primitive) instance.solid(), instance.pose(), beforeNextInstance));
    beforeNextInstance = new ArrayList<>(0);
    hasInstance = true;
  }

  private static Action transform(RuleFunction.Transform step, Frame frame) {
    Vec3 by = new Vec3(step.x().run(frame), step.y().run(frame), step.z().run(frame));
    if (!(Math.abs(by.x()) + Math.abs(by.y()) + Math.abs(by.z()) < 1e30)) {
      throw new ModelRuntimeError(
          step.site(),
          "a transform needs finite numbers, but these are " + spell(by),
          CutLayout.NOT_A_NUMBER);
    }
    if (step.motion() == RuleFunction.TransformKind.SCALE
        && (by.x() <= 0 || by.y() <= 0 || by.z() <= 0)) {
      throw new ModelRuntimeError(
          step.site(), "S needs positive factors, but these are " + spell(by));
    }
    return switch (step.motion()) {
      case MOVE -> new Move(by);
      case TURN -> new Turn(Rotation.euler(by.x(), by.y(), by.z()));
      case SCALE -> new Scale(by, step.site());
    };
  }

  private static String spell(Vec3 by) {
    return Wording.list(
        List.of(Wording.number(by.x()), Wording.number(by.y()), Wording.number(by.z())));
  }
}
