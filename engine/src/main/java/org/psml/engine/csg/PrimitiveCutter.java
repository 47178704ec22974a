package org.psml.engine.csg;

import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.plan.BatchSolver;
import org.psml.engine.csg.plan.ContainmentTest.Relation;
import org.psml.engine.csg.plan.PosedSolid;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;

/** A primitive that is compared with many boxes. It can tell most about them if it is convex. */
public final class PrimitiveCutter {
  private final PosedSolid solid;
  private final Pose back;
  private final BatchSolver solver;

  PrimitiveCutter(PosedSolid solid, Pose pose, BatchSolver solver) {
    this.solid = solid;
    this.solver = solver;
    back = pose.inverse();
  }

  /** Where a box lies, given the pose of its frame in the one that holds the cutter. */
  public Relation relationOf(Bounds box, Pose pose) {
    Bounds inner = box.grown(-Precision.between(box, solid.ownBounds()));
    Pose seen = back.times(pose);
    // Against a mirrored solid, the cutter is meshed as its own mirror image.
    if (inner.isEmpty() || seen.rotation().reflects()) {
      return Relation.UNKNOWN;
    }
    if (!inner.placed(seen).overlaps(solid.ownBounds())) {
      return Relation.APART;
    }
    return Relation.toConvex(solid.faces(solver), inner, seen);
  }
}
