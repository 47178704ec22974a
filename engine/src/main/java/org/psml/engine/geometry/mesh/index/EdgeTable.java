package org.psml.engine.geometry.mesh.index;

import org.psml.engine.base.Hasher;

/** Numbers the edges between pairs of points, whichever way they run. */
public final class EdgeTable {
  private static final int NEAR_TRIES = 5;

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

  /**
   * Neighbouring edges mostly have neighbouring points, so the first tries go by the low point and
   * stay in the processor's cache. Only a crowded place falls back on a hash.
   */
  private int slot(int a, int b) {
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    int mask = slots.length - 1;
    int slot = (NEAR_TRIES * low) & mask;
    for (int tries = 1;
        slots[slot] > 0 && (low(slots[slot] - 1) != low || high(slots[slot] - 1) != high);
        tries++) {
      slot = (tries == NEAR_TRIES ? (int) Hasher.mix((long) low << 32 | high) : slot + 1) & mask;
    }
    return slot;
  }
}
