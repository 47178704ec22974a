package org.psml.ui.editor.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.DaemonThreads;
import org.psml.engine.base.Storage;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;
import org.psml.ui.editor.document.UnsavedText;

/**
 * Keeps the unsaved text of some documents on disk, where it outlasts a crash or a kill, and offers
 * what such an end has left. Each running studio has a file of its own in one folder.
 */
public final class RecoveryJournal implements AutoCloseable {
  static final String ENDING = ".unsaved";
  private static final long DELAY_MILLIS = 150;

  private final Path folder;
  private final Documents documents;
  private final Consumer<String> onFailure;
  private final AbandonedJournals abandoned;
  private final ScheduledExecutorService writer =
      Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("journal"));
  private final AtomicReference<@Nullable List<Supplier<UnsavedText>>> pending =
      new AtomicReference<>();
  private final AtomicBoolean scheduled = new AtomicBoolean();
  private final ChangeListener<Object> changeListener = (unused, old, now) -> scheduleWrite();
  private @Nullable JournalLock own;
  private boolean failing;

  /** A journal that tells of its failures through {@code onFailure}, on any thread. */
  public RecoveryJournal(Path folder, Documents documents, Consumer<String> onFailure) {
    this.folder = folder;
    this.documents = documents;
    this.onFailure = onFailure;
    this.abandoned = new AbandonedJournals(folder, onFailure);
    documents.all().addListener((InvalidationListener) unused -> watchDocuments());
    documents.addListener(dragging -> scheduleWrite());
    watchDocuments();
  }

  /** The files of which a studio that no longer runs has left unsaved text. */
  public List<Path> recoverableFiles() {
    return abandoned.entries().stream().map(UnsavedText::file).distinct().toList();
  }

  /**
   * Puts the offered texts into documents, and returns those. A text that would replace other
   * unsaved text stays on offer, for {@link #resolveClash}.
   */
  public synchronized List<Document> restore() throws IOException {
    List<Document> restored = new ArrayList<>();
    List<UnsavedText> done = new ArrayList<>();
    for (UnsavedText entry : abandoned.entries()) {
      if (!documents.reconciler().clashes(entry)) {
        restored.add(documents.reconciler().restore(entry));
        done.add(entry);
      }
    }
    takeOver(done);
    return restored;
  }

  /** The first offered text that would replace other unsaved text. */
  Optional<UnsavedText> nextClash() {
    return abandoned.entries().stream().filter(documents.reconciler()::clashes).findFirst();
  }

  /** Chooses between an offered text and the open one, and returns the other's backup file. */
  synchronized Path resolveClash(UnsavedText entry, boolean useRecovered) throws IOException {
    Path backup = documents.reconciler().resolve(entry, useRecovered);
    takeOver(List.of(entry));
    return backup;
  }

  /** An old journal loses its entries only once this studio's has been written. */
  private void takeOver(List<UnsavedText> entries) throws IOException {
    scheduleWrite();
    flush();
    abandoned.remove(entries);
  }

  /** Deletes all text that is on offer. */
  public void discard() throws IOException {
    abandoned.remove(abandoned.entries());
  }

  private void watchDocuments() {
    for (Document document : documents.all()) {
      for (ObservableValue<?> state : List.of(document.dirty(), document.diskState())) {
        state.removeListener(changeListener);
        state.addListener(changeListener);
      }
    }
    scheduleWrite();
  }

  /** Takes the texts on the UI thread, and leaves digests and writing to the writer's. */
  @SuppressWarnings("FutureReturnValueIgnored") // the task reports its own failure
  private void scheduleWrite() {
    if (writer.isShutdown()) {
      return;
    }
    pending.set(
        documents.all().stream().filter(one -> one.dirty().get()).map(Document::snapshot).toList());
    if (!scheduled.getAndSet(true)) {
      writer.schedule(this::flushOrReport, DELAY_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /** Writes now what would be written shortly, and reports a failure. */
  public synchronized void flushOrReport() {
    scheduled.set(false);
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

  synchronized void flush() throws IOException {
    List<Supplier<UnsavedText>> next = pending.getAndSet(null);
    if (next == null) {
      return;
    }
    if (next.isEmpty()) {
      deleteOwnJournal();
      return;
    }
    if (own == null) {
      Path journal = Files.createDirectories(folder).resolve(UUID.randomUUID() + ENDING);
      own =
          JournalLock.tryAcquire(journal)
              .orElseThrow(() -> new IOException(journal + " is locked"));
    }
    JournalFormat.write(next.stream().map(Supplier::get).toList(), own.journal());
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
      abandoned.release();
      deleteOwnJournal();
    } catch (IOException fault) {
      onFailure.accept("The journal of unsaved text cannot be removed: " + Storage.reason(fault));
    }
  }
}
