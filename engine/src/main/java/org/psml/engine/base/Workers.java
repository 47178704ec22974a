package org.psml.engine.base;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Threads for work that is shared among the cores. Their stacks are deep, since deriving, indexing
 * and tracing recurse by the depth of the tree. There are as many as are asked for, so a job may
 * wait for another, which in the common pool could stall both. They end when they have been idle
 * for a minute.
 */
public final class Workers {
  /** How far work gives way to other threads. */
  public enum Urgency {
    USUAL("worker", Thread.NORM_PRIORITY),
    /** For a stream of frames, beside which the window must go on answering. */
    YIELDING("worker-yielding", Thread.NORM_PRIORITY - 1),
    BACKGROUND("worker-background", Thread.MIN_PRIORITY);

    private final String threadName;
    private final int priority;

    Urgency(String threadName, int priority) {
      this.threadName = threadName;
      this.priority = priority;
    }
  }

  /** By the priority of their threads, which on Linux cannot be raised once it has been lowered. */
  private static final Map<Integer, ExecutorService> POOLS =
      Arrays.stream(Urgency.values())
          .collect(Collectors.toMap(urgency -> urgency.priority, Workers::poolOf));

  /** Asked once, since in a container Java reads files for the answer. */
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private static final long NANOS_BETWEEN_CHECKS = 5_000_000;

  private Workers() {}

  /** Does some work, and the jobs that it shares out, with an urgency. Waits for it. */
  public static void run(Urgency urgency, Runnable work) {
    await(CompletableFuture.runAsync(work, pool(urgency.priority)));
  }

  @SuppressWarnings("ThreadPriorityCheck") // only the delay depends on it, and no result
  private static ExecutorService poolOf(Urgency urgency) {
    return Executors.newCachedThreadPool(
        work -> {
          Thread thread = DaemonThreads.withStackSize(urgency.threadName, 1L << 29).newThread(work);
          thread.setPriority(urgency.priority);
          return thread;
        });
  }

  private static ExecutorService pool() {
    return pool(Thread.currentThread().getPriority());
  }

  private static ExecutorService pool(int priority) {
    return Objects.requireNonNull(POOLS.getOrDefault(priority, POOLS.get(Thread.NORM_PRIORITY)));
  }

  public static int count() {
    return CORES;
  }

  /** Does some work on a deep stack, and waits for it. */
  public static <T> T call(Supplier<T> work) {
    return await(CompletableFuture.supplyAsync(work, pool()));
  }

  /** Starts some work on a deep stack. */
  public static <T> Future<T> submit(Callable<T> work) {
    return pool().submit(work);
  }

  /** Does the numbered jobs, each by one of the workers, who have a thread each. Waits for all. */
  public static <W> void share(List<W> workers, int jobs, ObjIntConsumer<W> job) {
    AtomicInteger next = new AtomicInteger();
    CompletableFuture<?>[] running = new CompletableFuture<?>[workers.size()];
    for (int i = 0; i < running.length; i++) {
      W worker = workers.get(i);
      Runnable work =
          () -> {
            for (int n = next.getAndIncrement(); n < jobs; n = next.getAndIncrement()) {
              job.accept(worker, n);
            }
          };
      running[i] = CompletableFuture.runAsync(work, pool());
    }
    await(CompletableFuture.allOf(running));
  }

  /** Does something for each item, on all cores. Waits for all. */
  public static <T> void forEach(List<T> items, Consumer<T> action) {
    share(
        Collections.nCopies(count(), action), items.size(), (same, i) -> same.accept(items.get(i)));
  }

  /** Has another thread do some work. Once cancelled, it leaves that to end by itself. */
  static <T> T call(Supplier<T> work, Cancellation cancellation) {
    cancellation.check();
    Thread caller = Thread.currentThread();
    CompletableFuture<T> result = CompletableFuture.supplyAsync(work, pool());
    var unused = result.whenComplete((value, fault) -> LockSupport.unpark(caller));
    while (!result.isDone()) {
      LockSupport.parkNanos(NANOS_BETWEEN_CHECKS);
      cancellation.check();
    }
    return await(result);
  }

  private static <T> T await(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException fault ? fault : wrapped;
    }
  }
}
