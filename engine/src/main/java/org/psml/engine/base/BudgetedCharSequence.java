package org.psml.engine.base;

import java.util.function.Supplier;

/** A text that can be looked at only so often, which ends a regular expression's runaway search. */
public final class BudgetedCharSequence implements CharSequence {
  private final String text;
  private final Supplier<? extends RuntimeException> exhausted;
  private long readsLeft;

  /** A text that throws what {@code exhausted} gives once it has been looked at too often. */
  public BudgetedCharSequence(
      String text, long reads, Supplier<? extends RuntimeException> exhausted) {
    this.text = text;
    this.readsLeft = reads;
    this.exhausted = exhausted;
  }

  @Override
  public char charAt(int index) {
    countRead();
    return text.charAt(index);
  }

  private void countRead() {
    if (--readsLeft < 0) {
      throw exhausted.get();
    }
  }

  @Override
  public int length() {
    countRead();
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
