package org.psml.ui.editor.document;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.psml.engine.base.Storage;
import org.psml.engine.project.TextFile;

/**
 * Decides what happens where two versions of a file meet: the document's, the disk's, or one
 * recovered after a crash. A version is replaced without asking only if it is also on disk, or was
 * until another program replaced it.
 */
public final class DiskReconciler {
  private final Documents documents;

  DiskReconciler(Documents documents) {
    this.documents = documents;
  }

  /** Looks at a document's file, and reloads it if the document has no edits. */
  void sync(Document document) {
    TextFile disk;
    try {
      disk = document.readDisk();
    } catch (IOException unreadable) {
      document.setDiskState(DiskState.DAMAGED);
      return;
    }
    if (disk == null) {
      if (document.diskState().get() != DiskState.NEW) {
        document.setDiskState(DiskState.DELETED);
      }
    } else if (disk.text().equals(document.text()) || document.isBase(disk)) {
      document.setDiskVersion(disk);
    } else if (document.hasEdits()) {
      document.setDiskState(DiskState.CHANGED);
    } else {
      documents.replaceSilently(document, disk.text());
      document.setDiskVersion(disk);
    }
  }

  /** Ends a conflict with one version, and returns the file beside it that now holds the other. */
  public Path resolve(Document document, boolean keepMine) throws IOException {
    TextFile disk = TextFile.read(document.path());
    Path copy;
    if (keepMine) {
      copy = Backups.freeName(document.path(), "disk");
      disk.write(copy);
    } else {
      copy = Backups.keep(document, document.text(), "mine");
      documents.replaceSilently(document, disk.text());
    }
    document.setDiskVersion(disk);
    documents.notifyListeners(false);
    return copy;
  }

  /** Saves a document as UTF-8, given the encoding that its file is really in. */
  public void convertToUtf8(Document document, Charset actual) throws IOException {
    document.prepareToReplaceFile();
    TextFile converted = document.stored().convertedToUtf8(document.text(), actual);
    if (Storage.exists(document.path())) {
      Files.copy(document.path(), Backups.freeName(document.path(), "old"));
    }
    document.write(converted);
    documents.typed(document, converted.text(), null);
  }

  /** Whether restoring a text would replace other text that is not on disk. */
  public boolean clashes(UnsavedText recovered) {
    return documents
        .find(recovered.file())
        .filter(open -> open.dirty().get() && !open.text().equals(recovered.text()))
        .isPresent();
  }

  /**
   * Puts recovered text into its document, as a step that can be undone. That works whatever has
   * become of the file; if it has changed, the document is in conflict.
   */
  public Document restore(UnsavedText recovered) {
    Document document;
    try {
      document = documents.open(recovered.file());
    } catch (IOException missingOrDamaged) {
      TextFile stored = requireNonNullElse(recovered.stored(), TextFile.of(recovered.text()));
      document = documents.add(new Document(recovered.file(), stored));
    }
    document.setBaseDigest(recovered.base());
    documents.replaceSilently(document, recovered.text());
    sync(document);
    documents.notifyListeners(false);
    return document;
  }

  /** Ends a clash with one version, and returns the file beside it that now holds the other. */
  public Path resolve(UnsavedText recovered, boolean useRecovered) throws IOException {
    Document document = documents.open(recovered.file());
    if (!useRecovered) {
      return Backups.keep(document, recovered.text(), "recovered");
    }
    Path copy = Backups.keep(document, document.text(), "mine");
    restore(recovered);
    return copy;
  }
}
