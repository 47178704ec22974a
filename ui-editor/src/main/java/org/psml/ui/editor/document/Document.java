package org.psml.ui.editor.document;

import java.io.IOException;
import java.nio.file.Path;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Source;
import org.psml.engine.base.Storage;
import org.psml.engine.project.TextFile;

/** An open file: its text now, the version on disk that it started from, and its history. */
public final class Document {
  final UndoHistory history = new UndoHistory();

  private final Path path;
  private final ReadOnlyStringWrapper text;
  private final ReadOnlyBooleanWrapper dirty = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper conflicted = new ReadOnlyBooleanWrapper();
  private TextFile stored;
  private boolean onDisk;
  private @Nullable TokenizedSource source;

  Document(Path path, TextFile stored, boolean onDisk) {
    this.path = path;
    this.stored = stored;
    this.onDisk = onDisk;
    this.text = new ReadOnlyStringWrapper(stored.text());
    dirty.set(!onDisk);
  }

  public Path path() {
    return path;
  }

  public String name() {
    return String.valueOf(path.getFileName());
  }

  public String text() {
    return text.get();
  }

  public Source source() {
    return new Source(path, text());
  }

  /** The text with its tokens. */
  public TokenizedSource code() {
    source = source == null ? new TokenizedSource(source()) : source.withText(text());
    return source;
  }

  /** The text as it was last read or written. */
  public String savedText() {
    return stored.text();
  }

  /** Whether it ships with the product. */
  public boolean isReadOnly() {
    return Storage.isShipped(path);
  }

  /** Whether the text is not on disk. */
  public ReadOnlyBooleanProperty dirty() {
    return dirty.getReadOnlyProperty();
  }

  /** Whether another program has changed the file while there was unsaved text. */
  public ReadOnlyBooleanProperty conflicted() {
    return conflicted.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty textProperty() {
    return text.getReadOnlyProperty();
  }

  /**
   * Writes the text in the file's own encoding and line ends.
   *
   * @throws IOException also if that would destroy another program's change
   */
  public void save() throws IOException {
    TextFile disk = readDisk();
    if (disk != null && !disk.text().equals(stored.text()) && !disk.text().equals(text())) {
      conflicted.set(true);
    }
    if (conflicted.get()) {
      throw new IOException("another program has changed it; choose a version in its tab first");
    }
    TextFile next = stored.withText(text());
    next.write(path);
    history.endGesture();
    setDiskVersion(next);
  }

  /** The file as it is now; null if it is gone. */
  @Nullable TextFile readDisk() throws IOException {
    return Storage.exists(path) ? TextFile.read(path) : null;
  }

  void setText(String newText) {
    text.set(newText);
    dirty.set(!onDisk || !newText.equals(stored.text()));
  }

  /** Takes note of the version on disk, or with null that there is none. */
  void setDiskVersion(@Nullable TextFile disk) {
    onDisk = disk != null;
    stored = disk == null ? stored : disk;
    conflicted.set(false);
    setText(text());
  }

  void markConflicted() {
    conflicted.set(true);
  }
}
