package org.psml.engine.code.value;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code List}. */
public final class ListValue extends CollectionValue {
  public static final int MAX_ENTRIES = 10_000_000;

  private final List<@Nullable Object> items;

  /** A list that takes over its items, and can be changed only as far as they can. */
  public ListValue(List<@Nullable Object> items, long createdAt) {
    super(createdAt);
    this.items = items;
  }

  public List<@Nullable Object> items() {
    return items;
  }

  @Override
  Stream<@Nullable Object> contents() {
    return items.stream();
  }
}
