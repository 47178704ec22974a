package org.psml.engine.geometry.mesh.index;

import org.psml.engine.base.Hasher;

/** Numbers the edges between pairs of points, whichever way they run. */
public final class EdgeTable {
  private final IntList ends;

  /** Open addressing; each slot holds one more than the number of an edge, or 0. */
  private int[] slots;

  public EdgeTable(int expected) {
    ends = new IntList(2 * expected);
    slots = new int[4 * Integer.highestOneBit(Math.max(4, expected))];
  }

  /** The number of an edge, which is added if it is new. */
  public int add(int a, int b) {
    int slot = slot(a, b);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    ends.add(Math.min(a, b), Math.max(a, b));
    slots[slot] = size();
    if (2 * size() > slots.length) {
      slots = new int[2 * slots.length];
      for (int edge = 0; edge < size(); edge++) {
        slots[slot(low(edge), high(edge))] = edge + 1;
      }
    }
    return size() - 1;
  }

  /** The number of an edge, or -1. */
  public int find(int a, int b) {
    return slots[slot(a, b)] - 1;
  }

  public int size() {
    return ends.size() / 2;
  }

  /** The end with the lower number. */
  public int low(int edge) {
    return ends.get(2 * edge);
  }

  public int high(int edge) {
    return ends.get(2 * edge + 1);
  }

  private int slot(int a, int b) {
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    int mask = slots.length - 1;
    int slot = (int) Hasher.mix((long) low << 32 | high) & mask;
    while (slots[slot] > 0 && (low(slots[slot] - 1) != low || high(slots[slot] - 1) != high)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
