package org.psml.ui.editor.recovery;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.DaemonThreads;
import org.psml.engine.base.Storage;
import org.psml.engine.project.TextFile;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;
import org.psml.ui.editor.document.UnsavedText;

/**
 * Keeps the unsaved text of some documents on disk, where it outlasts a crash or a kill, and finds
 * what such an end has left. Each running studio has a file of its own in one folder.
 */
public final class RecoveryJournal implements AutoCloseable {
  private static final String ENDING = ".unsaved";
  private static final long DELAY_MILLIS = 150;

  private final Path folder;
  private final Documents documents;
  private final Consumer<String> onFailure;
  private final ScheduledExecutorService writer =
      Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("journal"));
  private final AtomicReference<@Nullable Supplier<List<UnsavedText>>> pending =
      new AtomicReference<>();
  private final Map<JournalLock, List<UnsavedText>> abandoned = new LinkedHashMap<>();
  private final ChangeListener<Object> changeListener = (unused, old, now) -> scheduleWrite();
  private @Nullable JournalLock own;
  private boolean failing;

  /** A journal that tells of its failures through {@code trouble}, on any thread. */
  public RecoveryJournal(Path folder, Documents documents, Consumer<String> onFailure) {
    this.folder = folder;
    this.documents = documents;
    this.onFailure = onFailure;
    lockAbandonedJournals();
    documents.all().addListener((InvalidationListener) unused -> watch());
    watch();
  }

  /** The files of which a studio that no longer runs has left unsaved text. */
  List<Path> recoverableFiles() {
    return abandoned.values().stream()
        .flatMap(List::stream)
        .map(UnsavedText::file)
        .distinct()
        .toList();
  }

  /** Puts the offered text into documents, as a step that can be undone, and returns them. */
  synchronized List<Document> restore() throws IOException {
    List<Document> restored = new ArrayList<>();
    for (UnsavedText one : abandoned.values().stream().flatMap(List::stream).toList()) {
      restored.add(documents.restore(one));
    }
    scheduleWrite();
    flush(); // the old journal goes only once this one has the text
    discard();
    return restored;
  }

  void discard() throws IOException {
    for (JournalLock lock : abandoned.keySet()) {
      lock.deleteJournal();
    }
    abandoned.clear();
  }

  /** The oldest come first, so that the newest text of a file is the last to be restored. */
  private void lockAbandonedJournals() {
    File[] files = requireNonNullElse(folder.toFile().listFiles(), new File[0]);
    Stream.of(files)
        .filter(file -> file.getName().endsWith(ENDING))
        .sorted(Comparator.comparingLong(File::lastModified))
        .forEach(file -> lockAbandoned(file.toPath()));
  }

  private void lockAbandoned(Path journal) {
    try {
      JournalLock lock = JournalLock.tryAcquire(journal).orElse(null);
      if (lock != null) {
        try {
          abandoned.put(
              lock,
              UnsavedText.read(journal).stream().filter(RecoveryJournal::differsFromDisk).toList());
        } finally {
          if (!abandoned.containsKey(lock)) {
            lock.release();
          }
        }
        if (abandoned.remove(lock, List.of())) {
          lock.deleteJournal();
        }
      }
    } catch (IOException fault) {
      onFailure.accept(
          "The unsaved text in " + journal + " is left alone: " + Storage.reason(fault));
    }
  }

  private static boolean differsFromDisk(UnsavedText one) {
    try {
      return !TextFile.read(one.file()).text().equals(one.text());
    } catch (IOException gone) {
      return true;
    }
  }

  private void watch() {
    for (Document document : documents.all()) {
      for (ObservableValue<?> fact : List.of(document.textProperty(), document.dirty())) {
        fact.removeListener(changeListener);
        fact.addListener(changeListener);
      }
    }
    scheduleWrite();
  }

  /** Takes the texts on the UI thread; digests and writing are left to the other. */
  @SuppressWarnings("FutureReturnValueIgnored") // it tells of its own failure
  private void scheduleWrite() {
    List<Supplier<UnsavedText>> entries = new ArrayList<>();
    for (Document document : documents.all()) {
      String saved = document.savedText();
      String text = document.text();
      if (document.dirty().get()) {
        entries.add(() -> new UnsavedText(document.path(), UnsavedText.digest(saved), text));
      }
    }
    if (!writer.isShutdown()
        && pending.getAndSet(() -> entries.stream().map(Supplier::get).toList()) == null) {
      writer.schedule(this::flushOrReport, DELAY_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private synchronized void flushOrReport() {
    try {
      flush();
      failing = false;
    } catch (IOException fault) {
      if (!failing) {
        onFailure.accept("Unsaved text is not safe from a crash: " + Storage.reason(fault));
      }
      failing = true;
    }
  }

  /** Writes now what would be written shortly. */
  synchronized void flush() throws IOException {
    Supplier<List<UnsavedText>> next = pending.getAndSet(null);
    if (next == null) {
      return;
    }
    List<UnsavedText> all = next.get();
    if (all.isEmpty()) {
      deleteOwnJournal();
      return;
    }
    if (own == null) {
      Path journal = Files.createDirectories(folder).resolve(UUID.randomUUID() + ENDING);
      own =
          JournalLock.tryAcquire(journal)
              .orElseThrow(() -> new IOException(journal + " is locked"));
    }
    UnsavedText.write(all, own.journal());
  }

  private void deleteOwnJournal() throws IOException {
    if (own != null) {
      own.deleteJournal();
      own = null;
    }
  }

  /** Forgets this studio's text, which the user has saved or given up. Offers are made again. */
  @Override
  public synchronized void close() {
    writer.shutdownNow();
    pending.set(null);
    try {
      for (JournalLock lock : abandoned.keySet()) {
        lock.release();
      }
      deleteOwnJournal();
    } catch (IOException fault) {
      onFailure.accept("The journal of unsaved text cannot be removed: " + Storage.reason(fault));
    }
  }
}
