package org.psml.ui.editor.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.psml.engine.project.TextFile;
import org.psml.engine.tune.TextBuffers;

/** The open files. Every change to a text goes through here. */
public final class Documents implements TextBuffers {
  /** Hears of changes to the texts. */
  public interface Listener {
    /** Texts have changed; {@code dragging} if more changes will follow at once. */
    void changed(boolean dragging);
  }

  /** What a step did to files, besides changing texts. */
  interface FileStep {
    /** Undoes or redoes it, and runs {@code changeTexts} unless it fails before that. */
    void apply(boolean back, Runnable changeTexts) throws IOException;
  }

  private final ObservableList<Document> open = FXCollections.observableArrayList();
  private final ObservableList<Document> view = FXCollections.unmodifiableObservableList(open);
  private final List<Listener> listeners = new ArrayList<>();
  private final List<BiConsumer<Path, Path>> moveListeners = new ArrayList<>();
  private final Map<Path, TextFile> unopened = new HashMap<>();
  private final Map<Long, FileStep> fileSteps = new HashMap<>();
  private final DiskReconciler reconciler = new DiskReconciler(this);

  /** Counts steps. Changes to several documents with one stamp are undone together. */
  private long clock;

  public ObservableList<Document> all() {
    return view;
  }

  public DiskReconciler reconciler() {
    return reconciler;
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  /** Hears the old and the new path when a document is renamed or saved under another name. */
  public void addMoveListener(BiConsumer<Path, Path> listener) {
    moveListeners.add(listener);
  }

  public Optional<Document> find(Path file) {
    return open.stream().filter(document -> document.path().equals(file)).findFirst();
  }

  public Document open(Path file) throws IOException {
    Optional<Document> known = find(file);
    return known.isPresent() ? known.get() : add(new Document(file, TextFile.read(file)));
  }

  /** A document for a file that is not on disk until it is saved. */
  public Document create(Path file, String text) {
    Document document = find(file).orElseGet(() -> add(Document.unsaved(file, TextFile.of(text))));
    notifyListeners(false);
    return document;
  }

  Document add(Document document) {
    open.add(document);
    return document;
  }

  /** Puts a document of another path in the place of one. */
  void replace(Document old, Document moved) {
    open.set(open.indexOf(old), moved);
    unopened.clear();
    moveListeners.forEach(listener -> listener.accept(old.path(), moved.path()));
  }

  /** Closes a document, whether saved or not. */
  public void close(Document document) {
    open.remove(document);
    unopened.remove(document.path());
    if (document.dirty().get()) {
      notifyListeners(false);
    }
  }

  /** The texts that stand in for the user's files. */
  public Map<Path, String> texts() {
    return open.stream()
        .filter(document -> !document.isReadOnly())
        .collect(Collectors.toUnmodifiableMap(Document::path, Document::text));
  }

  @Override
  public String text(Path file) {
    return find(file).map(Document::text).orElseGet(() -> readUnopened(file).text());
  }

  @Override
  public String savedText(Path file) {
    return find(file).map(Document::savedText).orElseGet(() -> readUnopened(file).text());
  }

  private TextFile readUnopened(Path file) {
    try {
      TextFile known = unopened.get(file);
      TextFile content = known != null ? known : TextFile.read(file);
      unopened.put(file, content);
      return content;
    } catch (IOException unreadable) {
      return TextFile.of("");
    }
  }

  /**
   * Files that are not open yet are opened, in the version that the change was made from, so that a
   * newer one on disk counts as a conflict.
   */
  @Override
  public void change(Map<Path, String> texts, @Nullable Object gesture) {
    changeSilently(texts, gesture);
    notifyListeners(gesture != null);
  }

  void changeSilently(Map<Path, String> texts, @Nullable Object gesture) {
    clock++;
    texts.forEach(
        (file, text) ->
            edit(
                find(file).orElseGet(() -> add(new Document(file, readUnopened(file)))),
                text,
                gesture));
  }

  /** Has something undone and redone together with the step that was made last. */
  void attachToLastStep(FileStep step) {
    fileSteps.put(clock, step);
  }

  /** Changes one text. Changes in a row with the same gesture are one step to undo. */
  public void typed(Document document, String text, @Nullable Object gesture) {
    clock++;
    edit(document, text, gesture);
    notifyListeners(false);
  }

  void replaceSilently(Document document, String text) {
    clock++;
    edit(document, text, null);
  }

  private void edit(Document document, String text, @Nullable Object gesture) {
    if (!document.isReadOnly() && !text.equals(document.text())) {
      document.history.record(document.text(), text, gesture, clock);
      document.setText(text);
    }
  }

  /**
   * Undoes or redoes the next step of one document, in all the files in which it was made.
   *
   * @throws IOException if the step renamed a file, and that cannot be repeated or taken back
   */
  public void undoOrRedo(Document document, boolean back) throws IOException {
    applyStep(document.history.nextStamp(back), back);
  }

  /** A document in which later steps must be undone before another document's next step can be. */
  public Optional<Document> blockingDocument(Document document, boolean back) {
    long stamp = document.history.nextStamp(back);
    return open.stream().filter(other -> back && other.history.hasStepsAfter(stamp)).findFirst();
  }

  /** Undoes the newest step, or redoes the one undone last, in whichever files it was made. */
  public void undoOrRedoAnywhere(boolean back) throws IOException {
    applyStep(open.stream().mapToLong(one -> one.history.nextStamp(back)).max().orElse(0), back);
  }

  private void applyStep(long stamp, boolean back) throws IOException {
    FileStep fileStep = fileSteps.get(stamp);
    Runnable changeTexts =
        () -> {
          clock++;
          for (Document one : List.copyOf(open)) {
            if (stamp > 0 && one.history.nextStamp(back) == stamp) {
              one.setText(one.history.step(back, clock).applyTo(one.text()));
            }
          }
          if (fileStep != null) {
            fileSteps.remove(stamp);
            attachToLastStep(fileStep);
          }
        };
    try {
      if (fileStep == null) {
        changeTexts.run();
      } else {
        fileStep.apply(back, changeTexts);
      }
    } finally {
      notifyListeners(false);
    }
  }

  /** Reads all files again. One that has changed is reloaded, unless it has unsaved text. */
  public void syncWithDisk() {
    unopened.clear();
    List.copyOf(open).forEach(reconciler::sync);
    notifyListeners(false);
  }

  void notifyListeners(boolean dragging) {
    listeners.forEach(listener -> listener.changed(dragging));
  }
}
