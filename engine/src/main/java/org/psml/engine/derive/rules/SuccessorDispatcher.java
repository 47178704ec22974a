package org.psml.engine.derive.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.psml.engine.base.Wording;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Rule;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.derive.context.DerivationContext;
import org.psml.engine.derive.tree.ActiveNode;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.operation.MitredWalls;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.Primitive;

/**
 * Carries out a {@link RulePlan}, and passes each shape to its successor as soon as it is made, so
 * that a million pieces are never held at once.
 */
final class SuccessorDispatcher {
  /** What is still to do to the pieces of a shape that had this pose, these axes and this id. */
  private record Rest(
      List<RulePlan.Action> actions, int from, Pose pose, Rotation axes, long siblingId) {}

  private final DerivationContext context;
  private final RuleApplier ruleApplier;
  private final GeometryCalls geometry;
  private final Rule rule;
  private final Frame frame;
  private final ActiveNode node;

  /** The number of shapes passed on or skipped so far, which picks the next successor. */
  private int nextSuccessor;

  SuccessorDispatcher(
      DerivationContext context,
      RuleApplier ruleApplier,
      GeometryCalls geometry,
      Rule rule,
      Frame frame) {
    this.geometry = geometry;
    this.context = context;
    this.ruleApplier = ruleApplier;
    this.rule = rule;
    this.frame = frame;
    this.node = context.activeNode;
  }

  void dispatch(RulePlan plan) {
    List<RulePlan.Pipeline> pipelines = plan.pipelines();
    if (rule.pairing() == Rule.Pairing.IN_ORDER) {
      int shapes = 0;
      for (RulePlan.Pipeline pipeline : pipelines) {
        shapes += successorsUsed(pipeline.actions(), 0);
      }
      String fault = Rule.pairingError(shapes, rule.successors().size());
      if (fault != null) {
        throw new ModelRuntimeError(rule.site(), fault, Rule.PAIRING_HINT);
      }
    }
    for (int i = 0; i < pipelines.size(); i++) {
      applyActions(
          pipelines.get(i).actions(),
          0,
          pipelines.get(i).shape(),
          pipelines.get(i).pose(),
          Rotation.NONE,
          siblingIdOfInstance(i));
    }
  }

  /** The sibling id of a rule's nth instance. The predecessor has the first, moved or not. */
  static long siblingIdOfInstance(int index) {
    return ActiveNode.childId(0, index);
  }

  /** How many successors the actions from an index on would use for one shape; 0 if that varies. */
  private static int successorsUsed(List<RulePlan.Action> actions, int from) {
    int used = 1;
    for (int i = from; i < actions.size(); i++) {
      if (actions.get(i) instanceof RulePlan.Cut cut) {
        used *= cut.offset() == null ? cut.sizes().length() : 0;
      } else if (actions.get(i) instanceof RulePlan.Sides) {
        used *= 2;
      }
    }
    return used;
  }

  /**
   * Does the actions from an index on to a shape.
   *
   * @param axes those that the shape would have without this rule's turns
   */
  private void applyActions(
      List<RulePlan.Action> actions,
      int from,
      Primitive start,
      Pose startPose,
      Rotation axes,
      long siblingId) {
    Primitive shape = start;
    Pose pose = startPose;
    for (int i = from; i < actions.size(); i++) {
      RulePlan.Action action = actions.get(i);
      if (action instanceof RulePlan.Move move) {
        pose = Pose.of(pose.rotation(), pose.origin().plus(axes.apply(move.by())));
      } else if (action instanceof RulePlan.Turn by) {
        pose =
            Pose.of(
                axes.times(by.by()).times(axes.inverse()).times(pose.rotation()), pose.origin());
      } else if (action instanceof RulePlan.Scale scale) {
        shape = geometry.scaled(shape, scale);
      } else if (action instanceof RulePlan.Roof roof) {
        PlacedSolid placed = geometry.roof(shape, roof);
        shape = (Primitive) placed.solid();
        pose = pose.times(placed.pose());
      } else if (action instanceof RulePlan.Sides sides) {
        passOn(geometry.sides(shape, sides), new Rest(actions, i + 1, pose, axes, siblingId));
        return;
      } else if (action instanceof RulePlan.Faces faces) {
        passOn(geometry.faces(shape, faces), new Rest(actions, i + 1, pose, axes, siblingId));
        return;
      } else {
        cut(actions, i, shape, pose, axes, siblingId);
        return;
      }
    }
    int successors = rule.successors().size();
    if (rule.pairing() == Rule.Pairing.COPY) {
      ruleApplier.dispatchToAll(rule, frame, shape, pose, siblingId);
    } else if (successors > 0) {
      ruleApplier.dispatch(
          rule, Math.floorMod(nextSuccessor++, successors), frame, shape, pose, siblingId);
    } else {
      context.budget.addNodes(1, rule.origin().site());
      context.cancellation.check();
    }
  }

  private void cut(
      List<RulePlan.Action> actions,
      int index,
      Primitive shape,
      Pose pose,
      Rotation axes,
      long siblingId) {
    RulePlan.Cut cut = (RulePlan.Cut) actions.get(index);
    int successors = Math.max(1, rule.successors().size());
    CutLayout layout = CutLayout.of(cut, extent(shape, cut), successors, context);
    layout.skipEmptyPieces(shape);
    if (cut.offset() != null) {
      boolean sizesPair =
          cut.sizes().length() == successors && successorsUsed(actions, index + 1) == 1;
      nextSuccessor = (sizesPair ? 0 : nextSuccessor) + layout.first();
    }
    ActiveNode.Piece outer = node.piece;
    int total = layout.pieceCount();
    int made = 0;
    Primitive previous = null;
    Rest rest = new Rest(actions, index + 1, pose, axes, siblingId);
    for (int i = 0; i < layout.length(); i++) {
      if (layout.size(i) == 0) {
        nextSuccessor += successorsUsed(actions, index + 1);
        continue;
      }
      PlacedSolid piece =
          geometry.slice(shape, cut.axis(), layout.start(i), layout.size(i), cut.site());
      previous = piece.solid().equals(previous) ? previous : (Primitive) piece.solid();
      node.piece = new ActiveNode.Piece(made++, total, node.serial);
      goOn(rest, requireNonNull(previous), piece.pose(), (long) layout.first() + i);
    }
    node.piece = outer;
  }

  /** All walls go to the same successors, and the core to the next ones. */
  private void passOn(MitredWalls sides, Rest rest) {
    ActiveNode.Piece outer = node.piece;
    int first = nextSuccessor;
    int each = successorsUsed(rest.actions(), rest.from());
    PlacedSolid core = sides.core();
    int total = sides.edgeCount() + (core == null ? 0 : 1);
    for (MitredWalls.Wall wall : sides.walls()) {
      passOn(wall.placed(), wall.edge(), total, first, rest);
    }
    if (core != null) {
      passOn(core, sides.edgeCount(), total, first + each, rest);
    }
    nextSuccessor = first + 2 * each;
    node.piece = outer;
  }

  /** All slabs go to the same successors. */
  private void passOn(List<PlacedSolid> slabs, Rest rest) {
    ActiveNode.Piece outer = node.piece;
    int first = nextSuccessor;
    for (int i = 0; i < slabs.size(); i++) {
      passOn(slabs.get(i), i, slabs.size(), first, rest);
    }
    nextSuccessor = first + successorsUsed(rest.actions(), rest.from());
    node.piece = outer;
  }

  private void passOn(PlacedSolid piece, int index, int total, int successor, Rest rest) {
    nextSuccessor = successor;
    node.piece = new ActiveNode.Piece(index, total, node.serial);
    goOn(rest, (Primitive) piece.solid(), piece.pose(), index);
  }

  private void goOn(Rest rest, Primitive piece, Pose within, long number) {
    applyActions(
        rest.actions(),
        rest.from(),
        piece,
        rest.pose().times(within),
        rest.axes().times(within.rotation()),
        ActiveNode.childId(rest.siblingId(), number));
  }

  private static double extent(Primitive shape, RulePlan.Cut cut) {
    List<Axis> axes = shape.system().axes();
    if (!axes.contains(cut.axis())) {
      throw new ModelRuntimeError(
          cut.site(),
          "a "
              + shape.type().word()
              + " has no axis '"
              + cut.axis().word()
              + "'; its axes are "
              + Wording.list(axes.stream().map(Axis::word).toList()));
    }
    return shape.extent(cut.axis());
  }
}
