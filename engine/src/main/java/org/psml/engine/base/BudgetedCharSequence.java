package org.psml.engine.base;

import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** A text that can be looked at only so often, which ends a regular expression's runaway search. */
public final class BudgetedCharSequence implements CharSequence {
  private final String text;
  private final LongConsumer charge;
  private long reads;

  /** A text that tells {@code charge} of each look, with the number of looks so far. */
  public BudgetedCharSequence(String text, LongConsumer charge) {
    this.text = text;
    this.charge = charge;
  }

  /** A text that throws what {@code exhausted} gives once it has been looked at too often. */
  public BudgetedCharSequence(
      String text, long mostReads, Supplier<? extends RuntimeException> exhausted) {
    this(
        text,
        reads -> {
          if (reads > mostReads) {
            throw exhausted.get();
          }
        });
  }

  @Override
  public char charAt(int index) {
    countRead();
    return text.charAt(index);
  }

  private void countRead() {
    charge.accept(++reads);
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
