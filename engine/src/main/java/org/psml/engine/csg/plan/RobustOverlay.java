package org.psml.engine.csg.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.clip.ConvexCut;
import org.psml.engine.csg.extrusion.ExtrusionOverlay;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.csg.overlay.SelfOverlap;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;

/**
 * Works out a batch, trying again as long as the result is not closed.
 *
 * <p>An overlay is consistent when every gap is either well below its tolerance or well above. A
 * gap of just about the tolerance can be taken for closed at one face and open at the next. The
 * same gap is clear-cut at another tolerance, so several are tried, in a fixed order. Before them
 * all come the overlay of profiles, where the operands are extrusions, and clipping, where the
 * cutters are convex.
 */
final class RobustOverlay {
  /**
   * One try at an overlay.
   *
   * @param factor on the usual tolerance
   * @param selfIntersecting whether an operand's own faces may cross, as those of imported meshes
   *     do
   */
  private record Attempt(double factor, boolean selfIntersecting) {}

  /** All but the first are thorough. */
  private static final List<Attempt> IN_ORDER =
      List.of(
          new Attempt(1, false),
          new Attempt(1, false),
          new Attempt(8, false),
          new Attempt(1.0 / 32, false),
          new Attempt(1.0 / 1024, false),
          new Attempt(1, true),
          new Attempt(64, false),
          new Attempt(1.0 / 32768, false),
          new Attempt(512, false),
          new Attempt(1.0 / 32, true),
          new Attempt(1.0 / 5, false),
          new Attempt(3, false),
          new Attempt(24, false),
          new Attempt(180, true));

  /** In tolerances: how far the parts are moved off a place where nothing else works. */
  private static final List<Vec3> PERTURBATIONS =
      List.of(new Vec3(31, 23, 19), new Vec3(-19, 37, -29), new Vec3(230, -370, 290));

  private RobustOverlay() {}

  /** The result, named by the key if it is a new solid. */
  static Optional<PosedSolid> overlay(
      OperationBatch batch, PosedSolid base, Digest key, BatchSolver solver) {
    double smallest = Precision.size(base.ownBounds());
    double largest = smallest;
    double poseError = 0;
    for (OperationBatch.Entry entry : batch.entries()) {
      smallest = Math.min(smallest, Precision.size(entry.part().ownBounds()));
      poseError = Math.max(poseError, entry.part().poseError());
      largest = Math.max(largest, Precision.size(entry.part().ownBounds()));
    }
    double tolerance = Math.max(Precision.of(smallest, largest), poseError);
    try {
      return atAnyTolerance(batch, base, key, tolerance, solver);
    } catch (TopologyException fault) {
      return batch.entries().size() == 1 || batch.intersects()
          ? perturbed(batch, base, key, tolerance, solver)
          : inHalves(batch, base, key, solver);
    }
  }

  private static Optional<PosedSolid> atAnyTolerance(
      OperationBatch batch, PosedSolid base, Digest key, double usual, BatchSolver solver) {
    List<OperationBatch.Entry> entries = new ArrayList<>(batch.entries());
    entries.add(0, new OperationBatch.Entry(Operation.UNION, base));
    List<Overlay.Input> inputs = new ArrayList<>();
    for (OperationBatch.Entry entry : entries) {
      inputs.add(entry.part().asInput(entry.operation(), solver));
    }
    return firstThatCloses(inputs, base.isImported(), usual, solver.cancellation())
        .map(
            result ->
                result.unchangedInput() >= 0
                    ? entries.get(result.unchangedInput()).part()
                    : PosedSolid.bounded(result.faces(), key));
  }

  private static Optional<Overlay.Result> firstThatCloses(
      List<Overlay.Input> inputs, boolean isImported, double usual, Cancellation cancellation) {
    ExtrusionOverlay extrusions = ExtrusionOverlay.of(inputs, usual);
    if (extrusions != null) {
      try {
        return extrusions.result(cancellation);
      } catch (TopologyException fault) {
        cancellation.check();
      }
    }
    if (!isImported && ConvexCut.suits(inputs)) {
      try {
        return ConvexCut.result(inputs, usual, cancellation);
      } catch (TopologyException fault) {
        cancellation.check();
      }
    }
    for (int i = 0; i < IN_ORDER.size(); i++) {
      Attempt attempt = IN_ORDER.get(i);
      SelfOverlap selfOverlap =
          attempt.selfIntersecting() ? SelfOverlap.POSITIVE : SelfOverlap.NONE;
      try {
        return new Overlay(inputs, attempt.factor() * usual, selfOverlap, i > 0, cancellation)
            .result();
      } catch (TopologyException fault) {
        cancellation.check();
      }
    }
    throw new TopologyException("no tolerance suits");
  }

  /** Fewer parts at a time make fewer near misses. */
  private static Optional<PosedSolid> inHalves(
      OperationBatch batch, PosedSolid base, Digest key, BatchSolver solver) {
    int count = batch.entries().size();
    OperationBatch first = batch.range(0, count / 2);
    PosedSolid half = overlay(first, base, first.after(key), solver).orElse(null);
    return solver.apply(batch.range(count / 2, count), half, key);
  }

  /**
   * Earlier near misses can leave a film whose two sides cross. No tolerance sorts out a face that
   * lies in such a film, but one that lies just beside it is plain.
   */
  private static Optional<PosedSolid> perturbed(
      OperationBatch batch, PosedSolid base, Digest key, double tolerance, BatchSolver solver) {
    for (Vec3 nudge : PERTURBATIONS) {
      try {
        OperationBatch moved = batch.moved(Pose.of(Rotation.NONE, nudge.times(tolerance)));
        return atAnyTolerance(moved, base, key, tolerance, solver);
      } catch (TopologyException fault) {
        solver.cancellation().check();
      }
    }
    throw new GeometryException(
        "this Boolean gives no closed solid: surfaces lie too nearly on each other,"
            + " or a mesh is turned inside out in places");
  }
}
