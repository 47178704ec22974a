package org.psml.ui.viewport;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * A cache of what the current and the last round asked for. Safe for several threads in a round.
 */
final class Generations<K, V> {
  private Map<K, V> last = Map.of();
  private Map<K, V> current = new ConcurrentHashMap<>();

  V get(K key, Supplier<V> maker) {
    V value = current.get(key);
    if (value == null) {
      value = last.get(key);
      value = value == null ? maker.get() : value;
      current.put(key, value);
    }
    return value;
  }

  /** Forgets what this round has not asked for. */
  void endRound() {
    last = current;
    current = new ConcurrentHashMap<>();
  }
}
