package org.psml.ui.viewport.preview;

import java.util.ArrayList;
import java.util.List;

/** Chooses between the tracer and the graphics card by the measured time of their frames. */
final class MotionRendererChoice {
  /** A tracer that makes full pictures this fast leaves nothing to gain. */
  private static final double SMOOTH_MILLIS = 25;

  /** The tracer can always keep this rate by using fewer pixels; meshes cannot. */
  private static final double SLOWEST_MILLIS = 36;

  private static final int FRAMES_TO_JUDGE = 5;

  private final List<Double> frames = new ArrayList<>();

  /** The least number of elements with which the card has been the slower. */
  private int tooMany = Integer.MAX_VALUE;

  boolean prefersCard(MotionRenderer wish, double tracedMillis, int elements) {
    return switch (wish) {
      case TRACER -> false;
      case GRAPHICS_CARD -> true;
      case AUTOMATIC -> tracedMillis > SMOOTH_MILLIS && elements <= tooMany / 2;
    };
  }

  /** Notes one frame of the card. The median counts, since a first frame is slow anywhere. */
  void cardTook(double millis, double tracedMillis, int elements) {
    frames.add(millis);
    if (frames.size() == FRAMES_TO_JUDGE) {
      frames.sort(null);
      if (frames.get(FRAMES_TO_JUDGE / 2) > Math.min(SLOWEST_MILLIS, tracedMillis)) {
        tooMany = Math.min(tooMany, elements);
      }
      frames.clear();
    }
  }
}
