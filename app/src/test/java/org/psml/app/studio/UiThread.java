package org.psml.app.studio;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.scene.image.Image;
import javafx.scene.robot.Robot;
import javafx.stage.Screen;
import javax.imageio.ImageIO;

/** Runs a test's steps on the UI thread, and waits for what they bring about. */
final class UiThread {
  /** Only a test that fails waits this long. */
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(Long.getLong("psml.patience", 60));

  private static final long LEAST_PAUSE = TimeUnit.MILLISECONDS.toNanos(2);
  private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(100);

  private UiThread() {}

  static void act(Runnable action) {
    read(Executors.callable(action));
  }

  static <T> T read(Callable<T> query) {
    FutureTask<T> task = new FutureTask<>(query);
    if (Platform.isFxApplicationThread()) {
      task.run();
    } else {
      Platform.runLater(task);
    }
    try {
      return task.get(PATIENCE, TimeUnit.NANOSECONDS);
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof AssertionError untrue) {
        throw untrue;
      }
      throw new IllegalStateException(failed.getCause());
    } catch (InterruptedException | TimeoutException silent) {
      throw new IllegalStateException("The UI thread does not answer", silent);
    }
  }

  /** Waits until some assertions, which run on the UI thread, hold. */
  static void eventually(Runnable assertions) {
    long end = System.nanoTime() + PATIENCE;
    for (long pause = LEAST_PAUSE; ; pause = Math.min(LONGEST_PAUSE, pause * 3 / 2)) {
      try {
        act(assertions);
        return;
      } catch (AssertionError notYet) {
        if (System.nanoTime() > end) {
          throw new AssertionError(
              notYet.getMessage() + "\nThe screen is in " + screenshot(), notYet);
        }
      }
      LockSupport.parkNanos(pause);
    }
  }

  private static Path screenshot() {
    Image screen = read(() -> new Robot().getScreenCapture(null, Screen.getPrimary().getBounds()));
    try {
      Path file = Files.createTempFile("psml-failure", ".png");
      BufferedImage image =
          new BufferedImage(
              (int) screen.getWidth(), (int) screen.getHeight(), BufferedImage.TYPE_INT_RGB);
      for (int y = 0; y < image.getHeight(); y++) {
        for (int x = 0; x < image.getWidth(); x++) {
          image.setRGB(x, y, screen.getPixelReader().getArgb(x, y));
        }
      }
      ImageIO.write(image, "png", file.toFile());
      return file;
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
