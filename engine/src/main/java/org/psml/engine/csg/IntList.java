package org.psml.engine.csg;

import java.util.Arrays;

/** A growing list of ints, without boxing. */
final class IntList {
  private static final int[] NONE = {};

  private int[] values;
  private int size;

  IntList() {
    values = NONE;
  }

  IntList(int expected) {
    values = new int[expected];
  }

  void add(int value) {
    if (size == values.length) {
      grow();
    }
    values[size++] = value;
  }

  private void grow() {
    values = Arrays.copyOf(values, Math.max(16, 2 * size));
  }

  void add(int first, int second) {
    add(first);
    add(second);
  }

  void add(int first, int second, int third) {
    add(first, second);
    add(third);
  }

  void insert(int index, int value) {
    add(value);
    System.arraycopy(values, index, values, index + 1, size - 1 - index);
    values[index] = value;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  int pop() {
    return values[--size];
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  void sort() {
    Arrays.sort(values, 0, size);
  }

  /** Sorts the list and drops repeated values. */
  void sortDistinct() {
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
  int placeOf(int value) {
    return Arrays.binarySearch(values, 0, size, value);
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
