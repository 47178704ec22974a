package org.psml.app.studio.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.DaemonThreads;
import org.psml.engine.base.Storage;
import org.psml.engine.tune.Lexeme;

/** Lists what a project's folder holds, again and again, off the UI thread. */
final class FolderWatch implements AutoCloseable {
  private static final int PERIOD_MILLIS = 1000;
  private static final int MOST_LEVELS = 4;
  private static final int MOST_ENTRIES = 5000;

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("folder-watch"));
  private final BiConsumer<Path, List<Path>> onListing;
  private @Nullable Future<?> listing;
  private int round;

  /** The callback runs on the UI thread. */
  FolderWatch(BiConsumer<Path, List<Path>> onListing) {
    this.onListing = onListing;
  }

  /** Lists this folder at once and from now on. Listings that were begun before are dropped. */
  void watch(Path folder) {
    int own = ++round;
    if (listing != null) {
      listing.cancel(false);
    }
    if (!timer.isShutdown()) {
      listing =
          timer.scheduleWithFixedDelay(
              () -> list(folder, own), 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private void list(Path folder, int own) {
    List<Path> files = filesBelow(folder);
    Platform.runLater(
        () -> {
          if (own == round && !timer.isShutdown()) {
            onListing.accept(folder, files);
          }
        });
  }

  /** The files that the studio edits, nearest first. A huge folder is read only in part. */
  static List<Path> filesBelow(Path folder) {
    List<Path> files = new ArrayList<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(folder));
    for (int seen = 0; !folders.isEmpty() && seen < MOST_ENTRIES; ) {
      for (Path entry : entriesOf(folders.remove())) {
        seen++;
        if (Lexeme.isModelFile(entry) || Storage.hasEnding(entry, ".properties")) {
          files.add(entry);
        } else if (entry.getNameCount() - folder.getNameCount() < MOST_LEVELS
            && Files.isDirectory(entry)) {
          folders.add(entry);
        }
      }
    }
    return files;
  }

  private static List<Path> entriesOf(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
          .limit(MOST_ENTRIES)
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
