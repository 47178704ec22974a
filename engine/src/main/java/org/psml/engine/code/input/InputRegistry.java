package org.psml.engine.code.input;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** Hands out one {@link Input} for each question, from one version of a program to the next. */
public final class InputRegistry {
  private final Map<Input.Kind, Map<String, Input>> known = new EnumMap<>(Input.Kind.class);
  private int count;

  public Input of(Input.Kind kind, String name) {
    return known
        .computeIfAbsent(kind, unused -> new HashMap<>())
        .computeIfAbsent(name, unused -> new Input(count++, kind, name));
  }
}
