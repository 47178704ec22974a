package org.psml.engine.csg.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.extrusion.ExtrusionOverlay;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.overlay.Overlay;

/**
 * Lets one run apply last those parts that an edit has moved, so that the work of all the others
 * comes from the cache.
 *
 * <p>The solid is the same, but its last digits and its triangles then depend on the edits before.
 * So such a run is only shown, until one in the program's own order takes its place.
 */
public final class Preview {
  private static final int FEWEST_PARTS = 12;

  /** Parts with fewer faces in all are quick enough in any order. */
  private static final int FEWEST_FACES = 1000;

  private static final AtomicLong RUNS = new AtomicLong();

  /** What can be done without the moved parts, and the rest. */
  record Stages(List<RecordedOperation> first, List<RecordedOperation> last) {}

  private final boolean isAllowed;
  private final long run = RUNS.incrementAndGet();
  private volatile boolean isUsed;

  /** For a run that may be a preview, or one that only notes what later ones compare with. */
  public Preview(boolean isAllowed) {
    this.isAllowed = isAllowed;
  }

  public boolean isAllowed() {
    return isAllowed;
  }

  /** Whether something that the run has made so far may come of another order. */
  public boolean isUsed() {
    return isUsed;
  }

  public void markUsed() {
    isUsed = true;
  }

  /** What later runs compare some steps with; null if they are too few to gain by that. */
  OperationHistory.@Nullable Version versionOf(PosedSolid origin, List<RecordedOperation> steps) {
    int parts = 0;
    for (RecordedOperation step : steps) {
      parts += step.parts().size();
    }
    return parts < FEWEST_PARTS ? null : OperationHistory.Version.of(origin, steps, run);
  }

  /** For a run that is allowed a preview. Null if the steps keep their own order all the same. */
  @Nullable Stages stagesOf(
      PosedSolid origin, List<RecordedOperation> steps, BitSet moved, BatchSolver solver) {
    if (moved.isEmpty() || !isHeavy(origin, steps, solver)) {
      return null;
    }
    Stages stages = withMovedLast(steps, moved);
    if (stages.first().isEmpty()) {
      return null;
    }
    markUsed();
    return stages;
  }

  /** Cutting profiles takes no longer for all the holes of a plate than for the last. */
  private static boolean isHeavy(
      PosedSolid origin, List<RecordedOperation> steps, BatchSolver solver) {
    List<Overlay.Input> inputs = new ArrayList<>(List.of(origin.asInput(Operation.UNION, solver)));
    for (RecordedOperation step : steps) {
      step.parts().forEach(part -> inputs.add(part.asInput(step.operation(), solver)));
    }
    double size = Precision.size(origin.ownBounds());
    return inputs.stream().skip(1).mapToLong(input -> input.faces().faces().size()).sum()
            >= FEWEST_FACES
        && ExtrusionOverlay.of(inputs, Precision.of(size, size)) == null;
  }

  /** A part can pass only operations of its own kind, and an intersection's stay together. */
  private static Stages withMovedLast(List<RecordedOperation> steps, BitSet moved) {
    List<RecordedOperation> first = new ArrayList<>();
    List<RecordedOperation> last = new ArrayList<>();
    int index = 0;
    for (int s = 0; s < steps.size(); s++) {
      Operation operation = steps.get(s).operation();
      List<PosedSolid> still = new ArrayList<>();
      List<PosedSolid> later = new ArrayList<>();
      for (PosedSolid part : steps.get(s).parts()) {
        (moved.get(index++) ? later : still).add(part);
      }
      if ((!last.isEmpty() && last.get(0).operation() != operation)
          || (operation == Operation.INTERSECTION && !later.isEmpty())) {
        last.addAll(steps.subList(s, steps.size()));
        break;
      }
      if (!still.isEmpty()) {
        first.add(new RecordedOperation(operation, still));
      }
      if (!later.isEmpty()) {
        last.add(new RecordedOperation(operation, later));
      }
    }
    return new Stages(first, last);
  }
}
