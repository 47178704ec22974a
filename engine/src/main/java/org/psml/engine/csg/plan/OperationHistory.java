package org.psml.engine.csg.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;

/** Remembers the parts that solids were last worked with, to tell which of them an edit moved. */
final class OperationHistory {
  /** Equal solids may each have cutters of their own. */
  private static final int MOST_VERSIONS = 8;

  private static final int MOST_PARTS_KEPT = 100_000;

  /** At most one part in so many may have moved. With more, little would be saved. */
  private static final int PARTS_PER_MOVED = 8;

  /**
   * The operations on one solid.
   *
   * @param form names the solid and the kind of each operation, which an edit leaves as they are
   * @param parts names each part in its place
   * @param run tells the run that asked for them from others
   */
  record Version(Digest form, List<Digest> parts, long run) {
    static Version of(PosedSolid origin, List<RecordedOperation> steps, long run) {
      Hasher form = new Hasher().add(origin.digest());
      List<Digest> parts = new ArrayList<>();
      for (RecordedOperation step : steps) {
        form.add(step.operation().name()).add((long) step.parts().size());
        for (PosedSolid part : step.parts()) {
          Hasher hasher = new Hasher();
          part.addTo(hasher);
          parts.add(hasher.digest());
        }
      }
      return new Version(form.digest(), parts, run);
    }
  }

  private final LruCache<List<Version>> versions =
      new LruCache<>(
          MOST_PARTS_KEPT, 0, known -> (long) known.size() * known.get(0).parts().size());

  /** Notes operations that were worked out in their own order. */
  synchronized void add(Version version) {
    List<Version> known = new ArrayList<>(List.of(version));
    like(version).stream()
        .filter(other -> !other.parts().equals(version.parts()))
        .limit(MOST_VERSIONS - 1)
        .forEach(known::add);
    versions.put(version.form(), known);
  }

  /**
   * The few parts that were elsewhere in an earlier run; none if all are known, or too many new.
   */
  BitSet movedIn(Version version) {
    BitSet fewest = new BitSet();
    int most = version.parts().size() / PARTS_PER_MOVED;
    for (Version earlier : like(version)) {
      BitSet moved = new BitSet();
      for (int i = 0; i < version.parts().size(); i++) {
        moved.set(i, !version.parts().get(i).equals(earlier.parts().get(i)));
      }
      if (moved.isEmpty()) {
        return moved;
      }
      if (earlier.run() != version.run() && moved.cardinality() <= most) {
        fewest = moved;
        most = moved.cardinality() - 1;
      }
    }
    return fewest;
  }

  private List<Version> like(Version version) {
    return Objects.requireNonNullElse(versions.getIfPresent(version.form()), List.of());
  }

  void clear() {
    versions.clear();
  }
}
