package org.psml.engine.geometry.math;

/** Groups of the numbers from 0 up, which can be joined. A group goes by its lowest number. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int count) {
    parents = new int[count];
    for (int i = 0; i < count; i++) {
      parents[i] = i;
    }
  }

  public int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Joins the members that stand at every so many places in a range of an array. */
  public void joinEvery(int step, int[] members, int from, int to) {
    int root = find(members[from]);
    for (int i = from + step; i < to; i += step) {
      int other = find(members[i]);
      parents[Math.max(root, other)] = Math.min(root, other);
      root = Math.min(root, other);
    }
  }

  public void join(int a, int b) {
    int first = find(a);
    int second = find(b);
    parents[Math.max(first, second)] = Math.min(first, second);
  }
}
