package org.psml.engine.base;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares a long loop among the cores. The results come back in order, and the chunks depend on the
 * work alone, so what is made of them is the same on any machine. Little work stays on the caller.
 */
public final class Chunks {
  /** Does the items from one index up to another. It must change nothing that others can see. */
  @FunctionalInterface
  public interface Work<R> {
    R on(int from, int to);
  }

  private Chunks() {}

  /** Works in chunks whose items weigh about so much together. */
  public static <R> List<R> map(int count, IntUnaryOperator weight, int chunkWeight, Work<R> work) {
    IntStream.Builder ends = IntStream.builder().add(0);
    for (int i = 0, sum = 0; i < count; i++) {
      sum += weight.applyAsInt(i);
      if (sum >= chunkWeight || i == count - 1) {
        ends.add(i + 1);
        sum = 0;
      }
    }
    int[] bounds = ends.build().toArray();
    if (bounds.length <= 2) {
      return List.of(work.on(0, count));
    }
    // Chunks are taken one by one, since a few large ones often stand side by side.
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(bounds.length - 1);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable RuntimeException> fault = new AtomicReference<>();
    IntStream.range(0, Math.min(results.length(), Workers.count()))
        .parallel()
        .forEach(
            core -> {
              try {
                for (int i = next.getAndIncrement();
                    i < results.length();
                    i = next.getAndIncrement()) {
                  results.set(i, work.on(bounds[i], bounds[i + 1]));
                }
              } catch (RuntimeException failed) {
                next.set(results.length());
                fault.compareAndSet(null, failed);
              }
            });
    RuntimeException failed = fault.get();
    if (failed != null) {
      throw failed;
    }
    return IntStream.range(0, results.length()).mapToObj(results::get).toList();
  }
}
