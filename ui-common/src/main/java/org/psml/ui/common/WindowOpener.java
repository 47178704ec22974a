package org.psml.ui.common;

import java.util.List;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;

/**
 * Shows a window at a given place and size, and sees that it ends up there.
 *
 * <p>On Linux, {@link Stage#show} alone does not. JavaFX creates the native window at GTK's default
 * of 200 × 200, and asks the window manager how thick its frame will be. If the manager answers at
 * once, as Openbox does, the answer arrives just after the report of that first size. JavaFX then
 * sets the last reported size again to allow for the frame, and the window shrinks to 200 × 200 or
 * to its minimum size. So the minimum is held at the wanted size until the window has come to rest,
 * and what difference is left is then corrected.
 */
public final class WindowOpener {
  /** Room for a title bar, whose true height is not known before a window is shown. */
  public static final double TITLE_HEIGHT = 32;

  private static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(120);
  private static final long FRAME_WAIT_NANOS = TimeUnit.SECONDS.toNanos(2);
  private static final int REST_PULSES = 4;

  /** A tiling manager refuses every size, and must not be asked for ever. */
  private static final int MOST_CORRECTIONS = 3;

  private WindowOpener() {}

  /** Shows a window in the middle of the main screen, with its content at most so large. */
  public static void showCentred(Stage stage, double width, double height, Runnable onPlaced) {
    show(stage, centred(Screen.getPrimary().getVisualBounds(), width, height), onPlaced);
  }

  /** The place in the middle of a screen for content of at most a given size. */
  public static Rectangle2D centred(Rectangle2D screen, double width, double height) {
    double fittedWidth = Math.floor(Math.min(width, screen.getWidth() - 8));
    double fittedHeight = Math.floor(Math.min(height, screen.getHeight() - TITLE_HEIGHT));
    return new Rectangle2D(
        Math.floor(screen.getMinX() + (screen.getWidth() - 8 - fittedWidth) / 2),
        Math.floor(screen.getMinY() + (screen.getHeight() - TITLE_HEIGHT - fittedHeight) / 2),
        fittedWidth,
        fittedHeight);
  }

  /**
   * Shows a window that has a scene. One that is showing already stays as it is.
   *
   * @param place the corner of the frame, and the size of the content
   * @param onPlaced runs when the window has come to rest
   */
  public static void show(Stage stage, Rectangle2D place, Runnable onPlaced) {
    if (!stage.isShowing()) {
      Placement placement = new Placement(stage, place, onPlaced);
      stage.setX(place.getMinX());
      stage.setY(place.getMinY());
      stage.setWidth(place.getWidth());
      stage.setHeight(place.getHeight());
      stage.setMinWidth(place.getWidth());
      stage.setMinHeight(place.getHeight());
      stage.show();
      placement.start();
    }
  }

  private static final class Placement extends AnimationTimer {
    private final Stage stage;
    private final Rectangle2D wanted;
    private final Runnable onPlaced;
    private final double minWidth;
    private final double minHeight;
    private final long started = System.nanoTime();
    private List<Double> seen = List.of();
    private long changed;
    private int quietPulses;
    private int corrections;

    Placement(Stage stage, Rectangle2D wanted, Runnable onPlaced) {
      this.stage = stage;
      this.wanted = wanted;
      this.onPlaced = onPlaced;
      minWidth = stage.getMinWidth();
      minHeight = stage.getMinHeight();
    }

    @Override
    public void handle(long pulse) {
      if (!stage.isShowing()) {
        release();
      } else if (isAtRest() && !correct()) {
        release();
        onPlaced.run();
      }
    }

    private boolean isAtRest() {
      Scene scene = stage.getScene();
      List<Double> bounds =
          List.of(stage.getX(), stage.getY(), scene.getWidth(), scene.getHeight(), scene.getY());
      long now = System.nanoTime();
      if (!bounds.equals(seen)) {
        seen = bounds;
        changed = now;
        quietPulses = 0;
      }
      // Without a window manager no frame ever arrives.
      boolean framed = scene.getY() > 0 || now - started > FRAME_WAIT_NANOS;
      return ++quietPulses > REST_PULSES && now - changed > REST_NANOS && framed;
    }

    /** Asks for the wanted bounds again; false if there is no need or no use. */
    private boolean correct() {
      double tooNarrow = wanted.getWidth() - stage.getScene().getWidth();
      double tooLow = wanted.getHeight() - stage.getScene().getHeight();
      double offset = Math.hypot(wanted.getMinX() - stage.getX(), wanted.getMinY() - stage.getY());
      if (stage.isMaximized()
          || Math.hypot(tooNarrow, tooLow) + offset < 1
          || corrections++ == MOST_CORRECTIONS) {
        return false;
      }
      stage.setX(wanted.getMinX());
      stage.setY(wanted.getMinY());
      stage.setWidth(stage.getWidth() + tooNarrow);
      stage.setHeight(stage.getHeight() + tooLow);
      seen = List.of();
      return true;
    }

    private void release() {
      stop();
      stage.setMinWidth(minWidth);
      stage.setMinHeight(minHeight);
    }
  }
}
