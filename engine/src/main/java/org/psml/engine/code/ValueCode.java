package org.psml.engine.code;

import org.jspecify.annotations.Nullable;

/**
 * Computes a {@link Text}, a {@link Shape}, an {@link ArrayValue}, an attribute's value or null.
 */
@FunctionalInterface
public interface ValueCode {
  @Nullable Object run(Frame frame);
}
