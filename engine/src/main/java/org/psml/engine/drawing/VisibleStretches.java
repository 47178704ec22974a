package org.psml.engine.drawing;

/** The parts of one line that are left, as shares of its length in rising order. */
final class VisibleStretches {
  private double[] ends = new double[16];
  private double[] spare = new double[16];
  private int size;
  private double shortest;
  private long removals;

  /** Starts on a whole line, of which pieces shorter than some share will not count. */
  void reset(double shortestShare) {
    shortest = shortestShare;
    ends[0] = 0;
    ends[1] = 1;
    size = 2;
  }

  void remove(double low, double high) {
    if (spare.length < size + 2) {
      spare = new double[2 * size];
    }
    int kept = 0;
    for (int i = 0; i < size; i += 2) {
      if (Math.min(low, ends[i + 1]) - ends[i] > shortest) {
        spare[kept++] = ends[i];
        spare[kept++] = Math.min(low, ends[i + 1]);
      }
      if (ends[i + 1] - Math.max(high, ends[i]) > shortest) {
        spare[kept++] = Math.max(high, ends[i]);
        spare[kept++] = ends[i + 1];
      }
    }
    double[] old = ends;
    ends = spare;
    spare = old;
    size = kept;
    removals++;
  }

  /** How often a face has hidden something, on any line. */
  long removals() {
    return removals;
  }

  int count() {
    return size / 2;
  }

  double start(int index) {
    return ends[2 * index];
  }

  double end(int index) {
    return ends[2 * index + 1];
  }
}
