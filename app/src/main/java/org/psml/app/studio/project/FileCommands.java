package org.psml.app.studio.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.psml.app.studio.dialog.Dialogs;
import org.psml.engine.base.Storage;
import org.psml.engine.tune.Lexeme;
import org.psml.ui.editor.Editor;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;

/** Asks what a command on one of the project's files needs, and carries it out. */
public final class FileCommands {
  private static final String NEW_CLASS =
      """
      public class %1$s extends ShapeGrammar {
          public %1$s() {
              rules {
                  part :: {terminal};
              }
          }
      }
      """;
  private static final String NEW_ATTRIBUTES = "attributes plain {\n}\n";

  private final ProjectManager projects;
  private final ProjectFiles files;
  private final Documents documents;
  private final Editor editor;
  private final Dialogs dialogs;
  private final Consumer<String> status;
  private Runnable onOpened = () -> {};

  private interface Operation {
    Document apply(Path target) throws IOException;
  }

  public FileCommands(
      ProjectManager projects,
      ProjectFiles files,
      Documents documents,
      Editor editor,
      Dialogs dialogs,
      Consumer<String> status) {
    this.projects = projects;
    this.files = files;
    this.documents = documents;
    this.editor = editor;
    this.dialogs = dialogs;
    this.status = status;
  }

  /** Called before a file that the user asked for comes to the front. */
  public void setOnOpened(Runnable listener) {
    onOpened = listener;
  }

  public void open(Path file) {
    if (Files.exists(file) || documents.find(file).isPresent()) {
      onOpened.run();
      projects.open(file);
    } else {
      delete(file);
    }
  }

  public void newClass() {
    askName("New class", projects.folder().resolve("Part.psm"), "Create")
        .ifPresent(
            file ->
                carryOut(
                    "Created",
                    file,
                    to -> editor.files().create(to, NEW_CLASS.formatted(Storage.stem(to)))));
  }

  public void newAttributeFile() {
    askName("New attribute file", projects.folder().resolve("style.properties"), "Create")
        .ifPresent(
            file -> carryOut("Created", file, to -> editor.files().create(to, NEW_ATTRIBUTES)));
  }

  /** The copy of a standard grammar goes into the project's folder. */
  public void duplicate(Path file) {
    Path near = Storage.isShipped(file) ? projects.folder().resolve(file.getFileName()) : file;
    askName("Duplicate " + file.getFileName(), near, "Duplicate")
        .ifPresent(copy -> carryOut("Created", copy, to -> editor.files().duplicate(file, to)));
  }

  public void rename(Path file) {
    if (isOwn(file, "rename")) {
      String name = String.valueOf(file.getFileName());
      dialogs
          .askText(
              "Rename " + name,
              (Lexeme.isModelFile(file) ? "The class and its uses" : "The rules that name it")
                  + " change too, and those files are saved.",
              name,
              "Rename",
              typed -> typed.equals(name) ? Optional.empty() : FileNames.objection(file, typed))
          .map(typed -> FileNames.beside(file, typed))
          .ifPresent(
              target -> carryOut("Renamed to", target, to -> editor.files().rename(file, to)));
    }
  }

  public void delete(Path file) {
    if (isOwn(file, "delete") && confirmsDeleting(file)) {
      try {
        editor.files().delete(file);
        files.forget(file);
        projects.deleted(file);
        status.accept("Deleted " + file.getFileName());
      } catch (IOException fault) {
        dialogs.refuse("Cannot delete " + file.getFileName(), Storage.reason(fault));
      }
    }
  }

  private boolean confirmsDeleting(Path file) {
    boolean isOpen = documents.find(file).isPresent();
    String action = Files.exists(file) || isOpen ? "Delete" : "Remove";
    String detail =
        Files.exists(file)
            ? "It is not moved to the trash, so this cannot be undone."
            : isOpen
                ? "It is not on disk, so the text in its tab is the last copy."
                : "Another program has deleted or moved it.";
    String question =
        action + " " + file.getFileName() + (action.equals("Remove") ? " from the list?" : "?");
    return dialogs.ask(question, detail, action, "Cancel").equals(action);
  }

  private boolean isOwn(Path file, String verb) {
    if (Storage.isShipped(file)) {
      dialogs.refuse(
          "Cannot " + verb + " " + file.getFileName(),
          "It is a standard grammar. Duplicate it to get a copy that you can change.");
    }
    return !Storage.isShipped(file);
  }

  private Optional<Path> askName(String question, Path near, String action) {
    return dialogs
        .askText(
            question, "", FileNames.free(near), action, typed -> FileNames.objection(near, typed))
        .map(typed -> FileNames.beside(near, typed));
  }

  private void carryOut(String done, Path target, Operation operation) {
    try {
      Document document = operation.apply(target);
      onOpened.run();
      editor.bringToFront(document);
      editor.focus();
      status.accept(done + " " + document.name());
    } catch (IOException fault) {
      dialogs.refuse("Cannot make " + target.getFileName(), Storage.reason(fault));
    }
  }
}
