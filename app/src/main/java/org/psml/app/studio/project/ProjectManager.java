package org.psml.app.studio.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.psml.app.studio.dialog.Dialogs;
import org.psml.app.studio.live.LiveSession;
import org.psml.app.studio.settings.Settings;
import org.psml.app.studio.settings.UserFolders;
import org.psml.engine.base.Storage;
import org.psml.engine.project.TextFile;
import org.psml.engine.tune.Lexeme;
import org.psml.examples.Examples;
import org.psml.ui.editor.Editor;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;

/** Opens, saves and closes files and projects, and decides which model runs. */
public final class ProjectManager {
  private final Documents documents;
  private final Editor editor;
  private final LiveSession session;
  private final Settings settings;
  private final UserFolders folders;
  private final Dialogs dialogs;

  public ProjectManager(
      Documents documents,
      Editor editor,
      LiveSession session,
      Settings settings,
      UserFolders folders,
      Dialogs dialogs) {
    this.documents = documents;
    this.editor = editor;
    this.session = session;
    this.settings = settings;
    this.folders = folders;
    this.dialogs = dialogs;
    editor.setOnCloseRequest(this::close);
    documents.addMoveListener(this::moved);
    editor.current().addListener((unused, old, document) -> cameToFront(document));
    session.seed.addListener((unused, old, now) -> remember());
  }

  /** The folder of the model that runs, or else that of all projects. */
  public Path folder() {
    return Optional.ofNullable(session.main.get()).map(Path::getParent).orElse(folders.projects());
  }

  /** The recent models that still exist. */
  public List<Path> recent() {
    return settings.recent().stream()
        .map(Settings.RecentModel::main)
        .filter(Files::isRegularFile)
        .toList();
  }

  /** Opens the last model, or the first example. */
  public void resume() {
    recent().stream()
        .findFirst()
        .ifPresentOrElse(this::open, () -> openExample(Examples.all().get(0), false));
  }

  /**
   * Opens a file or a folder. If it belongs to another project, the saved tabs of this one close.
   */
  public void open(Path fileOrFolder) {
    Path path = fileOrFolder.toAbsolutePath().normalize();
    try {
      Document document = Files.isDirectory(path) ? modelIn(path) : documents.open(path);
      Path folder = requireNonNull(document.path().getParent());
      if (session.main.get() == null
          || !folder.startsWith(folder())
          || MainFinder.hasMain(document.source())) {
        Optional<Path> main =
            MainFinder.hasMain(document.source()) ? Optional.of(document.path()) : mainIn(folder);
        run(
            main.orElse(
                Lexeme.isModelFile(document.path()) ? document.path() : session.main.get()));
      }
      editor.bringToFront(document);
      List.copyOf(documents.all()).stream()
          .filter(
              other ->
                  !other.path().startsWith(folder())
                      && !other.dirty().get()
                      && !other.equals(document))
          .forEach(documents::close);
      editor.focus();
    } catch (IOException fault) {
      dialogs.refuse("Cannot open " + path.getFileName(), Storage.reason(fault));
    }
  }

  /**
   * Opens the user's copy of an example, which is made if there is none or a fresh one is wanted.
   */
  public void openExample(Examples.Example example, boolean fresh) {
    Path examples = folders.projects().resolve("Examples");
    Path copy = examples.resolve(example.folder()).resolve(example.mainFile());
    try {
      open(!fresh && Files.isRegularFile(copy) ? copy : example.copyTo(examples));
    } catch (IOException fault) {
      dialogs.refuse("Cannot copy the example to " + examples, Storage.reason(fault));
    }
  }

  /** Asks for a name, and makes a folder of that name with a template's files in it. */
  public void create(ProjectTemplate template) {
    Optional<Path> chosen = dialogs.fileToWrite("New Project", freeFolder("My Project"));
    if (chosen.isPresent()) {
      Path folder = chosen.get();
      Map<String, String> texts =
          template.texts(ProjectTemplate.className(String.valueOf(folder.getFileName())));
      try {
        if (texts.keySet().stream().map(folder::resolve).anyMatch(Files::exists)) {
          throw new IOException("it holds such a project already");
        }
        for (Map.Entry<String, String> file : texts.entrySet()) {
          TextFile.of(file.getValue()).write(folder.resolve(file.getKey()));
        }
        open(folder.resolve(texts.keySet().iterator().next()));
      } catch (IOException fault) {
        dialogs.refuse("Cannot make a project in " + folder, Storage.reason(fault));
      }
    }
  }

  boolean save(Document document) {
    try {
      if (document.dirty().get()) {
        document.save();
      }
      return true;
    } catch (IOException fault) {
      editor.bringToFront(document);
      dialogs.refuse("Cannot save " + document.name(), Storage.reason(fault));
      return false;
    }
  }

  public boolean saveAll() {
    return List.copyOf(documents.all()).stream()
        .filter(document -> !save(document))
        .toList()
        .isEmpty();
  }

  public void close(Document document) {
    if (mayClose(List.of(document))) {
      documents.close(document);
    }
  }

  /** Asks what to do with the unsaved text of some documents; false if they must stay open. */
  public boolean mayClose(List<Document> closing) {
    List<Document> unsaved = closing.stream().filter(document -> document.dirty().get()).toList();
    if (unsaved.isEmpty()) {
      return true;
    }
    String names = unsaved.stream().map(Document::name).collect(Collectors.joining(", "));
    String answer =
        dialogs.ask(
            "Save the changes to " + names + "?",
            "Otherwise they are lost.",
            "Save",
            "Don't Save",
            "Cancel");
    return answer.equals("Save")
        ? unsaved.stream().allMatch(this::save)
        : answer.equals("Don't Save");
  }

  /** Makes a file the model that runs, with the seed that it last had. */
  public void run(@Nullable Path main) {
    if (main != null && !main.equals(session.main.get()) && !Storage.isShipped(main)) {
      long seed =
          settings.recent().stream()
              .filter(old -> old.main().equals(main))
              .mapToLong(Settings.RecentModel::seed)
              .findFirst()
              .orElse(0);
      session.main.set(main);
      session.seed.set(seed);
      remember();
    }
  }

  /** A name for a new project, among the user's projects. */
  Path freeFolder(String name) {
    Path folder = folders.projects().resolve(name);
    for (int n = 2; Files.exists(folder); n++) {
      folder = folders.projects().resolve(name + " " + n);
    }
    return folder;
  }

  /** Runs another model of the project, if the one that ran was deleted. */
  void deleted(Path file) {
    if (file.equals(session.main.get())) {
      mainIn(folder()).ifPresent(this::open);
    }
  }

  private void moved(Path from, Path to) {
    if (from.equals(session.main.get())) {
      session.moveMain(to);
      remember();
    }
  }

  private void remember() {
    Optional.ofNullable(session.main.get())
        .ifPresent(main -> settings.remember(new Settings.RecentModel(main, session.seed.get())));
    settings.save();
  }

  /** The tab of a model that is no part of the one that runs takes its place. */
  private void cameToFront(@Nullable Document document) {
    if (document != null
        && session
            .latest()
            .filter(outcome -> !outcome.files().contains(document.path()))
            .isPresent()
        && session.lastGood().filter(outcome -> outcome.files().contains(document.path())).isEmpty()
        && MainFinder.hasMain(document.source())) {
      run(document.path());
    }
  }

  /** A folder without a model gets one, which is not on disk until it is saved. */
  private Document modelIn(Path folder) throws IOException {
    Optional<Path> found = mainIn(folder);
    String name = ProjectTemplate.className(String.valueOf(folder.getFileName()));
    Path file = found.orElse(folder.resolve(name + ".psm"));
    return Files.exists(file)
        ? documents.open(file)
        : documents.create(file, ProjectTemplate.BLOCK.texts(name).values().iterator().next());
  }

  private Optional<Path> mainIn(Path folder) {
    return MainFinder.mainIn(folder, recent(), documents);
  }
}
