package org.psml.engine.base;

import java.nio.ByteBuffer;

/**
 * Folds values into a {@link Digest}, in order. The result is the same on every run and machine.
 *
 * <p>Caches keep digests in place of the values they depend on, which costs them 16 bytes whatever
 * the value. The hash is not cryptographic: it guards against accident, not against design.
 */
public final class Hasher {
  private long high = 0x243F6A8885A308D3L;
  private long low = 0x13198A2E03707344L;

  /** Scrambles a number so that each bit of it affects every bit of the result; one to one. */
  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  public Hasher add(long value) {
    long mixed = mix(low + value + 0x9E3779B97F4A7C15L);
    low = mix(high ^ Long.rotateLeft(value, 29)) + mixed;
    high = mixed;
    return this;
  }

  public Hasher add(double value) {
    return add(Double.doubleToLongBits(value));
  }

  public Hasher add(boolean value) {
    return add(value ? 1L : 0L);
  }

  public Hasher add(Digest digest) {
    return add(digest.high()).add(digest.low());
  }

  public Hasher add(String text) {
    return add(text, 0, text.length());
  }

  /** Adds a substring. */
  public Hasher add(String text, int start, int end) {
    add((long) (end - start));
    long word = 0;
    for (int i = 0; i < end - start; i++) {
      word = (word << 16) | text.charAt(start + i);
      if (i % 4 == 3) {
        add(word);
      }
    }
    return add(word);
  }

  /** For a long text, this is several times quicker than adding its characters. */
  public Hasher add(byte[] bytes) {
    ByteBuffer words = ByteBuffer.wrap(bytes);
    add((long) bytes.length);
    while (words.remaining() >= Long.BYTES) {
      add(words.getLong());
    }
    while (words.hasRemaining()) {
      add((long) words.get());
    }
    return this;
  }

  public Digest digest() {
    return new Digest(high, low);
  }
}
