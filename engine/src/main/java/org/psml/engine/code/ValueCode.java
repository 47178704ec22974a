package org.psml.engine.code;

import org.jspecify.annotations.Nullable;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.Shape;
import org.psml.engine.code.value.TextValue;

/**
 * Computes a {@link TextValue}, a {@link Shape}, an {@link ArrayValue}, an attribute's value or
 * null.
 */
@FunctionalInterface
public interface ValueCode {
  @Nullable Object run(Frame frame);
}
