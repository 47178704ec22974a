package org.psml.engine.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
  private final Cancellation cancellation = new Cancellation();

  @Test
  void aCancelledCallerDoesNotWaitForWorkThatCannotStop() {
    Semaphore mayEnd = new Semaphore(0);
    assertThatThrownBy(
            () ->
                Workers.call(
                    () -> {
                      cancellation.cancel();
                      mayEnd.acquireUninterruptibly();
                      return 1;
                    },
                    cancellation))
        .isInstanceOf(CancellationException.class);
    mayEnd.release();
  }

  @Test
  void aHugeArrayComesWholeOrFailsOnTheCallersThread() {
    assertThat(LargeArrays.copyOf(new int[] {7}, 2_000_000, cancellation))
        .hasSize(2_000_000)
        .startsWith(7, 0);
    assertThatThrownBy(() -> LargeArrays.doubles(Integer.MAX_VALUE, cancellation))
        .isInstanceOf(OutOfMemoryError.class);
  }
}
