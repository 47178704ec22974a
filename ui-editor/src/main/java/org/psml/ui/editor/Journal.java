package org.psml.ui.editor;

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
import org.psml.engine.base.Daemons;
import org.psml.engine.base.Storage;
import org.psml.engine.project.TextFile;

/**
 * Keeps the unsaved text of some documents on disk, where it outlasts a crash or a kill, and finds
 * what such an end has left. Each running studio has a file of its own in one folder.
 */
final class Journal implements AutoCloseable {
  private static final String ENDING = ".unsaved";
  private static final long DELAY_MILLIS = 150;

  private final Path folder;
  private final Documents documents;
  private final Consumer<String> trouble;
  private final ScheduledExecutorService writer =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("journal"));
  private final AtomicReference<@Nullable Supplier<List<Unsaved>>> pending =
      new AtomicReference<>();
  private final Map<Claim, List<Unsaved>> orphans = new LinkedHashMap<>();
  private final ChangeListener<Object> noter = (unused, old, now) -> note();
  private @Nullable Claim own;
  private boolean failing;

  /** A journal that tells of its failures through {@code trouble}, on any thread. */
  Journal(Path folder, Documents documents, Consumer<String> trouble) {
    this.folder = folder;
    this.documents = documents;
    this.trouble = trouble;
    adoptOrphans();
    documents.all().addListener((InvalidationListener) unused -> watch());
    watch();
  }

  /** The files of which a studio that no longer runs has left unsaved text. */
  List<Path> offered() {
    return orphans.values().stream().flatMap(List::stream).map(Unsaved::file).distinct().toList();
  }

  /** Puts the offered text into documents, as a step that can be undone, and returns them. */
  synchronized List<Document> restore() throws IOException {
    List<Document> restored = new ArrayList<>();
    for (Unsaved one : orphans.values().stream().flatMap(List::stream).toList()) {
      restored.add(documents.restore(one));
    }
    note();
    flush(); // the old journal goes only once this one has the text
    discard();
    return restored;
  }

  void discard() throws IOException {
    for (Claim claim : orphans.keySet()) {
      claim.settle();
    }
    orphans.clear();
  }

  /** The oldest come first, so that the newest text of a file is the last to be restored. */
  private void adoptOrphans() {
    File[] files = requireNonNullElse(folder.toFile().listFiles(), new File[0]);
    Stream.of(files)
        .filter(file -> file.getName().endsWith(ENDING))
        .sorted(Comparator.comparingLong(File::lastModified))
        .forEach(file -> adopt(file.toPath()));
  }

  private void adopt(Path journal) {
    try {
      Claim claim = Claim.on(journal).orElse(null);
      if (claim != null) {
        try {
          orphans.put(claim, Unsaved.read(journal).stream().filter(Journal::isNews).toList());
        } finally {
          if (!orphans.containsKey(claim)) {
            claim.release();
          }
        }
        if (orphans.remove(claim, List.of())) {
          claim.settle();
        }
      }
    } catch (IOException fault) {
      trouble.accept("The unsaved text in " + journal + " is left alone: " + Storage.reason(fault));
    }
  }

  private static boolean isNews(Unsaved one) {
    try {
      return !TextFile.read(one.file()).text().equals(one.text());
    } catch (IOException gone) {
      return true;
    }
  }

  private void watch() {
    for (Document document : documents.all()) {
      for (ObservableValue<?> fact : List.of(document.textProperty(), document.dirty())) {
        fact.removeListener(noter);
        fact.addListener(noter);
      }
    }
    note();
  }

  /** Takes the texts on the UI thread; digests and writing are left to the other. */
  @SuppressWarnings("FutureReturnValueIgnored") // it tells of its own failure
  private void note() {
    List<Supplier<Unsaved>> entries = new ArrayList<>();
    for (Document document : documents.all()) {
      String saved = document.savedText();
      String text = document.text();
      if (document.dirty().get()) {
        entries.add(() -> new Unsaved(document.path(), Unsaved.digest(saved), text));
      }
    }
    if (!writer.isShutdown()
        && pending.getAndSet(() -> entries.stream().map(Supplier::get).toList()) == null) {
      writer.schedule(this::flushOrTell, DELAY_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private synchronized void flushOrTell() {
    try {
      flush();
      failing = false;
    } catch (IOException fault) {
      if (!failing) {
        trouble.accept("Unsaved text is not safe from a crash: " + Storage.reason(fault));
      }
      failing = true;
    }
  }

  /** Writes now what would be written shortly. */
  synchronized void flush() throws IOException {
    Supplier<List<Unsaved>> next = pending.getAndSet(null);
    if (next == null) {
      return;
    }
    List<Unsaved> all = next.get();
    if (all.isEmpty()) {
      settleOwn();
      return;
    }
    if (own == null) {
      Path journal = Files.createDirectories(folder).resolve(UUID.randomUUID() + ENDING);
      own = Claim.on(journal).orElseThrow(() -> new IOException(journal + " is locked"));
    }
    Unsaved.write(all, own.journal());
  }

  private void settleOwn() throws IOException {
    if (own != null) {
      own.settle();
      own = null;
    }
  }

  /** Forgets this studio's text, which the user has saved or given up. Offers are made again. */
  @Override
  public synchronized void close() {
    writer.shutdownNow();
    pending.set(null);
    try {
      for (Claim claim : orphans.keySet()) {
        claim.release();
      }
      settleOwn();
    } catch (IOException fault) {
      trouble.accept("The journal of unsaved text cannot be removed: " + Storage.reason(fault));
    }
  }
}
