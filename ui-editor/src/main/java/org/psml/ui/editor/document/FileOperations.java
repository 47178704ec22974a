package org.psml.ui.editor.document;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.psml.engine.assist.Assistant;
import org.psml.engine.assist.edit.RenameResult;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Storage;
import org.psml.engine.project.TextFile;

/**
 * Makes, copies, renames and deletes the files of a project, and keeps the open documents in step.
 * The message of every {@link IOException} is a reason that can be shown to the user.
 */
public final class FileOperations {
  private final Documents documents;
  private final Assistant assistant;

  public FileOperations(Documents documents, Assistant assistant) {
    this.documents = documents;
    this.assistant = assistant;
  }

  /** Writes a new file and opens it. */
  public Document create(Path file, String text) throws IOException {
    return create(normalized(file), TextFile.of(text));
  }

  private Document create(Path file, TextFile content) throws IOException {
    requireFree(file);
    content.write(file);
    Document document = documents.add(new Document(file, content));
    documents.notifyListeners(false);
    return document;
  }

  /** Writes and opens a copy of a file's present text, in which a class is named after the copy. */
  public Document duplicate(Path from, Path to) throws IOException {
    Path target = normalized(to);
    Document original =
        documents.find(from).isPresent()
            ? documents.open(from)
            : new Document(from, TextFile.read(from));
    return create(target, contentOfCopy(original, target));
  }

  /**
   * Writes a document's text to another file, replacing any that is there, and goes on with that
   * one in its tab. The old file stays as it was last saved.
   */
  public Document saveAs(Document document, Path to) throws IOException {
    Path target = normalized(to);
    if (target.equals(document.path())) {
      document.save();
      return document;
    }
    Optional<Document> replaced = documents.find(target);
    if (replaced.filter(open -> open.dirty().get()).isPresent()) {
      throw new IOException(target.getFileName() + " is open with unsaved text");
    }
    TextFile content = contentOfCopy(document, target);
    content.write(target);
    replaced.ifPresent(documents::close);
    Document moved = document.movedTo(target);
    documents.replaceSilently(moved, content.text());
    moved.setDiskVersion(content);
    documents.replace(document, moved);
    documents.notifyListeners(false);
    return moved;
  }

  private TextFile contentOfCopy(Document original, Path target) throws IOException {
    return original.stored().withText(assistant.textOfCopy(original.code(), target));
  }

  /** Deletes a file, and closes its document even if that has unsaved text. */
  public void delete(Path file) throws IOException {
    requireOwn(file);
    Files.deleteIfExists(file);
    documents.find(file).ifPresent(documents::close);
    documents.syncWithDisk();
  }

  /** Renames a file, with its class and all code that names either. */
  public Document rename(Path from, Path to) throws IOException {
    requireOwn(from);
    Path target = normalized(to);
    Document document = documents.open(from);
    if (target.equals(from)) {
      return document;
    }
    try {
      apply(assistant.renameFile(document.code(), target));
    } catch (SourceError refusal) {
      throw new IOException(refusal.getMessage(), refusal);
    }
    return documents.open(target);
  }

  /**
   * Carries out a rename, as one step to undo. If it moves a file, all files that it changes are
   * saved, since the project on disk would otherwise not fit together.
   */
  public void apply(RenameResult rename) throws IOException {
    Set<Path> changed = rename.texts().keySet();
    for (Path file : changed) {
      documents.open(file);
    }
    RenameResult.FileMove move = rename.move();
    if (move == null) {
      documents.change(rename.texts(), null);
      return;
    }
    Documents.FileStep step =
        (back, changeTexts) ->
            moveAndSave(
                back ? move.to() : move.from(),
                back ? move.from() : move.to(),
                changed.stream().filter(file -> !file.equals(move.from())).toList(),
                changeTexts);
    try {
      step.apply(
          false,
          () -> {
            documents.changeSilently(rename.texts(), null);
            documents.attachToLastStep(step);
          });
    } finally {
      documents.notifyListeners(false);
    }
  }

  private void moveAndSave(Path from, Path to, List<Path> users, Runnable changeTexts)
      throws IOException {
    List<Document> touched = new ArrayList<>();
    for (Path file : Stream.concat(Stream.of(from), users.stream()).toList()) {
      Document document =
          documents
              .find(file)
              .orElseThrow(() -> new IOException(file.getFileName() + " has been closed since"));
      if (document.conflicted().get()) {
        throw new IOException(document.name() + " has changed on disk; choose a version first");
      }
      touched.add(document);
    }
    moveOnDisk(from, to);
    changeTexts.run();
    Document old = touched.get(0);
    touched.set(0, old.movedTo(to));
    documents.replace(old, touched.get(0));
    for (Document document : touched) {
      try {
        document.save();
      } catch (IOException fault) {
        throw new IOException(
            "the name is changed, but %s is not saved: %s"
                .formatted(document.name(), Storage.reason(fault)),
            fault);
      }
    }
  }

  private void moveOnDisk(Path from, Path to) throws IOException {
    boolean onDisk = Files.exists(from);
    if (onDisk && Files.exists(to) && Files.isSameFile(from, to) && differOnlyInCase(from, to)) {
      // Where letter case does not count, only an atomic move changes it.
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    requireFree(to);
    if (onDisk) {
      Files.createDirectories(requireNonNull(to.getParent()));
      Files.move(from, to);
    }
  }

  private static boolean differOnlyInCase(Path one, Path other) {
    return one.toString().equalsIgnoreCase(other.toString());
  }

  private void requireFree(Path file) throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) || documents.find(file).isPresent()) {
      throw new IOException("there is a file " + file.getFileName() + " already");
    }
  }

  private static void requireOwn(Path file) throws IOException {
    if (Storage.isShipped(file)) {
      throw new IOException("it is a standard grammar, which cannot be changed");
    }
  }

  private static Path normalized(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
