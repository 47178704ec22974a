package org.psml.engine.code;

import org.jspecify.annotations.Nullable;

/**
 * Variables side by side: a call's locals, a class's fields, or an array's entries.
 *
 * <p>{@code born} is the serial number of the node at work when they were made. A subtree whose own
 * number is larger did not make them, so what it reads here is an input of it, and what it writes
 * here is an effect outside it.
 */
public class Slots {
  private static final double[] NO_NUMBERS = {};
  private static final @Nullable Object[] NO_VALUES = {};

  public final double[] numbers;
  public final @Nullable Object[] values;
  public final long born;

  public Slots(int numberCount, int valueCount, long born) {
    this.numbers = numberCount == 0 ? NO_NUMBERS : new double[numberCount];
    this.values = valueCount == 0 ? NO_VALUES : new Object[valueCount];
    this.born = born;
  }

  /** Must follow every write to variables that other code may have seen. */
  public void changed(Machine machine) {
    machine.touched(born);
  }

  /** The same values in new variables. */
  public Slots copy(long newBorn) {
    Slots copy = new Slots(numbers.length, values.length, newBorn);
    System.arraycopy(numbers, 0, copy.numbers, 0, numbers.length);
    System.arraycopy(values, 0, copy.values, 0, values.length);
    return copy;
  }
}
