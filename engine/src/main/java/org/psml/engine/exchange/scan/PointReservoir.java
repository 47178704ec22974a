package org.psml.engine.exchange.scan;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.psml.engine.geometry.math.Vec3;

/** Keeps a fair sample of any number of points, so that the heap does not limit a scan's size. */
final class PointReservoir {
  /** Far more than a fit needs, and as many as a view can show. */
  static final int MOST = 500_000;

  private final SplittableRandom random = new SplittableRandom(0);
  private double[] kept = new double[3 * 1024];
  private long total;

  /** A point that is not a number, as scanners write for a miss, is passed over. */
  void add(double x, double y, double z) {
    if (!Double.isFinite(x + y + z)) {
      return;
    }
    long place = random.nextLong(++total);
    if (total <= MOST) {
      int last = 3 * (int) (total - 1);
      kept = last == kept.length ? Arrays.copyOf(kept, 2 * last) : kept;
      System.arraycopy(kept, 3 * (int) place, kept, last, 3);
    }
    if (place < MOST) {
      new Vec3(x, y, z).putIn(kept, 3 * (int) place);
    }
  }

  Scan scan() {
    return new Scan(Arrays.copyOf(kept, 3 * (int) Math.min(MOST, total)), total);
  }
}
