package org.psml.engine.csg.plan;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;

/**
 * Keeps the entries that were used last, up to a weight. Safe on any thread.
 *
 * <p>A cache that also weighs how often an entry was used would, when full, turn away the results
 * of the newest edit, which are the ones that the next edit needs.
 */
final class LruCache<V> {
  private final Map<Digest, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long capacity;
  private final long heaviest;
  private final ToLongFunction<V> weigher;
  private long weight;

  /** The last entry that was too heavy for the capacity. */
  private Map.@Nullable Entry<Digest, V> heavy;

  /**
   * An empty cache.
   *
   * @param heaviest one large entry of up to this weight is kept beside the capacity
   */
  LruCache(long capacity, long heaviest, ToLongFunction<V> weigher) {
    this.capacity = capacity;
    this.heaviest = heaviest;
    this.weigher = weigher;
  }

  synchronized @Nullable V getIfPresent(Digest key) {
    return heavy != null && heavy.getKey().equals(key) ? heavy.getValue() : entries.get(key);
  }

  synchronized void put(Digest key, V value) {
    long added = weigher.applyAsLong(value);
    if (added > capacity) {
      heavy = added <= heaviest ? Map.entry(key, value) : heavy;
      return;
    }
    V old = entries.put(key, value);
    weight += added - (old == null ? 0 : weigher.applyAsLong(old));
    for (Iterator<V> oldest = entries.values().iterator(); weight > capacity; oldest.remove()) {
      weight -= weigher.applyAsLong(oldest.next());
    }
  }

  synchronized void clear() {
    entries.clear();
    weight = 0;
    heavy = null;
  }
}
