package org.psml.engine.code.value;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code Map.Entry}. Setting its value changes its map. */
public final class MapEntryValue extends CollectionValue {
  private final MapValue map;
  private final @Nullable Object key;
  private @Nullable Object value;

  public MapEntryValue(MapValue map, @Nullable Object key, @Nullable Object value) {
    super(map.createdAt);
    this.map = map;
    this.key = key;
    this.value = value;
  }

  public MapValue map() {
    return map;
  }

  public @Nullable Object key() {
    return key;
  }

  public @Nullable Object value() {
    return value;
  }

  /** Returns the old value. */
  public @Nullable Object setValue(@Nullable Object newValue) {
    Object old = value;
    value = newValue;
    changed();
    return old;
  }

  @Override
  Stream<@Nullable Object> contents() {
    return Stream.of(key, value);
  }
}
