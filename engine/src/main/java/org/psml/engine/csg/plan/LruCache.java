package org.psml.engine.csg.plan;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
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
  private final ToLongFunction<V> weigher;
  private long weight;

  LruCache(long capacity, ToLongFunction<V> weigher) {
    this.capacity = capacity;
    this.weigher = weigher;
  }

  synchronized @Nullable V getIfPresent(Digest key) {
    return entries.get(key);
  }

  /** Two threads may both make a missing value; neither waits for the other. */
  V get(Digest key, Function<Digest, V> maker) {
    V value = getIfPresent(key);
    if (value == null) {
      value = maker.apply(key);
      put(key, value);
    }
    return value;
  }

  synchronized void put(Digest key, V value) {
    V old = entries.put(key, value);
    weight += weigher.applyAsLong(value) - (old == null ? 0 : weigher.applyAsLong(old));
    for (Iterator<V> oldest = entries.values().iterator(); weight > capacity; oldest.remove()) {
      weight -= weigher.applyAsLong(oldest.next());
    }
  }

  synchronized void clear() {
    entries.clear();
    weight = 0;
  }
}
