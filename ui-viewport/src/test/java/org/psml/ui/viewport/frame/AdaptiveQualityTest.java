package org.psml.ui.viewport.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class AdaptiveQualityTest {
  private static final long PIXELS = 700_000;

  @Test
  void aLongerWaitEarnsAFinerPictureUpToThatOfAMovingOne() {
    AdaptiveQuality quality = new AdaptiveQuality(18);
    double afterShort = quality.scaleAfter(PIXELS, TimeUnit.MILLISECONDS.toNanos(10));
    double afterLong = quality.scaleAfter(PIXELS, TimeUnit.MILLISECONDS.toNanos(100));
    assertThat(afterLong).isGreaterThan(afterShort);
    assertThat(quality.millisFor((long) (PIXELS * afterLong * afterLong))).isLessThanOrEqualTo(10);
    assertThat(quality.scaleAfter(PIXELS, TimeUnit.SECONDS.toNanos(9)))
        .isEqualTo(quality.scale(PIXELS));
  }
}
