package org.psml.engine.routes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.psml.engine.base.Cancellation;

/**
 * The length of the walk to every floor, by Sethian's fast marching, which unlike a search of the
 * grid's edges is the same in all directions.
 */
final class DistanceField {
  /** What a unit of height adds to the length of an ordinary stair. */
  private static final float CLIMB = 0.3f;

  /** Infinite where no walk leads. */
  final float[] distances;

  private final FloorGraph floors;
  private final BitSet settled = new BitSet();

  /** A binary heap of distances and floors. Positive floats sort as their bits do. */
  private long[] heap = new long[1024];

  private int size;

  DistanceField(FloorGraph floors, IntStream starts, Cancellation cancellation) {
    this.floors = floors;
    distances = new float[floors.cells.length];
    Arrays.fill(distances, Float.POSITIVE_INFINITY);
    starts.forEach(floor -> push(floor, 0));
    while (size > 0) {
      int floor = pop();
      if (!settled.get(floor)) {
        cancellation.check();
        settled.set(floor);
        for (int way = 0; way < 4; way++) {
          int next = floors.links[4 * floor + way];
          if (next != FloorGraph.NONE && !settled.get(next)) {
            update(next, floor, way);
          }
        }
      }
    }
  }

  /** Solves |∇d| = 1 at a floor, from a settled neighbour and the nearer of the two across. */
  private void update(int floor, int from, int way) {
    float cell = (float) floors.grid.cell();
    float a = arrival(floor, from);
    float b =
        Math.min(
            arrival(floor, floors.links[4 * floor + (way ^ 1)]),
            arrival(floor, floors.links[4 * floor + (way ^ 3)]));
    float distance =
        Math.abs(a - b) >= cell
            ? Math.min(a, b) + cell
            : (a + b + (float) Math.sqrt(2 * cell * cell - (a - b) * (a - b))) / 2;
    if (distance < distances[floor]) {
      push(floor, distance);
    }
  }

  private float arrival(int floor, int from) {
    return from == FloorGraph.NONE || !settled.get(from)
        ? Float.POSITIVE_INFINITY
        : distances[from] + CLIMB * Math.abs(floors.levels[floor] - floors.levels[from]);
  }

  boolean reaches(int floor) {
    return distances[floor] < Float.POSITIVE_INFINITY;
  }

  private void push(int floor, float distance) {
    distances[floor] = distance;
    long entry = ((long) Float.floatToRawIntBits(distance) << 32) | floor;
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    int at = size++;
    for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = entry;
  }

  private int pop() {
    int least = (int) heap[0];
    long last = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= last) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return least;
  }
}
