package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.context.WorkReport;
import org.psml.engine.model.Model;

@Timeout(60)
class LiveLoopTest {
  private final BlockingQueue<String> started = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> cancelled = new LinkedBlockingQueue<>();
  private final BlockingQueue<Outcome> published = new LinkedBlockingQueue<>();
  private final Semaphore mayFinish = new Semaphore(0);
  private final LiveLoop loop = new LiveLoop(this::run, this::preview, published::add);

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

  @Test
  void aPreviewIsFollowedByItsFinalRun() throws InterruptedException {
    loop.follow(request("moved"));
    Outcome preview = published.take();
    Outcome last = published.take();
    assertThat(preview.isPreview()).isTrue();
    assertThat(last.isPreview()).isFalse();
    assertThat(last.request()).isSameAs(preview.request());
  }

  @Test
  void theFinalRunGivesWayToTheNextStepOfADrag() throws InterruptedException {
    loop.follow(request("moved slow"));
    started.take();
    loop.follow(request("next"));
    assertThat(cancelled.take()).isEqualTo("moved slow");
    assertThat(published.take().isPreview()).isTrue();
    assertThat(name(published.take().request())).isEqualTo("next");
  }

  @Test
  void aPreviewThatFailsIsNotShown() throws InterruptedException {
    loop.submit(request("moved amiss"));
    assertThat(published.take().isPreview()).isFalse();
  }

  private Outcome preview(Request request, Cancellation cancellation) {
    if (!name(request).startsWith("moved")) {
      return run(request, cancellation);
    }
    Model model =
        name(request).endsWith("amiss")
            ? null
            : Sandbox.ofRules("a :: I(box, {1, 1, 1}) {terminal};").model();
    return new Outcome(
        request,
        model,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Set.of(),
        WorkReport.NONE,
        0,
        true,
        site -> Optional.empty());
  }

  private Outcome run(Request request, Cancellation cancellation) {
    String name = name(request);
    started.add(name);
    if (name.equals("faulty")) {
      throw new IllegalStateException("out of order");
    }
    while (name.endsWith("slow") && !mayFinish.tryAcquire()) {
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
