package org.psml.engine.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type as written: a base and the number of bracket pairs.
 *
 * @param arguments the types in angle brackets; null if there are no such brackets
 */
public record TypeName(Name base, @Nullable List<TypeName> arguments, int dimensions) {
  public TypeName(Name base, int dimensions) {
    this(base, null, dimensions);
  }

  /** Whether this is {@code var}, which leaves the type to the initial value. */
  public boolean isVar() {
    return base.text().equals("var") && arguments == null && dimensions == 0;
  }
}
