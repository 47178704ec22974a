package org.psml.engine.derive.context;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.psml.engine.model.Origin;

/** The rules and methods in progress, from which an endless recursion is named. */
final class CallStack {
  private static final int MOST_NAMED = 12;

  private Origin[] origins = new Origin[64];
  private int size;

  int size() {
    return size;
  }

  void push(Origin origin) {
    if (size == origins.length) {
      origins = Arrays.copyOf(origins, 2 * size);
    }
    origins[size++] = origin;
  }

  void pop() {
    size--;
  }

  /** The innermost cycle, as "a → b → a" from where it was entered; null if there is none. */
  @Nullable String cycle() {
    Map<Origin, Integer> seen = new HashMap<>();
    for (int at = size - 1; at >= 0; at--) {
      Integer later = seen.put(origins[at], at);
      if (later != null) {
        return describe(at, later - at);
      }
    }
    return null;
  }

  private String describe(int at, int length) {
    int start = at;
    while (start > 0 && origins[start - 1].equals(origins[start - 1 + length])) {
      start--;
    }
    String names =
        Arrays.stream(origins, start, start + Math.min(length, MOST_NAMED))
            .map(Origin::name)
            .collect(Collectors.joining(" → "));
    return names + (length > MOST_NAMED ? " → … → " : " → ") + origins[start].name();
  }
}
