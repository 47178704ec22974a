package org.psml.engine.csg.overlay;

import java.util.Arrays;
import org.psml.engine.geometry.math.PointWelder;

/**
 * The outline and the cuts of one face as a graph in its plane. One serves many faces in turn.
 *
 * <p>Edge e has the halves {@code 2 e} and {@code 2 e + 1}, which run against each other. The edges
 * of the outline come first, and their even halves have the face on the left.
 */
final class FaceGraph {
  private static final int NONE = -1;

  private final PointWelder points;

  /** Open addressing by the overlay's number; each slot holds one more than a vertex, or 0. */
  private int[] slots = new int[0];

  private int mask;
  private int[] numbers = new int[0];
  private double[] xy = new double[0];
  private int[] firstLeaving = new int[0];
  private int[] nextLeaving = new int[0];
  private int[] starts = new int[0];
  private int vertexCount;
  private int halfCount;
  private int outlineHalves;
  private int right;
  private int up;

  FaceGraph(PointWelder points) {
    this.points = points;
  }

  /** Takes a face, and says whether its outline runs along each edge just once. */
  boolean read(OverlayFace face) {
    int halves = 2 * face.edgeCount();
    mask = 4 * Integer.highestOneBit(halves) - 1;
    if (mask >= slots.length) {
      slots = new int[mask + 1];
      int room = slots.length / 2;
      numbers = new int[room];
      xy = new double[2 * room];
      firstLeaving = new int[room];
      nextLeaving = new int[room];
      starts = new int[room];
    }
    Arrays.fill(slots, 0, mask + 1, 0);
    vertexCount = 0;
    halfCount = 0;
    right = face.plane.rightAxis();
    up = face.plane.upAxis();
    for (int i = 0; i < face.outline.length; i += 2) {
      if (!add(face.outline[i], face.outline[i + 1])) {
        return false;
      }
    }
    outlineHalves = halfCount;
    for (int i = 0; i < face.cuts.size(); i += 2) {
      add(face.cuts.get(i), face.cuts.get(i + 1));
    }
    return true;
  }

  /** Adds an edge; false if it is there already. */
  private boolean add(int from, int to) {
    if (from == to) {
      return true;
    }
    int a = vertex(from);
    int b = vertex(to);
    for (int half = firstLeaving[a]; half != NONE; half = nextLeaving[half]) {
      if (starts[half ^ 1] == b) {
        return false;
      }
    }
    addHalf(a);
    addHalf(b);
    return true;
  }

  private void addHalf(int start) {
    starts[halfCount] = start;
    nextLeaving[halfCount] = firstLeaving[start];
    firstLeaving[start] = halfCount++;
  }

  private int vertex(int point) {
    int slot = ((point * 0x9E3779B9) >>> 16) & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if (numbers[slots[slot] - 1] == point) {
        return slots[slot] - 1;
      }
    }
    numbers[vertexCount] = point;
    xy[2 * vertexCount] = points.coordinate(point, right);
    xy[2 * vertexCount + 1] = points.coordinate(point, up);
    firstLeaving[vertexCount] = NONE;
    slots[slot] = ++vertexCount;
    return vertexCount - 1;
  }

  int halfCount() {
    return halfCount;
  }

  /** Whether a half runs along the outline with the face on its right. */
  boolean isOutside(int half) {
    return half < outlineHalves && half % 2 == 1;
  }

  /** Whether a vertex lies on the outline and on no cut. */
  boolean isPlainCorner(int vertex) {
    // The halves that leave a vertex are listed from the last to the first.
    return firstLeaving[vertex] < outlineHalves;
  }

  int start(int half) {
    return starts[half];
  }

  /** The overlay's number for a vertex. */
  int number(int vertex) {
    return numbers[vertex];
  }

  /** Two coordinates for each vertex. */
  double[] coordinates() {
    return xy;
  }

  /** The half that goes on round the region on the left of one; at a dead end, its own twin. */
  int next(int half) {
    int back = half ^ 1;
    int first = firstLeaving[starts[back]];
    int second = nextLeaving[first];
    if (second == NONE || nextLeaving[second] == NONE) {
      return second == NONE || first != back ? first : second;
    }
    double backward = direction(back);
    double least = Double.POSITIVE_INFINITY;
    int next = back;
    for (int other = first; other != NONE; other = nextLeaving[other]) {
      if (other != back) {
        double turn = backward - direction(other);
        double clockwise = turn < 0 ? turn + 4 : turn;
        next = clockwise < least ? other : next;
        least = Math.min(least, clockwise);
      }
    }
    return next;
  }

  /** Grows with a half's angle, by 4 in a full turn. */
  private double direction(int half) {
    double x = xy[2 * starts[half ^ 1]] - xy[2 * starts[half]];
    double y = xy[2 * starts[half ^ 1] + 1] - xy[2 * starts[half] + 1];
    double cosine = x / (Math.abs(x) + Math.abs(y));
    return y < 0 ? 3 + cosine : 1 - cosine;
  }
}
