package org.psml.engine.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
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
    int total = 0;
    for (int i = 0; i < count - 1 && total < chunkWeight; i++) {
      total += weight.applyAsInt(i);
    }
    return total < chunkWeight
        ? List.of(work.on(0, count))
        : inParallel(bounds(count, weight, chunkWeight), work);
  }

  /** Works on the items of a list, so many to a chunk. */
  public static <T, R> List<R> each(List<T> items, int chunkSize, Function<T, R> work) {
    List<R> results = new ArrayList<>(items.size());
    map(
            items.size(),
            i -> 1,
            chunkSize,
            (from, to) -> {
              List<R> chunk = new ArrayList<>(to - from);
              items.subList(from, to).forEach(item -> chunk.add(work.apply(item)));
              return chunk;
            })
        .forEach(results::addAll);
    return results;
  }

  /** The results of two jobs. */
  public record Both<A, B>(A first, B second) {}

  /** Does two jobs that do not need each other, side by side if they are large. */
  public static <A, B> Both<A, B> both(boolean areLarge, Supplier<A> first, Supplier<B> second) {
    if (!areLarge) {
      return new Both<>(first.get(), second.get());
    }
    AtomicReference<A> one = new AtomicReference<>();
    AtomicReference<B> other = new AtomicReference<>();
    inParallel(
        new int[] {0, 1, 2},
        (from, to) ->
            from == 0
                ? one.compareAndSet(null, first.get())
                : other.compareAndSet(null, second.get()));
    return new Both<>(Objects.requireNonNull(one.get()), Objects.requireNonNull(other.get()));
  }

  private static int[] bounds(int count, IntUnaryOperator weight, int chunkWeight) {
    IntStream.Builder ends = IntStream.builder().add(0);
    for (int i = 0, sum = 0; i < count; i++) {
      sum += weight.applyAsInt(i);
      if (sum >= chunkWeight || i == count - 1) {
        ends.add(i + 1);
        sum = 0;
      }
    }
    return ends.build().toArray();
  }

  private static <R> List<R> inParallel(int[] bounds, Work<R> work) {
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
