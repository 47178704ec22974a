package org.psml.engine.csg.clip;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.ConvexForm;
import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.geometry.math.Pose;

/** Takes a few convex cutters from a small solid, one by one, or keeps what one covers of it. */
public final class ConvexCut {
  /** Each plane that cuts goes through all edges, and each cutter makes the solid anew. */
  private static final int MOST_EDGES = 1024;

  private static final int MOST_CUTTERS = 4;

  private ConvexCut() {}

  /** Whether the inputs of a batch are of this kind. */
  public static boolean suits(List<Overlay.Input> inputs) {
    BoundaryRep base = inputs.get(0).faces();
    if (inputs.size() > 1 + MOST_CUTTERS
        || base.faces().edgeStart(base.faces().size()) > 2 * MOST_EDGES) {
      return false;
    }
    for (Overlay.Input cutter : inputs.subList(1, inputs.size())) {
      if (cutter.operation() == Operation.UNION
          || (cutter.operation() == Operation.INTERSECTION && inputs.size() > 2)
          || cutter.faces().convexForm() == null) {
        return false;
      }
    }
    return true;
  }

  /**
   * The result of inputs that suit; empty if nothing is left.
   *
   * @throws TopologyException if the general overlay must decide
   */
  public static Optional<Overlay.Result> result(
      List<Overlay.Input> inputs, double tolerance, Cancellation cancellation) {
    Overlay.Input base = inputs.get(0);
    boolean changed = false;
    for (Overlay.Input cutter : inputs.subList(1, inputs.size())) {
      cancellation.check();
      ClippedSolid shared = new ClippedSolid(base, cutter, tolerance);
      Overlap overlap = clip(shared, cutter);
      boolean keepsShared = cutter.operation() == Operation.INTERSECTION;
      if (overlap == (keepsShared ? Overlap.NONE : Overlap.ALL)) {
        return Optional.empty();
      }
      if (overlap == Overlap.SOME) {
        CutBuilder builder = new CutBuilder(shared, Precision.OPEN * tolerance, cancellation);
        BoundaryRep solid = keepsShared ? builder.shared() : builder.rest();
        if (!solid.isPlainSolid(tolerance)) {
          throw new TopologyException("the result is no plain solid");
        }
        base = new Overlay.Input(Operation.UNION, solid, Pose.IDENTITY);
        changed = true;
      }
    }
    return Optional.of(new Overlay.Result(base.faces(), changed ? -1 : 0));
  }

  private static Overlap clip(ClippedSolid shared, Overlay.Input cutter) {
    ConvexForm form = requireNonNull(cutter.faces().convexForm());
    Overlap overlap = Overlap.ALL;
    // A plane with several looks comes last, since the others mostly leave it nothing to cut.
    for (int round = 0; round < 2; round++) {
      for (int face = 0; face < cutter.faces().faces().size(); face++) {
        Overlap behind = form.sharesPlane(face) == (round == 1) ? shared.clip(face) : Overlap.ALL;
        if (behind == Overlap.NONE) {
          return behind;
        }
        if (behind == Overlap.SOME && round == 1) {
          throw new TopologyException("the cut face would have several looks");
        }
        overlap = behind == Overlap.SOME ? behind : overlap;
      }
    }
    return overlap;
  }
}
