package org.psml.engine.routes;

import java.util.Arrays;
import org.psml.engine.base.AnalysisException;

/**
 * For each cell of a grid, the stretches of height that are taken, from the ground up. Stretches
 * with no room to stand between them are one, so a wall of many bricks is a single span.
 */
final class SpanColumns {
  /** In place of a slope: the span ends in an underside, so what is above is inside a solid. */
  static final byte INSIDE = -1;

  static final byte TOO_STEEP = 127;
  static final int NONE = 0;

  private static final int MOST_SPANS = 16_000_000;

  /** A cell's lowest span has the cell's own number, and holds the ground. */
  float[] lows;

  float[] highs;

  /** The span above each; {@link #NONE} for the sky. */
  int[] above;

  /** Of each span's top, in percent. */
  byte[] slopes;

  private final float headroom;
  private final float tie;
  private int count;
  private int free = NONE;

  SpanColumns(Grid grid, Walker walker) {
    count = grid.across() * grid.rows();
    lows = new float[count];
    highs = new float[count];
    above = new int[count];
    slopes = new byte[count];
    tie = (float) (walker.height() * 1e-4);
    headroom = (float) walker.height() - tie;
  }

  void add(int cell, float low, float high, byte slope) {
    int span = cell;
    while (above[span] != NONE && lows[above[span]] <= low) {
      span = above[span];
    }
    if (low - highs[span] < headroom) {
      raise(span, high, slope);
    } else if (above[span] != NONE && lows[above[span]] - high < headroom) {
      span = above[span];
      lows[span] = low;
      raise(span, high, slope);
    } else {
      int added = allocate();
      lows[added] = low;
      highs[added] = high;
      slopes[added] = slope;
      above[added] = above[span];
      above[span] = added;
      return;
    }
    for (int next = above[span];
        next != NONE && lows[next] - highs[span] < headroom;
        next = above[span]) {
      raise(span, highs[next], slopes[next]);
      above[span] = above[next];
      above[next] = free;
      free = next;
    }
  }

  /** Of tops at one height, an underside counts before a floor, and a floor before a side. */
  private void raise(int span, float high, byte slope) {
    if (high > highs[span] + tie || (high >= highs[span] - tie && slope < slopes[span])) {
      slopes[span] = slope;
    }
    highs[span] = Math.max(highs[span], high);
  }

  private int allocate() {
    if (free != NONE) {
      int reused = free;
      free = above[free];
      return reused;
    }
    if (count == MOST_SPANS) {
      throw AnalysisException.tooLarge("the model has too much floor to walk over at once");
    }
    if (count == lows.length) {
      int size = Math.min(MOST_SPANS, count + count / 2 + 16);
      lows = Arrays.copyOf(lows, size);
      highs = Arrays.copyOf(highs, size);
      above = Arrays.copyOf(above, size);
      slopes = Arrays.copyOf(slopes, size);
    }
    return count++;
  }

  boolean isFloor(int span) {
    return slopes[span] != INSIDE && slopes[span] != TOO_STEEP;
  }
}
