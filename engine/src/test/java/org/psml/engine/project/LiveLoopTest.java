package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.psml.engine.base.Cancellation;

@Timeout(60)
class LiveLoopTest {
  private final BlockingQueue<String> started = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> cancelled = new LinkedBlockingQueue<>();
  private final BlockingQueue<Outcome> published = new LinkedBlockingQueue<>();
  private final Semaphore mayFinish = new Semaphore(0);
  private final LiveLoop loop = new LiveLoop(this::run, published::add);

  @AfterEach
  void close() {
    loop.close();
  }

  @Test
  void aRunawayRunGivesWayToTheNextEdit() throws InterruptedException {
    loop.submit(request("slow"));
    started.take();
    loop.submit(request("mended"));
    assertThat(name(published.take().request())).isEqualTo("mended");
    assertThat(cancelled).containsExactly("slow");
  }

  @Test
  void aRunawayRunGivesWayToADragToo() throws InterruptedException {
    loop.follow(request("slow"));
    started.take();
    loop.follow(request("back"));
    assertThat(name(published.take().request())).isEqualTo("back");
  }

  @Test
  void aDragFinishesTheRunningStepAndSkipsToTheNewest() throws InterruptedException {
    loop.follow(request("slow"));
    started.take();
    loop.follow(request("skipped"));
    loop.follow(request("newest"));
    mayFinish.release();
    assertThat(name(published.take().request())).isEqualTo("slow");
    assertThat(name(published.take().request())).isEqualTo("newest");
    assertThat(started).containsExactly("newest");
  }

  @Test
  void stopCancelsTheRunAndTheLoopLivesOn() throws InterruptedException {
    loop.submit(request("slow"));
    started.take();
    loop.stop();
    assertThat(cancelled.take()).isEqualTo("slow");
    loop.submit(request("next"));
    assertThat(name(published.take().request())).isEqualTo("next");
  }

  @Test
  void aFaultInTheEngineBecomesAnErrorAndTheLoopLivesOn() throws InterruptedException {
    loop.submit(request("faulty"));
    assertThat(published.take().diagnostics().get(0).message()).contains("out of order");
    loop.submit(request("next"));
    assertThat(published.take().diagnostics()).isEmpty();
  }

  private Outcome run(Request request, Cancellation cancellation) {
    String name = name(request);
    started.add(name);
    if (name.equals("faulty")) {
      throw new IllegalStateException("out of order");
    }
    while (name.equals("slow") && !mayFinish.tryAcquire()) {
      if (cancellation.isCancelled()) {
        cancelled.add(name);
        cancellation.check();
      }
      java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
    }
    return Outcome.withoutRun(request, List.of(), List.of(), Set.of(), 0);
  }

  private static Request request(String name) {
    return Request.of(Path.of(name));
  }

  private static String name(Request request) {
    return request.main().getFileName().toString();
  }
}
