package org.psml.ui.viewport.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class MotionRendererChoiceTest {
  private final MotionRendererChoice choice = new MotionRendererChoice();

  @Test
  void theCardIsTriedOnlyWhereTheTracerIsSlow() {
    assertThat(choice.prefersCard(MotionRenderer.AUTOMATIC, 15, 1000)).isFalse();
    assertThat(choice.prefersCard(MotionRenderer.AUTOMATIC, 90, 1000)).isTrue();
  }

  @Test
  void aSlowFirstFrameDoesNotCountAgainstTheCard() {
    DoubleStream.of(400, 16, 17, 16, 17).forEach(millis -> choice.cardTook(millis, 90, 1000));
    assertThat(choice.prefersCard(MotionRenderer.AUTOMATIC, 90, 1000)).isTrue();
  }

  @Test
  void aSlowCardIsLeftToMuchSmallerModelsUnlessTheUserInsists() {
    DoubleStream.of(60, 70, 60, 65, 60).forEach(millis -> choice.cardTook(millis, 90, 1000));
    assertThat(choice.prefersCard(MotionRenderer.AUTOMATIC, 90, 900)).isFalse();
    assertThat(choice.prefersCard(MotionRenderer.AUTOMATIC, 90, 100)).isTrue();
    assertThat(choice.prefersCard(MotionRenderer.GRAPHICS_CARD, 5, 1000)).isTrue();
    assertThat(choice.prefersCard(MotionRenderer.TRACER, 900, 10)).isFalse();
  }
}
