package org.psml.engine.code.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;

/**
 * A list, a map or a map's entry. It holds numbers as {@link Integer} or {@link Double}, and so
 * needs no record of its static type.
 */
public abstract class CollectionValue {
  /** The serial number of the node that made it, as for {@link VariableSlots#createdAt}. */
  public final long createdAt;

  private @Nullable Summary summary;

  /** The digest of the contents that cannot change, and the other contents in order. */
  private record Summary(Digest digest, List<Object> mutable) {}

  CollectionValue(long createdAt) {
    this.createdAt = createdAt;
  }

  /** All that it holds, in order, keys included. */
  abstract Stream<@Nullable Object> contents();

  /** Must come with every change, as must a report that {@link #createdAt} was touched. */
  public void changed() {
    summary = null;
  }

  /**
   * Adds the contents to a digest. Numbers and texts are hashed once between changes, since many
   * rules may read one table; arrays, shapes and collections are passed to {@code nested}.
   */
  public final void addTo(Hasher hasher, Consumer<Object> nested) {
    if (summary == null) {
      summary = summarize();
    }
    hasher.add(summary.digest());
    summary.mutable().forEach(nested);
  }

  private Summary summarize() {
    Hasher hasher = new Hasher();
    List<Object> mutable = new ArrayList<>();
    contents()
        .forEach(
            item -> {
              if (item == null) {
                hasher.add(0L);
              } else if (item instanceof Number number) {
                hasher.add(item instanceof Integer ? 1L : 2L).add(number.doubleValue());
              } else if (item instanceof Boolean truth) {
                hasher.add(3L).add(truth.booleanValue());
              } else if (item instanceof TextValue text) {
                hasher.add(4L).add(text.digest());
              } else {
                hasher.add(5L);
                mutable.add(item);
              }
            });
    return new Summary(hasher.digest(), mutable);
  }
}
