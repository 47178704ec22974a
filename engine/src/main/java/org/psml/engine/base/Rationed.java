package org.psml.engine.base;

import java.util.function.Supplier;

/** A text that can be looked at only so often, which ends a regular expression's runaway search. */
public final class Rationed implements CharSequence {
  private final String text;
  private final Supplier<? extends RuntimeException> exhausted;
  private long looksLeft;

  /** A text that throws what {@code exhausted} gives once it has been looked at too often. */
  public Rationed(String text, long looks, Supplier<? extends RuntimeException> exhausted) {
    this.text = text;
    this.looksLeft = looks;
    this.exhausted = exhausted;
  }

  @Override
  public char charAt(int index) {
    look();
    return text.charAt(index);
  }

  private void look() {
    if (--looksLeft < 0) {
      throw exhausted.get();
    }
  }

  @Override
  public int length() {
    look();
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.subSequence(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
