package org.psml.engine.geometry.polygon;

import java.util.Arrays;

/** A growing list of directed edges between numbered points. */
public final class EdgeList {
  private int[] ends = new int[16];
  private int used;

  public void add(int from, int to) {
    if (used == ends.length) {
      ends = Arrays.copyOf(ends, 2 * used);
    }
    ends[used++] = from;
    ends[used++] = to;
  }

  /** Adds the edges round a closed loop of points. */
  public void addLoop(int... loop) {
    for (int i = 0; i < loop.length; i++) {
      add(loop[i], loop[(i + 1) % loop.length]);
    }
  }

  /** The start and the end of each edge. */
  public int[] toArray() {
    return Arrays.copyOf(ends, used);
  }

  /** A key for maps of directed edges. The factor spreads the hash codes of neighbouring points. */
  public static long key(int from, int to) {
    return ((long) from << 32 | to) * 0x9E3779B97F4A7C15L;
  }
}
