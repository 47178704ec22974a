package org.psml.engine.code.value;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code Map}. It keeps the order of insertion, so no result depends on a hash code. */
public final class MapValue extends CollectionValue {
  public static final int MAX_ENTRIES = 2_000_000;

  private final Map<@Nullable Object, MapEntryValue> entries = new LinkedHashMap<>();
  private boolean readOnly;

  public MapValue(long createdAt) {
    super(createdAt);
  }

  /** The entries, each under a form of its key that Java can compare. */
  public Map<@Nullable Object, MapEntryValue> entries() {
    return entries;
  }

  public boolean isReadOnly() {
    return readOnly;
  }

  public void makeReadOnly() {
    readOnly = true;
  }

  @Override
  Stream<@Nullable Object> contents() {
    return entries.values().stream().flatMap(MapEntryValue::contents);
  }
}
