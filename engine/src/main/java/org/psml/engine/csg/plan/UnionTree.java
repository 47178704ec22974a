package org.psml.engine.csg.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.psml.engine.base.Chunks;
import org.psml.engine.base.Digest;
import org.psml.engine.csg.brep.FacePlane;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;

/**
 * Unites many parts that crowd each other, near ones first, in a balanced tree.
 *
 * <p>Applied batch by batch, each batch would go through all that the earlier ones have made. In a
 * tree, a face is dealt with once on each level, the halves are done side by side, and moving one
 * part repeats only the unions above it.
 */
final class UnionTree {
  /** Parts that fall into fewer batches are applied as they are. */
  private static final int FEWEST_BATCHES = 4;

  private static final int PARTS_IN_LEAF = 6;

  private UnionTree() {}

  /**
   * The same operation with one part, if it has many that are crowded; else the very same. Cutters
   * that are large beside the solid stay apart, since most of their union would lie outside it.
   *
   * @param solid the box of what the operation is applied to
   */
  static RecordedOperation simplified(RecordedOperation step, Bounds solid, BatchSolver solver) {
    if (step.parts().size() <= FEWEST_BATCHES * PARTS_IN_LEAF
        || (step.operation() != Operation.UNION
            && step.parts().stream().anyMatch(part -> 2 * volume(part.bounds()) > volume(solid)))) {
      return step;
    }
    RecordedOperation asUnion = new RecordedOperation(Operation.UNION, step.parts());
    if (OperationBatch.plan(List.of(asUnion), solver.cancellation()).size() < FEWEST_BATCHES) {
      return step;
    }
    return unite(step.parts(), solver)
        .map(union -> new RecordedOperation(step.operation(), List.of(union)))
        .orElse(step);
  }

  private static double volume(Bounds box) {
    return box.isEmpty() ? 0 : box.size().x() * box.size().y() * box.size().z();
  }

  private static Optional<PosedSolid> unite(List<PosedSolid> parts, BatchSolver solver) {
    // Named by the parts and not by the halves, so a known union is found without looking below it.
    Digest key = unionOf(parts).after(Digest.of("tree"));
    double poseError = parts.stream().mapToDouble(PosedSolid::poseError).max().orElse(0);
    return solver
        .cached(
            key,
            () ->
                solver.apply(
                    unionOf(parts.size() <= PARTS_IN_LEAF ? parts : unitedHalves(parts, solver)),
                    null,
                    key))
        .map(all -> all.withPoseError(poseError));
  }

  private static OperationBatch unionOf(List<PosedSolid> parts) {
    return new OperationBatch(
        parts.stream().map(part -> new OperationBatch.Entry(Operation.UNION, part)).toList());
  }

  private static List<PosedSolid> unitedHalves(List<PosedSolid> parts, BatchSolver solver) {
    Bounds centres = Bounds.EMPTY;
    for (PosedSolid part : parts) {
      centres = centres.union(Bounds.at(part.bounds().centre()));
    }
    Vec3 spread = centres.size();
    int axis =
        spread.x() >= Math.max(spread.y(), spread.z()) ? 0 : spread.y() >= spread.z() ? 1 : 2;
    List<PosedSolid> sorted = new ArrayList<>(parts);
    sorted.sort(
        Comparator.comparingDouble(part -> FacePlane.component(part.bounds().centre(), axis)));
    int middle = sorted.size() / 2;
    Chunks.Both<Optional<PosedSolid>, Optional<PosedSolid>> halves =
        Chunks.both(
            true,
            () -> unite(inGivenOrder(sorted.subList(0, middle), parts), solver),
            () -> unite(inGivenOrder(sorted.subList(middle, sorted.size()), parts), solver));
    return Stream.concat(halves.first().stream(), halves.second().stream()).toList();
  }

  /** A half keeps its name when one of its parts passes another. */
  private static List<PosedSolid> inGivenOrder(List<PosedSolid> half, List<PosedSolid> parts) {
    Set<PosedSolid> members = Collections.newSetFromMap(new IdentityHashMap<>());
    members.addAll(half);
    return parts.stream().filter(members::contains).toList();
  }
}
