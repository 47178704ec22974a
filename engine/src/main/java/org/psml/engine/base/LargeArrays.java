package org.psml.engine.base;

import java.util.Arrays;

/**
 * Makes arrays that may be huge, for work that must stop soon when it is cancelled.
 *
 * <p>The system can take milliseconds for each megabyte of memory that it hands over for the first
 * time, and Java cannot cut that short. So another thread makes a huge array, and is left to finish
 * alone after a cancellation.
 */
public final class LargeArrays {
  private static final int MOST_SMALL_BYTES = 4 << 20;

  private LargeArrays() {}

  public static int[] ints(int length, Cancellation cancellation) {
    return length <= MOST_SMALL_BYTES / Integer.BYTES
        ? new int[length]
        : Workers.call(() -> new int[length], cancellation);
  }

  public static long[] longs(int length, Cancellation cancellation) {
    return length <= MOST_SMALL_BYTES / Long.BYTES
        ? new long[length]
        : Workers.call(() -> new long[length], cancellation);
  }

  public static float[] floats(int length, Cancellation cancellation) {
    return length <= MOST_SMALL_BYTES / Float.BYTES
        ? new float[length]
        : Workers.call(() -> new float[length], cancellation);
  }

  public static double[] doubles(int length, Cancellation cancellation) {
    return length <= MOST_SMALL_BYTES / Double.BYTES
        ? new double[length]
        : Workers.call(() -> new double[length], cancellation);
  }

  public static int[] copyOf(int[] values, int length, Cancellation cancellation) {
    return length <= MOST_SMALL_BYTES / Integer.BYTES
        ? Arrays.copyOf(values, length)
        : Workers.call(() -> Arrays.copyOf(values, length), cancellation);
  }

  public static float[] copyOf(float[] values, int length, Cancellation cancellation) {
    return length <= MOST_SMALL_BYTES / Float.BYTES
        ? Arrays.copyOf(values, length)
        : Workers.call(() -> Arrays.copyOf(values, length), cancellation);
  }

  public static double[] copyOf(double[] values, int length, Cancellation cancellation) {
    return length <= MOST_SMALL_BYTES / Double.BYTES
        ? Arrays.copyOf(values, length)
        : Workers.call(() -> Arrays.copyOf(values, length), cancellation);
  }
}
