package org.psml.engine.base;

import org.jspecify.annotations.Nullable;

/**
 * A place in the code that survives edits elsewhere: the {@code index}th marked place of a unit (a
 * symbol's rules, a method, or a class's fields). Cached results hold sites in place of spans, and
 * the current program turns them into spans.
 */
public record CodeSite(String unit, int index) {

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CodeSite that && unit.equals(that.unit) && index == that.index;
  }

  @Override
  public int hashCode() {
    return 31 * unit.hashCode() + index;
  }
}
