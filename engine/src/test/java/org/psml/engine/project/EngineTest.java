package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Workers;

class EngineTest {
  private static Request request() {
    try (Sandbox sandbox = new Sandbox()) {
      String rules = "rules { start :: I(box, {1, 1, 1}) {terminal}; }";
      return sandbox.put("M.psm", Sandbox.model(Sandbox.main(rules))).request();
    }
  }

  @Test
  void requestsFromSeveralThreadsTakeTurns() {
    AtomicInteger inside = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    try (Engine engine = new Engine()) {
      Workers.share(
          IntStream.range(0, 4).boxed().toList(),
          12,
          (thread, job) -> {
            Outcome outcome =
                engine.run(
                    request(),
                    new Cancellation(),
                    file -> {
                      most.accumulateAndGet(inside.incrementAndGet(), Math::max);
                      LockSupport.parkNanos(5_000_000);
                      inside.decrementAndGet();
                    });
            assertThat(outcome.model()).isNotNull();
          });
    }
    assertThat(most).hasValue(1);
  }

  @Test
  void aClosedEngineTakesNoRequest() {
    Engine engine = new Engine();
    engine.close();
    assertThatIllegalStateException().isThrownBy(() -> engine.run(request(), new Cancellation()));
  }
}
