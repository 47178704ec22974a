package org.psml.engine.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.psml.engine.base.Cancellation;

/**
 * Notices when a file that a model reads, or looks for in vain, changes.
 *
 * <p>It looks at the files ten times a second. Unlike a subscription to events, that cannot be lost
 * when a file or its folder is renamed, deleted or made again, and it works on network drives. Each
 * file is stamped just before a run first touches it, so a change during the run is seen too.
 */
public final class FileWatch implements AutoCloseable {
  private static final long PERIOD_MILLIS = 100;

  /**
   * A save takes several steps. It counts as over after this much quiet, or after so many waits.
   */
  private static final long QUIET_MILLIS = 25;

  private static final int MOST_WAITS = 20;

  private final Map<Path, FileStamp> stamps = new HashMap<>();
  private final Runnable onChange;
  private final Thread thread = new Thread(this::watch, "psml-file-watch");
  private Set<Path> kept = Set.of();

  /** Starts a watch of no files yet; {@code onChange} runs on its thread. */
  public FileWatch(Runnable onChange) {
    this.onChange = onChange;
    thread.setDaemon(true);
    thread.start();
  }

  /** An engine for a {@link LiveLoop}. The files of its latest run are the ones watched. */
  public BiFunction<Request, Cancellation, Outcome> over(Engine engine) {
    return (request, cancellation) -> narrowedTo(engine.run(request, cancellation, this::add));
  }

  /** The same for {@link Engine#preview}. */
  public BiFunction<Request, Cancellation, Outcome> overPreviews(Engine engine) {
    return (request, cancellation) -> narrowedTo(engine.preview(request, cancellation, this::add));
  }

  /** Watches these files too, whether or not the model uses them, in place of those last named. */
  public synchronized void keep(Set<Path> files) {
    kept = Set.copyOf(files);
    kept.forEach(this::add);
  }

  private synchronized void add(Path file) {
    stamps.computeIfAbsent(file, FileStamp::new);
  }

  private synchronized Outcome narrowedTo(Outcome outcome) {
    stamps.keySet().removeIf(file -> !outcome.files().contains(file) && !kept.contains(file));
    return outcome;
  }

  private void watch() {
    try {
      while (true) {
        Thread.sleep(PERIOD_MILLIS);
        if (poll()) {
          int waits = 0;
          do {
            Thread.sleep(QUIET_MILLIS);
          } while (poll() && ++waits < MOST_WAITS);
          onChange.run();
        }
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** Stamps each file anew, and returns whether any has changed. Holds no lock while it reads. */
  private boolean poll() {
    boolean changed = false;
    for (Map.Entry<Path, FileStamp> old : known().entrySet()) {
      FileStamp next = new FileStamp(old.getKey());
      changed |= !old.getValue().isCurrent();
      renew(old.getKey(), next);
    }
    return changed;
  }

  private synchronized Map<Path, FileStamp> known() {
    return Map.copyOf(stamps);
  }

  private synchronized void renew(Path file, FileStamp stamp) {
    stamps.replace(file, stamp);
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
