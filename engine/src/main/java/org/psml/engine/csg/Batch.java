package org.psml.engine.csg;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.Pose;

/**
 * Operations that are worked out in one overlay: unions and differences in any order, or else one
 * intersection with the union of all the parts.
 *
 * <p>One overlay for many parts touches each face once, and piles up no rounding. But it also works
 * out where parts cross each other in space that is already gone, which grows with the cube of
 * their number. So a batch ends where parts begin to crowd. That depends only on what came before,
 * so a longer history shares the earlier batches of a shorter one, and finds them in the cache.
 */
record Batch(List<Entry> entries) {
  private static final int MOST_NEIGHBOURS = 16;

  record Entry(Operation operation, Part part) {}

  static List<Batch> plan(List<Step> steps, Cancellation cancellation) {
    List<Batch> batches = new ArrayList<>();
    List<Entry> open = new ArrayList<>();
    List<Bounds> boxes = new ArrayList<>();
    for (Step step : steps) {
      boolean alone = step.operation() == Operation.INTERSECTION;
      if (alone) {
        close(open, boxes, batches);
      }
      for (Part part : step.parts()) {
        cancellation.check();
        Bounds box = part.bounds();
        if (!alone && isCrowded(box, boxes)) {
          close(open, boxes, batches);
        }
        open.add(new Entry(step.operation(), part));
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

  private static void close(List<Entry> open, List<Bounds> boxes, List<Batch> batches) {
    if (!open.isEmpty()) {
      batches.add(new Batch(List.copyOf(open)));
      open.clear();
      boxes.clear();
    }
  }

  boolean intersects() {
    return entries.get(0).operation() == Operation.INTERSECTION;
  }

  Batch range(int from, int to) {
    return new Batch(entries.subList(from, to));
  }

  Batch moved(Pose pose) {
    return new Batch(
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
