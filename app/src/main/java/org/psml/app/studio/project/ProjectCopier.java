package org.psml.app.studio.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.psml.app.studio.dialog.Dialogs;
import org.psml.app.studio.live.LiveSession;
import org.psml.engine.base.Storage;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.TextFile;
import org.psml.engine.tune.Lexeme;
import org.psml.ui.editor.Editor;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;

/** Save As, for one file or for the whole project. The originals stay as they were last saved. */
public record ProjectCopier(
    ProjectManager projects,
    LiveSession session,
    Documents documents,
    Editor editor,
    Dialogs dialogs,
    Consumer<String> status) {

  private static final int MOST_ENTRIES = 2000;
  private static final long MOST_BYTES = 200L << 20;

  /** A model that goes to another folder takes the files that it reads along. */
  public void saveFileAs(Document document) {
    Path from = document.path();
    Path proposal = Storage.isShipped(from) ? projects.folder().resolve(from.getFileName()) : from;
    Optional<Path> chosen = dialogs.fileToWrite("Save As", proposal);
    if (chosen.isPresent()) {
      Path to = chosen.get().toAbsolutePath().normalize();
      try {
        if (Lexeme.isModelFile(to) && !FileNames.isClassName(Storage.stem(to))) {
          throw new IOException(FileNames.classNameRule(to));
        }
        List<Path> needed = from.equals(session.main.get()) ? neededBeside(from, to) : List.of();
        copy(needed, projects.folder(), requireNonNull(to.getParent()));
        editor.bringToFront(editor.files().saveAs(document, to));
        status.accept(
            "Saved as "
                + to.getFileName()
                + (needed.isEmpty() ? "" : ", with copies of the files that it reads"));
      } catch (IOException fault) {
        dialogs.refuse("Cannot save as " + to.getFileName(), Storage.reason(fault));
      }
    }
  }

  /** The files of the project that the model reads, and that its new folder lacks. */
  private List<Path> neededBeside(Path main, Path newMain) {
    Path folder = projects.folder();
    return Stream.concat(session.lastGood().stream(), session.latest().stream())
        .map(Outcome::files)
        .flatMap(Set::stream)
        .distinct()
        .filter(file -> file.startsWith(folder) && !file.equals(main))
        .filter(file -> Files.isRegularFile(file) || documents.find(file).isPresent())
        .filter(file -> !Files.exists(newMain.resolveSibling(folder.relativize(file))))
        .toList();
  }

  /** Copies the project's folder, with the text on screen, and goes on in the copy. */
  public void saveProjectAs() {
    Path main = session.main.get();
    if (main != null) {
      Path from = projects.folder();
      dialogs
          .fileToWrite("Save Project As", projects.freeFolder("My " + Storage.stem(main)))
          .ifPresent(to -> saveProject(from, main, to.toAbsolutePath().normalize()));
    }
  }

  private void saveProject(Path from, Path main, Path to) {
    try {
      if (Files.exists(to) && (!Files.isDirectory(to) || !allBelow(to).isEmpty())) {
        throw new IOException("it is not an empty folder");
      }
      List<Document> inside =
          documents.all().stream().filter(open -> open.path().startsWith(from)).toList();
      Set<Path> files = new TreeSet<>(allBelow(from));
      inside.forEach(open -> files.add(open.path()));
      copy(files, from, to);
      long seed = session.seed.get();
      inside.forEach(documents::close);
      projects.open(to.resolve(from.relativize(main)));
      session.seed.set(seed);
      status.accept("Saved the project in " + to);
    } catch (IOException fault) {
      dialogs.refuse("Cannot save the project in " + to, Storage.reason(fault));
    }
  }

  /** All files but hidden ones, such as a version control system's. */
  private static List<Path> allBelow(Path folder) throws IOException {
    try (Stream<Path> below = Files.walk(folder.toRealPath())) {
      Path real = folder.toRealPath();
      List<Path> entries =
          below
              .map(real::relativize)
              .filter(entry -> !isHidden(entry))
              .limit(MOST_ENTRIES + 1)
              .map(folder::resolve)
              .toList();
      List<Path> files = entries.stream().filter(Files::isRegularFile).toList();
      if (entries.size() > MOST_ENTRIES
          || files.stream().mapToLong(file -> file.toFile().length()).sum() > MOST_BYTES) {
        throw new IOException(
            "its folder holds over 2,000 files or 200 MB. Save As copies just what the model reads.");
      }
      return files;
    } catch (UncheckedIOException fault) {
      throw fault.getCause();
    }
  }

  private static boolean isHidden(Path relative) {
    return StreamSupport.stream(relative.spliterator(), false)
        .anyMatch(name -> name.toString().startsWith("."));
  }

  private void copy(Collection<Path> files, Path from, Path to) throws IOException {
    for (Path file : files) {
      Path copy = to.resolve(from.relativize(file));
      Files.createDirectories(requireNonNull(copy.getParent()));
      Optional<Document> unsaved = documents.find(file).filter(open -> open.dirty().get());
      if (unsaved.isPresent()) {
        storedLike(file).withText(unsaved.get().text()).write(copy);
      } else {
        Files.copy(file, copy);
      }
    }
  }

  private static TextFile storedLike(Path file) {
    try {
      return TextFile.read(file);
    } catch (IOException goneOrDamaged) {
      return TextFile.of("");
    }
  }
}
