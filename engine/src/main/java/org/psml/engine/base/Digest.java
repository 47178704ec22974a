package org.psml.engine.base;

import org.jspecify.annotations.Nullable;

/** A 128-bit summary of some content. Equal digests are taken to mean equal content. */
public record Digest(long high, long low) {
  /** The digest of a text. */
  public static Digest of(String text) {
    return new Hasher().add(text).digest();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Digest that && high == that.high && low == that.low;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(high) + Long.hashCode(low);
  }
}
