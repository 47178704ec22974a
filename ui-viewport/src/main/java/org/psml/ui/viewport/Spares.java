package org.psml.ui.viewport;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The slots that a new drawing has no use for, to be written over. */
final class Spares {
  private static final int MOST_TRIES = 24;

  private final Map<Integer, List<Slot>> byPoints = new HashMap<>();
  private final NavigableMap<Integer, Set<Slot>> byCapacity = new TreeMap<>();

  Spares(Collection<Slot> slots) {
    for (Slot slot : slots) {
      byPoints.computeIfAbsent(slot.batch().pointsHash, unused -> new ArrayList<>()).add(slot);
      byCapacity
          .computeIfAbsent(key(slot.batch(), slot.capacity()), unused -> new LinkedHashSet<>())
          .add(slot);
    }
  }

  /** Lines and faces have keys of opposite signs, so that neither is tried for the other. */
  private static int key(Batch batch, int triangles) {
    return batch.look == null ? Integer.MIN_VALUE + triangles : triangles;
  }

  /** Gives a batch to a slot that has its points already, if there is one. */
  @Nullable Slot withPointsOf(Batch batch) {
    return give(
        batch,
        byPoints.getOrDefault(batch.pointsHash, List.of()).stream()
            .filter(slot -> peers(slot).contains(slot)));
  }

  /** Gives a batch to the slot that it fits most tightly, or to a new one. */
  Slot slotFor(Batch batch) {
    int size = batch.triangles();
    Slot old =
        give(
            batch,
            byCapacity.subMap(key(batch, size), true, key(batch, 2 * size), true).values().stream()
                .flatMap(Set::stream)
                .limit(MOST_TRIES));
    return old == null ? new Slot(batch) : old;
  }

  private @Nullable Slot give(Batch batch, Stream<Slot> candidates) {
    Slot slot = candidates.filter(each -> each.fits(batch)).findFirst().orElse(null);
    if (slot != null) {
      peers(slot).remove(slot);
      slot.take(batch);
    }
    return slot;
  }

  private Set<Slot> peers(Slot slot) {
    return requireNonNull(byCapacity.get(key(slot.batch(), slot.capacity())));
  }
}
