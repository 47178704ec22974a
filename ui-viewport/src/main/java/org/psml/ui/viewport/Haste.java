package org.psml.ui.viewport;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;

/**
 * Tells when the camera is on the move and frames are too slow for it, as on a machine without a
 * graphics card. The view then gives up edges and smoothing until the camera rests.
 */
final class Haste extends AnimationTimer {
  private static final long SLOW_FRAME = TimeUnit.MILLISECONDS.toNanos(90);
  private static final long REST = TimeUnit.MILLISECONDS.toNanos(350);

  private final Consumer<Boolean> onChange;
  private boolean moving;
  private boolean moved;
  private boolean slow;
  private long lastPulse;
  private long idle;

  Haste(Consumer<Boolean> onChange) {
    this.onChange = onChange;
  }

  void cameraMoved() {
    moved = true;
    if (!moving) {
      moving = true;
      lastPulse = System.nanoTime();
      start();
    } else if (slow) {
      onChange.accept(true);
    }
  }

  /** A pulse waits for the frame before it, so the gap between two is the time of a frame. */
  @Override
  public void handle(long unused) {
    long gap = System.nanoTime() - lastPulse;
    lastPulse += gap;
    slow |= gap > SLOW_FRAME;
    idle = moved ? 0 : idle + Math.min(gap, SLOW_FRAME);
    moved = false;
    if (idle > REST) {
      stop();
      moving = false;
      slow = false;
      onChange.accept(false);
    }
  }
}
