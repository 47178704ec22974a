package org.psml.engine.csg.extrusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.csg.planar.FlatPiece;
import org.psml.engine.csg.planar.Loops;
import org.psml.engine.geometry.Bounds;

/** Takes extrusions from one that they go right through, or keeps what they cover of it. */
public final class ExtrusionOverlay {
  /** Operands and their edges are compared without an index, which pays only for so many. */
  private static final int MOST_OPERANDS = 1024;

  private static final long MOST_PAIRS_OF_FACES = 1 << 22;
  private static final int MOST_FACES = 1 << 16;

  private final List<Profile> profiles;
  private final int axis;
  private final double tolerance;

  private ExtrusionOverlay(List<Profile> profiles, int axis, double tolerance) {
    this.profiles = profiles;
    this.axis = axis;
    this.tolerance = tolerance;
  }

  /** The overlay of the inputs of a batch; null if they are not of this kind. */
  public static @Nullable ExtrusionOverlay of(List<Overlay.Input> inputs, double tolerance) {
    long faces = 0;
    for (int i = 0; i < inputs.size(); i++) {
      faces += inputs.get(i).faces().faces().size();
      if (i > 0 && inputs.get(i).operation() == Operation.UNION) {
        return null;
      }
    }
    for (int axis = 0; axis < 3 && faces <= MOST_FACES && inputs.size() <= MOST_OPERANDS; axis++) {
      List<Profile> profiles = profiles(inputs, axis, Precision.CLOSED * tolerance);
      if (profiles != null) {
        return faces * faces / 2 <= MOST_PAIRS_OF_FACES
                || pairsOfFaces(inputs) <= MOST_PAIRS_OF_FACES
            ? new ExtrusionOverlay(profiles, axis, tolerance)
            : null;
      }
    }
    return null;
  }

  /** Of all operands whose boxes meet. */
  private static long pairsOfFaces(List<Overlay.Input> inputs) {
    List<Bounds> boxes =
        inputs.stream().map(input -> input.faces().bounds().placed(input.pose())).toList();
    long pairs = 0;
    for (int a = 0; a < boxes.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (boxes.get(a).overlaps(boxes.get(b))) {
          pairs +=
              (long) inputs.get(a).faces().faces().size() * inputs.get(b).faces().faces().size();
        }
      }
    }
    return pairs;
  }

  private static @Nullable List<Profile> profiles(
      List<Overlay.Input> inputs, int axis, double slack) {
    List<Profile> profiles = new ArrayList<>(inputs.size());
    for (Overlay.Input input : inputs) {
      Profile profile = Profile.of(input, axis, slack);
      if (profile == null) {
        return null;
      }
      profiles.add(profile);
      Profile first = profiles.get(0);
      if (profile.low() > first.low() + slack || profile.high() < first.high() - slack) {
        return null;
      }
    }
    return profiles;
  }

  /**
   * The result; empty if nothing is left.
   *
   * @throws TopologyException if the general overlay must decide
   */
  public Optional<Overlay.Result> result(Cancellation cancellation) {
    Profile first = profiles.get(0);
    double wide = Precision.OPEN * tolerance;
    if (first.high() - first.low() < wide) {
      throw new TopologyException("the solid is a film");
    }
    ProfileEdges edges = new ProfileEdges(profiles, wide);
    ResultOutline outline =
        new ResultOutline(
            edges,
            new ProfileNoder(edges, Precision.CLOSED * tolerance, wide),
            profiles.get(1).input().operation() == Operation.INTERSECTION,
            tolerance);
    if (outline.isFirstOperand()) {
      return Optional.of(new Overlay.Result(first.input().faces(), 0));
    }
    if (outline.isEmpty()) {
      return Optional.empty();
    }
    Loops loops = outline.loops();
    BoundaryRep solid =
        ExtrusionBuilder.build(
            profiles,
            edges,
            loops,
            FlatPiece.within(loops, wide, cancellation),
            axis,
            cancellation);
    if (!solid.isPlainSolid(tolerance)) {
      throw new TopologyException("the result is no plain solid");
    }
    return Optional.of(new Overlay.Result(solid, -1));
  }
}
