package org.psml.engine.base;

/** A 128-bit summary of some content. Equal digests are taken to mean equal content. */
public record Digest(long high, long low) {
  /** The digest of a text. */
  public static Digest of(String text) {
    return new Hasher().add(text).digest();
  }
}
