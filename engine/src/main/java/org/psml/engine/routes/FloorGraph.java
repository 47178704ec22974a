package org.psml.engine.routes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * The floors of all cells, each joined to those beside it that a walker can step to. A floor is
 * clear if the walker's whole width fits on such floors round it.
 */
final class FloorGraph {
  static final int NONE = -1;

  /** The four ways, +x, +z, −x and −z. Opposite ways differ by 2. */
  static final int[] STEP_X = {1, 0, -1, 0};

  static final int[] STEP_Z = {0, 1, 0, -1};

  final Grid grid;

  /** For each cell its first floor, and at the end their number. */
  final int[] firstFloor;

  final int[] cells;
  final float[] levels;

  /** Four for each floor. Only clear floors are joined in the end. */
  final int[] links;

  private final BitSet narrow = new BitSet();

  FloorGraph(Grid grid, SpanColumns columns, Walker walker, Cancellation cancellation) {
    this.grid = grid;
    firstFloor = new int[grid.across() * grid.rows() + 1];
    IntList spans = new IntList();
    for (int cell = 0; cell + 1 < firstFloor.length; cell++) {
      int span = cell;
      do {
        if (columns.isFloor(span)) {
          spans.add(span);
        }
        span = columns.above[span];
      } while (span != SpanColumns.NONE);
      firstFloor[cell + 1] = spans.size();
    }
    cells = new int[spans.size()];
    levels = new float[cells.length];
    for (int cell = 0; cell + 1 < firstFloor.length; cell++) {
      for (int floor = firstFloor[cell]; floor < firstFloor[cell + 1]; floor++) {
        cells[floor] = cell;
        levels[floor] = columns.highs[spans.get(floor)];
      }
    }
    links = new int[4 * cells.length];
    Arrays.fill(links, NONE);
    for (int floor = 0; floor < cells.length; floor++) {
      cancellation.check();
      link(floor, columns, spans, walker);
    }
    erode(walker, columns, spans, cancellation);
  }

  private void link(int floor, SpanColumns columns, IntList spans, Walker walker) {
    for (int way = 0; way < 2; way++) {
      int next = cells[floor] + (way == 0 ? 1 : grid.across());
      if (leavesGrid(floor, way)) {
        continue;
      }
      for (int other = firstFloor[next]; other < firstFloor[next + 1]; other++) {
        int own = spans.get(floor);
        int theirs = spans.get(other);
        double rise = Math.abs(levels[other] - levels[floor]);
        double room =
            Math.min(ceiling(columns, own), ceiling(columns, theirs))
                - Math.max(levels[floor], levels[other]);
        if (rise <= climb(walker, Math.max(columns.slopes[own], columns.slopes[theirs]))
            && room >= 0.9999 * walker.height()) {
          links[4 * floor + way] = other;
          links[4 * other + way + 2] = floor;
        }
      }
    }
  }

  /** A step, and what a ramp of this slope rises in two cells. */
  private double climb(Walker walker, int slope) {
    return walker.step() + grid.cell() * slope / 50 + 1e-4 * walker.height();
  }

  private static float ceiling(SpanColumns columns, int span) {
    int above = columns.above[span];
    return above == SpanColumns.NONE ? Float.POSITIVE_INFINITY : columns.lows[above];
  }

  boolean leavesGrid(int floor, int way) {
    int x = cells[floor] % grid.across() + STEP_X[way];
    int z = cells[floor] / grid.across() + STEP_Z[way];
    return x < 0 || x >= grid.across() || z < 0 || z >= grid.rows();
  }

  /** Spreads from each wall and drop the offset to it, for as far as a walker reaches. */
  private void erode(Walker walker, SpanColumns columns, IntList spans, Cancellation cancellation) {
    byte[] offsets = new byte[2 * cells.length];
    IntList waiting = new IntList();
    for (int floor = 0; floor < cells.length; floor++) {
      for (int way = 0; way < 4; way++) {
        int next = links[4 * floor + way];
        int behind = links[4 * floor + (way ^ 2)];
        // A ledge of one cell between two steps is no tread, or a battered wall would be a stair.
        boolean blocked =
            next == NONE
                ? !leavesGrid(floor, way)
                : behind != NONE
                    && levels[next] - levels[behind]
                        > 1.001 * climb(walker, columns.slopes[spans.get(floor)]) + grid.cell();
        if (blocked) {
          offer(floor, STEP_X[way], STEP_Z[way], offsets, waiting);
        }
      }
    }
    for (int i = 0; i < waiting.size(); i++) {
      cancellation.check();
      int floor = waiting.get(i);
      for (int way = 0; way < 4; way++) {
        int next = links[4 * floor + way];
        if (next != NONE) {
          offer(
              next,
              offsets[2 * floor] - STEP_X[way],
              offsets[2 * floor + 1] - STEP_Z[way],
              offsets,
              waiting);
        }
      }
    }
    for (int floor = narrow.nextSetBit(0); floor >= 0; floor = narrow.nextSetBit(floor + 1)) {
      for (int way = 0; way < 4; way++) {
        int next = links[4 * floor + way];
        if (next != NONE) {
          links[4 * next + (way ^ 2)] = NONE;
          links[4 * floor + way] = NONE;
        }
      }
    }
  }

  private void offer(int floor, int x, int z, byte[] offsets, IntList waiting) {
    int squared = x * x + z * z;
    int known =
        offsets[2 * floor] * offsets[2 * floor] + offsets[2 * floor + 1] * offsets[2 * floor + 1];
    if (squared <= grid.reach() * (grid.reach() + 1) && (!narrow.get(floor) || squared < known)) {
      narrow.set(floor);
      offsets[2 * floor] = (byte) x;
      offsets[2 * floor + 1] = (byte) z;
      waiting.add(floor);
    }
  }

  boolean isClear(int floor) {
    return !narrow.get(floor);
  }

  Vec3 point(int floor) {
    return grid.middle(cells[floor], levels[floor]);
  }

  /** The floor nearest to a point, of those within a box that pass a test; else {@link #NONE}. */
  int nearest(Vec3 point, Bounds within, IntPredicate test) {
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int row = grid.row(within.minZ()); row <= grid.row(within.maxZ()); row++) {
      int end = firstFloor[row * grid.across() + grid.column(within.maxX()) + 1];
      for (int floor = firstFloor[row * grid.across() + grid.column(within.minX())];
          floor < end;
          floor++) {
        double y = grid.origin().y() + levels[floor];
        if (y >= within.minY() && y <= within.maxY() && isClear(floor)) {
          double distance = point(floor).minus(point).length();
          if (distance < least && test.test(floor)) {
            least = distance;
            best = floor;
          }
        }
      }
    }
    return best;
  }
}
