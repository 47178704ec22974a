package org.psml.ui.editor.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.Source;
import org.psml.engine.base.Storage;
import org.psml.engine.project.TextFile;

/** An open file: its text now, the version on disk that it was made from, and its history. */
public final class Document {
  final UndoHistory history;
  private final Path path;
  private final ReadOnlyStringWrapper text;
  private final ReadOnlyBooleanWrapper dirty = new ReadOnlyBooleanWrapper();
  private final ReadOnlyObjectWrapper<DiskState> diskState =
      new ReadOnlyObjectWrapper<>(DiskState.PRESENT);
  private final ReadOnlyStringWrapper encodingProblem = new ReadOnlyStringWrapper("");

  /** The file as it was last read or written. */
  private TextFile stored;

  /**
   * The digest of the version that the text was made from, if that is not {@link #stored}:
   * recovered text knows its base only by this, and new text has none.
   */
  private @Nullable String otherBase;

  private @Nullable TokenizedSource code;

  Document(Path path, TextFile stored) {
    this(path, stored, new UndoHistory());
  }

  private Document(Path path, TextFile stored, UndoHistory history) {
    this.path = path;
    this.stored = stored;
    this.history = history;
    this.text = new ReadOnlyStringWrapper(stored.text());
  }

  /** A document whose text is on no disk yet. */
  static Document unsaved(Path path, TextFile content) {
    Document document = new Document(path, content);
    document.otherBase = "";
    document.setDiskState(DiskState.NEW);
    return document;
  }

  /** This document with its history, after its file has got another name. */
  Document movedTo(Path target) {
    Document moved = new Document(target, stored, history);
    moved.otherBase = otherBase;
    moved.diskState.set(diskState.get());
    moved.setText(text());
    return moved;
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

  public ReadOnlyStringProperty textProperty() {
    return text.getReadOnlyProperty();
  }

  public Source source() {
    return new Source(path, text());
  }

  /** The text with its tokens. */
  public TokenizedSource code() {
    code = code == null ? new TokenizedSource(source()) : code.withText(text());
    return code;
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

  public ReadOnlyObjectProperty<DiskState> diskState() {
    return diskState.getReadOnlyProperty();
  }

  /** Whether the file has changed while there was unsaved text. */
  public BooleanBinding conflicted() {
    return diskState.isEqualTo(DiskState.CHANGED);
  }

  /** Why the text did not fit the file's encoding at the last save; empty if it did. */
  public ReadOnlyStringProperty encodingProblem() {
    return encodingProblem.getReadOnlyProperty();
  }

  /** What a journal must keep of the text as it is now. The supplier may run on any thread. */
  public Supplier<UnsavedText> snapshot() {
    String now = text();
    String base = otherBase;
    TextFile file = stored;
    return () ->
        new UnsavedText(
            path,
            base != null ? base : UnsavedText.digest(file.text()),
            now,
            file.isPlain() ? null : file);
  }

  /**
   * Writes the text. Bytes that were not edited stay as they are, and a file that is no longer text
   * is first copied to a backup.
   *
   * @throws IOException also if that would destroy another program's change
   */
  public void save() throws IOException {
    prepareToReplaceFile();
    try {
      write(stored.withText(text()));
    } catch (TextFile.EncodingException lacking) {
      encodingProblem.set(lacking.getMessage());
      throw new IOException(lacking.getMessage() + "; its tab offers to convert it", lacking);
    }
  }

  void prepareToReplaceFile() throws IOException {
    try {
      TextFile disk = readDisk();
      if (disk != null && !isBase(disk) && !disk.text().equals(text())) {
        setDiskState(DiskState.CHANGED);
        throw new IOException("another program has changed it; choose a version in its tab first");
      }
      stored = disk == null ? stored : disk;
      otherBase = disk == null ? otherBase : null;
    } catch (TextFile.NotTextException damaged) {
      Files.copy(path, Backups.freeName(path, "damaged"));
    }
  }

  void write(TextFile content) throws IOException {
    content.write(path);
    history.endGesture();
    encodingProblem.set("");
    setDiskVersion(content);
  }

  TextFile stored() {
    return stored;
  }

  /** The file as it is now; null if it is gone. */
  @Nullable TextFile readDisk() throws IOException {
    if (!Storage.exists(path)) {
      return null;
    }
    TextFile disk = TextFile.read(path);
    // After an edit, the bytes of an unknown encoding can look like UTF-8 by chance.
    return disk.text().equals(stored.text()) || !Arrays.equals(disk.bytes(), stored.bytes())
        ? disk
        : stored;
  }

  /** Whether the text was made from a version. */
  boolean isBase(TextFile version) {
    return otherBase == null
        ? version.text().equals(stored.text())
        : UnsavedText.digest(version.text()).equals(otherBase);
  }

  /** Whether the text holds work of the user's that has never been on disk. */
  boolean hasEdits() {
    return otherBase != null || !text().equals(stored.text());
  }

  void setText(String newText) {
    text.set(newText);
    updateDirty();
  }

  /** Makes a version on disk the one that the text counts as made from. */
  void setDiskVersion(TextFile disk) {
    stored = disk;
    otherBase = null;
    setDiskState(DiskState.PRESENT);
  }

  void setBaseDigest(String digest) {
    otherBase = digest;
    updateDirty();
  }

  void setDiskState(DiskState state) {
    diskState.set(state);
    updateDirty();
  }

  private void updateDirty() {
    dirty.set(diskState.get() != DiskState.PRESENT || hasEdits());
  }
}
