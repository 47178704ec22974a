package org.psml.engine.geometry.mesh.index;

import java.util.Arrays;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.LargeArrays;

/** A growing list of ints, without boxing. */
public final class IntList {
  private static final int[] NONE = {};

  private static final Cancellation NEVER = new Cancellation();

  private final Cancellation cancellation;
  private int[] values;
  private int size;

  public IntList() {
    cancellation = NEVER;
    values = NONE;
  }

  public IntList(int expected) {
    this(expected, NEVER);
  }

  /** A list that may grow huge, and looks for cancellation when it does. */
  public IntList(int expected, Cancellation cancellation) {
    this.cancellation = cancellation;
    values = LargeArrays.ints(expected, cancellation);
  }

  public void add(int value) {
    if (size == values.length) {
      grow();
    }
    values[size++] = value;
  }

  private void grow() {
    values = LargeArrays.copyOf(values, Math.max(8, 2 * size), cancellation);
  }

  public void add(int first, int second) {
    add(first);
    add(second);
  }

  public void add(int first, int second, int third) {
    add(first, second);
    add(third);
  }

  public void addAll(int[] more) {
    for (int value : more) {
      add(value);
    }
  }

  public void insert(int index, int value) {
    add(value);
    System.arraycopy(values, index, values, index + 1, size - 1 - index);
    values[index] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int pop() {
    return values[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void sort() {
    if (size == 2 && values[0] < values[1]) {
      return;
    }
    Arrays.sort(values, 0, size);
  }

  /** Sorts the list and drops repeated values. */
  public void sortDistinct() {
    sort();
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (kept == 0 || values[kept - 1] != values[i]) {
        values[kept++] = values[i];
      }
    }
    size = kept;
  }

  /** The place of a value in a sorted list; negative if it is not there. */
  public int placeOf(int value) {
    return Arrays.binarySearch(values, 0, size, value);
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
