package org.psml.app.studio.project;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.DaemonThreads;

/** Lists what a project's folder holds, again and again, off the UI thread. */
public final class FolderWatch implements AutoCloseable {
  private static final int PERIOD_MILLIS = 1500;

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("folder-watch"));
  private final BiConsumer<Path, List<Path>> onListing;
  private @Nullable Future<?> listing;

  /** The callback runs on the UI thread. */
  public FolderWatch(BiConsumer<Path, List<Path>> onListing) {
    this.onListing = onListing;
  }

  /** Lists this folder from now on, in place of the last. */
  public void watch(Path folder) {
    if (listing != null) {
      listing.cancel(false);
    }
    if (!timer.isShutdown()) {
      listing =
          timer.scheduleWithFixedDelay(() -> list(folder), 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private void list(Path folder) {
    List<Path> files = FileListPanel.filesBelow(folder);
    Platform.runLater(
        () -> {
          if (!timer.isShutdown()) {
            onListing.accept(folder, files);
          }
        });
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
