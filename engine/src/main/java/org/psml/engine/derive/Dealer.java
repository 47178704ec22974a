package org.psml.engine.derive;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.psml.engine.base.Spelling;
import org.psml.engine.code.Fault;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Rule;
import org.psml.engine.geometry.Axis;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Primitive;
import org.psml.engine.geometry.Rotation;

/**
 * Carries out a {@link Plan}, and deals each shape to its successor as soon as it is made, so that
 * a million pieces are never held at once.
 */
final class Dealer {
  private final Run run;
  private final Rewriter rewriter;
  private final Rule rule;
  private final Frame frame;
  private final Place place;

  /** The number of shapes dealt or skipped so far, which picks the next successor. */
  private int turn;

  Dealer(Run run, Rewriter rewriter, Rule rule, Frame frame) {
    this.run = run;
    this.rewriter = rewriter;
    this.rule = rule;
    this.frame = frame;
    this.place = run.place;
  }

  void deal(Plan plan) {
    List<Plan.Strand> strands = plan.strands();
    if (rule.pairing() == Rule.Pairing.IN_ORDER) {
      int shapes = 0;
      for (Plan.Strand strand : strands) {
        shapes += places(strand.actions(), 0);
      }
      String fault = Rule.miscount(shapes, rule.successors().size());
      if (fault != null) {
        throw new Fault(rule.site(), fault, Rule.PAIRING_HINT);
      }
    }
    for (int i = 0; i < strands.size(); i++) {
      carry(
          strands.get(i).actions(),
          0,
          strands.get(i).shape(),
          Pose.IDENTITY,
          Rotation.NONE,
          seatOfStrand(i));
    }
  }

  /** The seat of a rule's nth instance. The predecessor has the first, moved or not. */
  static long seatOfStrand(int index) {
    return Place.seat(0, index);
  }

  /** How many successors the actions from an index on would use for one shape; 0 if that varies. */
  private static int places(List<Plan.Action> actions, int from) {
    int places = 1;
    for (int i = from; i < actions.size(); i++) {
      if (actions.get(i) instanceof Plan.Cut cut) {
        places *= cut.offset() == null ? cut.sizes().length() : 0;
      }
    }
    return places;
  }

  /**
   * Does the actions from an index on to a shape.
   *
   * @param axes those that the shape would have without this rule's turns
   */
  private void carry(
      List<Plan.Action> actions,
      int from,
      Primitive start,
      Pose startPose,
      Rotation axes,
      long seat) {
    Primitive shape = start;
    Pose pose = startPose;
    for (int i = from; i < actions.size(); i++) {
      Plan.Action action = actions.get(i);
      if (action instanceof Plan.Move move) {
        pose = Pose.of(pose.rotation(), pose.origin().plus(axes.apply(move.by())));
      } else if (action instanceof Plan.Turn by) {
        pose =
            Pose.of(
                axes.times(by.by()).times(axes.inverse()).times(pose.rotation()), pose.origin());
      } else if (action instanceof Plan.Scale scale) {
        shape =
            Plan.withinRange(
                shape.scaled(scale.by().x(), scale.by().y(), scale.by().z()), scale.site());
      } else {
        cut(actions, i, shape, pose, axes, seat);
        return;
      }
    }
    int successors = rule.successors().size();
    if (rule.pairing() == Rule.Pairing.COPY) {
      rewriter.handToAll(rule, frame, shape, pose, seat);
    } else if (successors > 0) {
      rewriter.hand(rule, Math.floorMod(turn++, successors), frame, shape, pose, seat);
    } else {
      run.budget.addNodes(1, rule.origin().site());
      run.cancellation.check();
    }
  }

  private void cut(
      List<Plan.Action> actions, int index, Primitive shape, Pose pose, Rotation axes, long seat) {
    Plan.Cut cut = (Plan.Cut) actions.get(index);
    int successors = Math.max(1, rule.successors().size());
    Layout layout = Layout.of(cut, extent(shape, cut), successors, run);
    if (cut.offset() != null) {
      boolean sizesPair = cut.sizes().length() == successors && places(actions, index + 1) == 1;
      turn = (sizesPair ? 0 : turn) + layout.first();
    }
    Place.Piece outer = place.piece;
    int total = layout.pieceCount();
    int made = 0;
    Primitive previous = null;
    for (int i = 0; i < layout.length(); i++) {
      if (layout.size(i) == 0) {
        turn += places(actions, index + 1);
        continue;
      }
      Placed piece = slice(shape, cut, layout.start(i), layout.size(i));
      previous = piece.solid().equals(previous) ? previous : (Primitive) piece.solid();
      place.piece = new Place.Piece(made++, total, place.serial);
      Rotation pieceAxes = axes.times(piece.pose().rotation());
      carry(
          actions,
          index + 1,
          requireNonNull(previous),
          pose.times(piece.pose()),
          pieceAxes,
          Place.seat(seat, (long) layout.first() + i));
    }
    place.piece = outer;
  }

  private static Placed slice(Primitive shape, Plan.Cut cut, double start, double size) {
    try {
      return shape.slice(cut.axis(), start, size);
    } catch (GeometryException fault) {
      throw new Fault(cut.site(), String.valueOf(fault.getMessage()));
    }
  }

  private static double extent(Primitive shape, Plan.Cut cut) {
    List<Axis> axes = shape.system().axes();
    if (!axes.contains(cut.axis())) {
      throw new Fault(
          cut.site(),
          "a "
              + shape.type().word()
              + " has no axis '"
              + cut.axis().word()
              + "'; its axes are "
              + Spelling.list(axes.stream().map(Axis::word).toList()));
    }
    return shape.extent(cut.axis());
  }
}
