package org.psml.engine.statics.solver;

import java.util.Arrays;
import org.psml.engine.base.Cancellation;

/**
 * A sparse symmetric matrix of 6 by 6 blocks, and its Cholesky factor in the same place.
 *
 * <p>It is our own because the matrix becomes singular as the method nears a mechanism. A general
 * library stops at the first bad pivot, where an interior-point method must drop it and go on.
 */
final class BlockCholesky {
  static final int SIDE = 6;
  static final int BLOCK = SIDE * SIDE;

  /** About a second for each factorisation. */
  private static final double MOST_WORK = 3e7;

  /** A pivot that has shrunk to this share of its entry is rounding alone. */
  private static final double LOST = 1e-15;

  /** The blocks of the lower triangle, column by column, each row by row. */
  final double[] values;

  private final int[] places;
  private final int[] starts;
  private final int[] rows;
  private final Cancellation cancellation;

  /** A matrix with a block for each body, and for each of its neighbours, which are rising. */
  BlockCholesky(int[][] neighbours, Cancellation cancellation) {
    this.cancellation = cancellation;
    MinimumDegree order = new MinimumDegree(neighbours, MOST_WORK, cancellation);
    places = order.places;
    starts = new int[places.length + 1];
    for (int j = 0; j < places.length; j++) {
      starts[j + 1] = starts[j] + 1 + order.columns[j].length;
    }
    rows = new int[starts[places.length]];
    for (int j = 0; j < places.length; j++) {
      rows[starts[j]] = j;
      System.arraycopy(order.columns[j], 0, rows, starts[j] + 1, order.columns[j].length);
    }
    values = new double[BLOCK * rows.length];
  }

  /** Where the block of two bodies begins in {@link #values}; negative if its mirror is kept. */
  int offset(int row, int column) {
    int j = places[column];
    return places[row] < j
        ? -1
        : BLOCK * Arrays.binarySearch(rows, starts[j], starts[j + 1], places[row]);
  }

  /** Left-looking: each column takes its updates from the earlier ones that have its row. */
  void factorise() {
    int count = places.length;
    int[] blockOfRow = new int[count];
    int[] firstWaiting = new int[count];
    int[] nextWaiting = new int[count];
    int[] reached = Arrays.copyOf(starts, count);
    Arrays.fill(firstWaiting, -1);
    double[] factor = new double[BLOCK];
    double[] entries = new double[SIDE];
    for (int j = 0; j < count; j++) {
      cancellation.check();
      for (int p = starts[j]; p < starts[j + 1]; p++) {
        blockOfRow[rows[p]] = BLOCK * p;
      }
      for (int c = 0; c < SIDE; c++) {
        entries[c] = values[BLOCK * starts[j] + (SIDE + 1) * c];
      }
      for (int k = firstWaiting[j]; k >= 0; ) {
        System.arraycopy(values, BLOCK * reached[k], factor, 0, BLOCK);
        for (int p = reached[k]; p < starts[k + 1]; p++) {
          subtractProduct(values, blockOfRow[rows[p]], BLOCK * p, factor);
        }
        int next = nextWaiting[k];
        advance(k, reached, firstWaiting, nextWaiting);
        k = next;
      }
      finish(j, entries);
      advance(j, reached, firstWaiting, nextWaiting);
    }
  }

  private void advance(int column, int[] reached, int[] firstWaiting, int[] nextWaiting) {
    if (++reached[column] < starts[column + 1]) {
      int row = rows[reached[column]];
      nextWaiting[column] = firstWaiting[row];
      firstWaiting[row] = column;
    }
  }

  /** Takes a block times another's transpose from a target. Nearly all the time is spent here. */
  private static void subtractProduct(double[] v, int target, int left, double[] b) {
    for (int r = 0; r < BLOCK; r += SIDE) {
      double a0 = v[left + r];
      double a1 = v[left + r + 1];
      double a2 = v[left + r + 2];
      double a3 = v[left + r + 3];
      double a4 = v[left + r + 4];
      double a5 = v[left + r + 5];
      int t = target + r;
      v[t] -= a0 * b[0] + a1 * b[1] + a2 * b[2] + a3 * b[3] + a4 * b[4] + a5 * b[5];
      v[t + 1] -= a0 * b[6] + a1 * b[7] + a2 * b[8] + a3 * b[9] + a4 * b[10] + a5 * b[11];
      v[t + 2] -= a0 * b[12] + a1 * b[13] + a2 * b[14] + a3 * b[15] + a4 * b[16] + a5 * b[17];
      v[t + 3] -= a0 * b[18] + a1 * b[19] + a2 * b[20] + a3 * b[21] + a4 * b[22] + a5 * b[23];
      v[t + 4] -= a0 * b[24] + a1 * b[25] + a2 * b[26] + a3 * b[27] + a4 * b[28] + a5 * b[29];
      v[t + 5] -= a0 * b[30] + a1 * b[31] + a2 * b[32] + a3 * b[33] + a4 * b[34] + a5 * b[35];
    }
  }

  /** Factorises a column whose updates are done. Its diagonal keeps the pivots' inverses. */
  private void finish(int column, double[] entries) {
    int top = BLOCK * starts[column];
    for (int r = 0; r < SIDE; r++) {
      int row = top + SIDE * r;
      substitute(top, values, row, r);
      double pivot = values[row + r];
      for (int k = 0; k < r; k++) {
        pivot -= values[row + k] * values[row + k];
      }
      values[row + r] = pivot > LOST * entries[r] ? 1 / Math.sqrt(pivot) : 0;
    }
    for (int row = top + BLOCK; row < BLOCK * starts[column + 1]; row += SIDE) {
      substitute(top, values, row, SIDE);
    }
  }

  /** Forward substitution with a diagonal block, on some entries of a vector. */
  private void substitute(int diagonal, double[] vector, int at, int count) {
    for (int c = 0; c < count; c++) {
      double sum = vector[at + c];
      for (int k = 0; k < c; k++) {
        sum -= vector[at + k] * values[diagonal + SIDE * c + k];
      }
      vector[at + c] = sum * values[diagonal + SIDE * c + c];
    }
  }

  /** The solution for a right side of six numbers for each body. */
  double[] solve(double[] rightSide) {
    double[] x = new double[rightSide.length];
    for (int body = 0; body < places.length; body++) {
      System.arraycopy(rightSide, SIDE * body, x, SIDE * places[body], SIDE);
    }
    for (int j = 0; j < places.length; j++) {
      forward(j, x);
    }
    for (int j = places.length - 1; j >= 0; j--) {
      backward(j, x);
    }
    double[] solution = new double[x.length];
    for (int body = 0; body < places.length; body++) {
      System.arraycopy(x, SIDE * places[body], solution, SIDE * body, SIDE);
    }
    return solution;
  }

  private void forward(int column, double[] x) {
    int own = SIDE * column;
    substitute(BLOCK * starts[column], x, own, SIDE);
    for (int p = starts[column] + 1; p < starts[column + 1]; p++) {
      for (int r = 0; r < SIDE; r++) {
        double sum = 0;
        for (int c = 0; c < SIDE; c++) {
          sum += values[BLOCK * p + SIDE * r + c] * x[own + c];
        }
        x[SIDE * rows[p] + r] -= sum;
      }
    }
  }

  private void backward(int column, double[] x) {
    int own = SIDE * column;
    for (int p = starts[column] + 1; p < starts[column + 1]; p++) {
      for (int c = 0; c < SIDE; c++) {
        double sum = 0;
        for (int r = 0; r < SIDE; r++) {
          sum += values[BLOCK * p + SIDE * r + c] * x[SIDE * rows[p] + r];
        }
        x[own + c] -= sum;
      }
    }
    int top = BLOCK * starts[column];
    for (int c = SIDE - 1; c >= 0; c--) {
      for (int r = c + 1; r < SIDE; r++) {
        x[own + c] -= values[top + SIDE * r + c] * x[own + r];
      }
      x[own + c] *= values[top + SIDE * c + c];
    }
  }
}
