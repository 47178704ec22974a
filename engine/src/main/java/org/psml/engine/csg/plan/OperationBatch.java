package org.psml.engine.csg.plan;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Pose;

/**
 * Operations that are worked out in one overlay: unions and differences in any order, or else one
 * intersection with the union of all the parts.
 *
 * <p>One overlay for many parts touches each face once, and piles up no rounding. But it also works
 * out where parts cross each other in space that is already gone, which grows with the cube of
 * their number. So a batch ends where parts begin to crowd. That depends only on what came before,
 * so a longer history shares the earlier batches of a shorter one, and finds them in the cache.
 */
public record OperationBatch(List<Entry> entries) {
  private static final int MOST_NEIGHBOURS = 16;

  public record Entry(Operation operation, PosedSolid part) {}

  static List<OperationBatch> plan(List<RecordedOperation> steps, Cancellation cancellation) {
    List<OperationBatch> batches = new ArrayList<>();
    List<Entry> open = new ArrayList<>();
    List<Bounds> boxes = new ArrayList<>();
    for (RecordedOperation recordedOperation : steps) {
      boolean alone = recordedOperation.operation() == Operation.INTERSECTION;
      if (alone) {
        close(open, boxes, batches);
      }
      for (PosedSolid solid : recordedOperation.parts()) {
        cancellation.check();
        Bounds box = solid.bounds();
        if (!alone && isCrowded(box, boxes)) {
          close(open, boxes, batches);
        }
        open.add(new Entry(recordedOperation.operation(), solid));
        boxes.add(box);
      }
      if (alone) {
        close(open, boxes, batches);
      }
    }
    close(open, boxes, batches);
    return batches;
  }

  private static boolean isCrowded(Bounds box, List<Bounds> earlier) {
    int neighbours = 0;
    for (Bounds other : earlier) {
      neighbours += other.overlaps(box) ? 1 : 0;
    }
    return neighbours >= MOST_NEIGHBOURS;
  }

  private static void close(List<Entry> open, List<Bounds> boxes, List<OperationBatch> batches) {
    if (!open.isEmpty()) {
      batches.add(new OperationBatch(List.copyOf(open)));
      open.clear();
      boxes.clear();
    }
  }

  boolean intersects() {
    return entries.get(0).operation() == Operation.INTERSECTION;
  }

  OperationBatch range(int from, int to) {
    return new OperationBatch(entries.subList(from, to));
  }

  OperationBatch moved(Pose pose) {
    return new OperationBatch(
        entries.stream()
            .map(entry -> new Entry(entry.operation(), entry.part().moved(pose)))
            .toList());
  }

  /** The name of what comes of applying this batch to what {@code before} names. */
  Digest after(Digest before) {
    Hasher hasher = new Hasher().add(before);
    for (Entry entry : entries) {
      entry.part().addTo(hasher.add(entry.operation().name()));
    }
    return hasher.digest();
  }
}
