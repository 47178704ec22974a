package org.psml.ui.editor.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Storage;
import org.psml.engine.project.TextFile;
import org.psml.engine.tune.TextBuffers;

/** The open files. Every change to a text goes through here. */
public final class Documents implements TextBuffers {
  /** Hears of changes to the texts. */
  public interface Listener {
    /** Texts have changed; {@code dragging} if more changes will follow at once. */
    void changed(boolean dragging);
  }

  private final ObservableList<Document> open = FXCollections.observableArrayList();
  private final ObservableList<Document> view = FXCollections.unmodifiableObservableList(open);
  private final List<Listener> listeners = new ArrayList<>();
  private final Map<Path, String> unopened = new HashMap<>();
  private long clock;

  public ObservableList<Document> all() {
    return view;
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  public Optional<Document> find(Path file) {
    return open.stream().filter(document -> document.path().equals(file)).findFirst();
  }

  public Document open(Path file) throws IOException {
    Optional<Document> known = find(file);
    return known.isPresent() ? known.get() : add(new Document(file, TextFile.read(file), true));
  }

  /** A document for a file that is not on disk until it is saved. */
  public Document create(Path file, String text) {
    Document document =
        find(file).orElseGet(() -> add(new Document(file, TextFile.of(text), false)));
    notifyListeners(false);
    return document;
  }

  private Document add(Document document) {
    open.add(document);
    return document;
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
    return find(file).map(Document::text).orElseGet(() -> read(file));
  }

  @Override
  public String savedText(Path file) {
    return find(file).map(Document::savedText).orElseGet(() -> read(file));
  }

  private String read(Path file) {
    try {
      if (!unopened.containsKey(file)) {
        unopened.put(file, TextFile.read(file).text());
      }
      return unopened.getOrDefault(file, "");
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Files that are not open yet are opened. */
  @Override
  public void change(Map<Path, String> texts, @Nullable Object gesture) {
    clock++;
    texts.forEach((file, text) -> edit(openAsRead(file), text, gesture));
    notifyListeners(gesture != null);
  }

  /**
   * Opens the very version that a change was made from, so that a newer one counts as a conflict.
   */
  private Document openAsRead(Path file) {
    return find(file)
        .orElseGet(() -> add(new Document(file, storedAs(file).withText(read(file)), true)));
  }

  private static TextFile storedAs(Path file) {
    try {
      return TextFile.read(file);
    } catch (IOException unreadable) {
      return TextFile.of("");
    }
  }

  public void typed(Document document, String text, @Nullable Object gesture) {
    clock++;
    edit(document, text, gesture);
    notifyListeners(false);
  }

  private void edit(Document document, String text, @Nullable Object gesture) {
    if (!document.isReadOnly() && !text.equals(document.text())) {
      document.history.record(document.text(), text, gesture, clock);
      document.setText(text);
    }
  }

  /** Undoes or redoes the next step of one document, in all the files in which it was made. */
  public void undoOrRedo(Document document, boolean back) {
    applyStep(document.history.nextStamp(back), back);
  }

  /** A document in which later steps lie on top of its share of another's next step. */
  public Optional<Document> blockingDocument(Document document, boolean back) {
    long stamp = document.history.nextStamp(back);
    return open.stream().filter(other -> back && other.history.hasStepsAfter(stamp)).findFirst();
  }

  /** Undoes the newest step, or redoes the one undone last, in whichever files it was made. */
  public void undoOrRedoAnywhere(boolean back) {
    applyStep(open.stream().mapToLong(one -> one.history.nextStamp(back)).max().orElse(0), back);
  }

  private void applyStep(long stamp, boolean back) {
    clock++;
    for (Document one : List.copyOf(open)) {
      if (stamp > 0 && one.history.nextStamp(back) == stamp) {
        one.setText(one.history.step(back, clock).applyTo(one.text()));
      }
    }
    notifyListeners(false);
  }

  /** Reads all files again. One that has changed is reloaded, unless it has unsaved text. */
  public void syncWithDisk() {
    unopened.clear();
    for (Document document : open) {
      clock++;
      try {
        sync(document, document.readDisk());
      } catch (IOException unreadable) {
        document.setDiskVersion(null);
      }
    }
    notifyListeners(false);
  }

  private void sync(Document document, @Nullable TextFile disk) {
    if (disk == null || disk.text().equals(document.text())) {
      document.setDiskVersion(disk);
    } else if (document.text().equals(document.savedText())) {
      edit(document, disk.text(), null);
      document.setDiskVersion(disk);
    } else if (disk.text().equals(document.savedText()) && !document.conflicted().get()) {
      document.setDiskVersion(disk);
    } else {
      document.markConflicted();
    }
  }

  /** Puts back text that was never saved. If the file has changed since, that is a conflict. */
  public Document restore(UnsavedText unsaved) throws IOException {
    boolean exists = Storage.exists(unsaved.file());
    Document document = exists ? open(unsaved.file()) : create(unsaved.file(), unsaved.text());
    typed(document, unsaved.text(), null);
    if (exists
        && document.dirty().get()
        && !UnsavedText.digest(document.savedText()).equals(unsaved.base())) {
      document.markConflicted();
    }
    return document;
  }

  /** Ends a conflict with one version, and returns the file beside it that now holds the other. */
  public Path resolve(Document document, boolean keepMine) throws IOException {
    TextFile disk = TextFile.read(document.path());
    String stem = document.name() + (keepMine ? ".disk" : ".mine");
    Path copy = document.path().resolveSibling(stem + ".bak");
    for (int n = 2; Files.exists(copy); n++) {
      copy = copy.resolveSibling(stem + n + ".bak");
    }
    (keepMine ? disk : disk.withText(document.text())).write(copy);
    if (!keepMine) {
      typed(document, disk.text(), null);
    }
    document.setDiskVersion(disk);
    return copy;
  }

  private void notifyListeners(boolean dragging) {
    listeners.forEach(listener -> listener.changed(dragging));
  }
}
