package org.psml.engine.code.value;

import org.jspecify.annotations.Nullable;

/**
 * Variables side by side: a call's locals, a class's fields, or an array's entries.
 *
 * <p>{@code createdAt} is the serial number of the node at work when they were made. A subtree
 * whose own number is larger did not make them, so what it reads here is an input of it, and what
 * it writes here is an effect outside it.
 */
public class VariableSlots {
  private static final double[] NO_NUMBERS = {};
  private static final @Nullable Object[] NO_VALUES = {};

  public final double[] numbers;
  public final @Nullable Object[] values;
  public final long createdAt;

  public VariableSlots(int numberCount, int valueCount, long createdAt) {
    this.numbers = numberCount == 0 ? NO_NUMBERS : new double[numberCount];
    this.values = valueCount == 0 ? NO_VALUES : new Object[valueCount];
    this.createdAt = createdAt;
  }

  /** Must follow every write, as must a report that {@link #createdAt} was touched. */
  public void changed() {}

  /** The same values in new variables. */
  public VariableSlots copy(long newCreatedAt) {
    VariableSlots copy = new VariableSlots(numbers.length, values.length, newCreatedAt);
    System.arraycopy(numbers, 0, copy.numbers, 0, numbers.length);
    System.arraycopy(values, 0, copy.values, 0, values.length);
    return copy;
  }
}
