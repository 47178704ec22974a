package org.psml.app.studio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Notices when files change, by looking at them a few times a second. Unlike a subscription to
 * events, that cannot be lost when a file or its folder is renamed, deleted or made again.
 */
final class DiskWatch implements AutoCloseable {
  private static final int PERIOD_MILLIS = 300;
  private static final int LOOKS_PER_LISTING = 5;

  private record Stamp(@Nullable FileTime modified, long size, @Nullable Object identity) {}

  private record Watched(Path folder, Set<Path> files) {}

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(DiskWatch::daemon);
  private final Runnable onChange;
  private final BiConsumer<Path, List<Path>> onListing;
  private volatile @Nullable Watched watched;
  private Map<Path, Stamp> stamps = Map.of();
  private @Nullable Path listed;
  private long looks;
  private long lastLook = System.currentTimeMillis();

  /** Both callbacks run on the UI thread. */
  @SuppressWarnings("FutureReturnValueIgnored") // ends with the timer
  DiskWatch(Runnable onChange, BiConsumer<Path, List<Path>> onListing) {
    this.onChange = onChange;
    this.onListing = onListing;
    timer.scheduleWithFixedDelay(this::look, 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "psml-disk-watch");
    thread.setDaemon(true);
    return thread;
  }

  /** Watches some files for changes, and a folder for what it holds. */
  void watch(Path folder, Set<Path> files) {
    watched = new Watched(folder, files);
  }

  private void look() {
    Watched now = watched;
    if (now == null) {
      return;
    }
    long previousLook = lastLook;
    lastLook = System.currentTimeMillis();
    Map<Path, Stamp> before = stamps;
    stamps =
        now.files().stream()
            .filter(Path::isAbsolute)
            .collect(Collectors.toMap(file -> file, DiskWatch::stampOf));
    if (stamps.entrySet().stream()
        .anyMatch(file -> changed(before.get(file.getKey()), file.getValue(), previousLook))) {
      post(onChange);
    }
    if (looks++ % LOOKS_PER_LISTING == 0 || !now.folder().equals(listed)) {
      listed = now.folder();
      List<Path> files = ProjectPanel.filesBelow(now.folder());
      post(() -> onListing.accept(now.folder(), files));
    }
  }

  /** A file that is seen for the first time may have changed just after it was read. */
  private static boolean changed(@Nullable Stamp before, Stamp now, long previousLook) {
    return before != null
        ? !before.equals(now)
        : now.modified() != null && now.modified().toMillis() >= previousLook - 2000;
  }

  private static Stamp stampOf(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(facts.lastModifiedTime(), facts.size(), facts.fileKey());
    } catch (IOException missing) {
      return new Stamp(null, 0, null);
    }
  }

  private void post(Runnable action) {
    Platform.runLater(
        () -> {
          if (!timer.isShutdown()) {
            action.run();
          }
        });
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
