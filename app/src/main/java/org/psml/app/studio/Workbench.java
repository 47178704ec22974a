package org.psml.app.studio;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.MenuBar;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.psml.app.studio.command.CommandPalette;
import org.psml.app.studio.command.MenuCommand;
import org.psml.app.studio.command.Mnemonics;
import org.psml.app.studio.dialog.Dialogs;
import org.psml.app.studio.dialog.ModalLayer;
import org.psml.app.studio.export.ExportController;
import org.psml.app.studio.layout.StatusBar;
import org.psml.app.studio.layout.WindowLayout;
import org.psml.app.studio.layout.WindowPlacement;
import org.psml.app.studio.live.LiveSession;
import org.psml.app.studio.project.FileCommands;
import org.psml.app.studio.project.FileListPanel;
import org.psml.app.studio.project.ProjectCopier;
import org.psml.app.studio.project.ProjectFiles;
import org.psml.app.studio.project.ProjectManager;
import org.psml.app.studio.project.ProjectUnit;
import org.psml.app.studio.pull.PullController;
import org.psml.app.studio.selection.QueryController;
import org.psml.app.studio.selection.SelectionSync;
import org.psml.app.studio.settings.DisplaySettings;
import org.psml.app.studio.settings.Settings;
import org.psml.app.studio.settings.UserFolders;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.drawing.DrawingView;
import org.psml.engine.exchange.output.ExportSettings;
import org.psml.engine.model.Model;
import org.psml.engine.project.Outcome;
import org.psml.engine.routes.Walker;
import org.psml.ui.common.analysis.Analyses;
import org.psml.ui.editor.Editor;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;
import org.psml.ui.editor.problems.MessageTabs;
import org.psml.ui.inspector.analyses.AnalysisRegistry;
import org.psml.ui.inspector.controls.ControlsPanel;
import org.psml.ui.inspector.table.QuantityTable;
import org.psml.ui.viewport.Viewport;

/** Makes the parts of one window and joins them. */
final class Workbench {
  final Documents documents = new Documents();
  final StatusBar status = new StatusBar(this::stop);
  final Editor editor = new Editor(documents, status::say);
  final LiveSession session = new LiveSession(documents, editor::check);
  final Viewport viewport = new Viewport();
  final ControlsPanel controls = new ControlsPanel(documents, session.seed);
  final SelectionSync selection = new SelectionSync(session, documents, editor, viewport);
  private final PullController pull = new PullController(documents, viewport, selection);
  final QuantityTable table = new QuantityTable(selection::hideLabel, selection::isolateLabel);
  final QueryController query = new QueryController(selection, viewport, table);

  private final ProjectUnit unit = new ProjectUnit(table.unit, session.main, status::say);
  final ProjectFiles files = new ProjectFiles(documents);
  final MenuBar menus = new MenuBar();
  final Analyses analyses;
  final ToolTabs tabs;
  final ModalLayer overlay;
  final Dialogs dialogs;
  final CommandPalette palette;
  final ProjectManager projects;
  final FileCommands fileCommands;
  final ProjectCopier copier;
  final FileListPanel fileList;
  final ExportController exports;
  final DisplaySettings display;
  final WindowLayout layout;
  final WindowPlacement placement;

  private final Stage stage;
  private final Settings settings;
  private final MessageTabs messages = new MessageTabs(editor.problems(), this::goTo);
  private final StaleMarks stale = new StaleMarks(session, viewport, table.node(), status);
  private final BooleanBinding querying = query.tableIsWaiting();
  private boolean isQuitting;

  Workbench(Stage stage, UserFolders folders, Dialogs dialogs) {
    this.stage = stage;
    settings = new Settings(folders);
    display = new DisplaySettings(settings);
    layout = new WindowLayout(settings, display);
    placement = new WindowPlacement(stage, settings);
    overlay = ModalLayer.of(layout.scene);
    this.dialogs = dialogs;
    palette = new CommandPalette(overlay, () -> MenuCommand.listOf(menus.getMenus()));
    projects = new ProjectManager(documents, editor, session, settings, folders, dialogs);
    fileCommands = new FileCommands(projects, files, documents, editor, dialogs, status::say);
    copier = new ProjectCopier(projects, session, documents, editor, dialogs, status::say);
    fileList = new FileListPanel(files, fileCommands, session.main, editor.current());
    exports =
        new ExportController(session, dialogs, status, query::exportFilter, this::exportSettings);
    analyses = AnalysisRegistry.create(new WindowAnalysisHost(this));
    editor.keepUnsavedTextIn(folders.state().resolve("unsaved"));
    tabs = new ToolTabs(this, messages, fileList.node);
  }

  /** Shows the window with a file or folder open, or if there is none with the last model. */
  void start(@Nullable Path fileOrFolder) {
    arrange();
    connect();
    if (fileOrFolder == null) {
      projects.resume();
    } else {
      projects.open(fileOrFolder);
    }
    placement.show();
    if (!overlay.inUse().get()) {
      layout.focus.enter(layout.codeShown.get() ? editor.node() : viewport.node());
    }
  }

  private void arrange() {
    layout.arrange(editor.node(), viewport.node(), controls.node(), stale.markedTable);
    menus.getMenus().setAll(new StudioMenus(this).all());
    layout.frame.setTop(TopBar.of(this, menus, new FileMenu(this).exportItems(false)));
    layout.frame.setBottom(status.node);
    display.apply(layout.root, editor);
    viewport.options().dark.bind(display.dark);
    stage.setScene(layout.scene);
    stage.setTitle("PSML Studio");
  }

  private void connect() {
    session.addListener(this::show);
    session.setOnDerived(viewport::anticipate);
    session.setOnOtherModel(this::resetForModel);
    session.main.addListener((unused, old, main) -> showMain(main));
    documents.addListener(dragging -> controls.refresh());
    session.state().addListener((unused, old, now) -> showActivity());
    Stream.of(exports.busy(), viewport.busy(), analyses.activity())
        .forEach(busy -> busy.addListener((unused, was, now) -> showActivity()));
    analyses.overlay().addListener((unused, old, now) -> showInView());
    analyses.overlayIsOld().addListener((unused, was, now) -> stale.setAnalysing(now));
    querying.addListener((unused, was, now) -> stale.setQuerying(now));
    table.pointedAt().addListener((unused, old, label) -> selection.pointAt(label));
    selection.setOnPicked(tabs::showPicked);
    table.unit.addListener(
        (unused, old, now) -> {
          ObjectProperty<Walker> walker = viewport.options().walker;
          walker.set(Walker.USUAL.in(now).passing(walker.get().through()));
        });
    viewport.setOnPointPicked(
        hit -> {
          if (analyses.pointPicked(hit.point())) {
            pull.drop();
          } else {
            pull.grab(hit.point(), hit.normal());
          }
        });
    fileCommands.setOnOpened(() -> layout.codeShown.set(true));
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
    stage.focusedProperty().addListener((unused, was, now) -> unit.load());
    stage.setOnHidden(event -> release());
    WindowInput.install(layout.scene, this);
    Mnemonics.install(menus, layout.scene);
    layout.focus.install(layout.scene);
  }

  private void show(LiveSession.Result result) {
    Outcome outcome = result.outcome();
    Model model = outcome.model();
    analyses.show(outcome, result.sections());
    showInView();
    if (model != null) {
      query.show(model);
      selection.show(model, result.sections());
    }
    pull.show(result);
    if (model != null || session.lastGood().isEmpty()) {
      controls.show(result.sections());
    }
    editor.show(outcome);
    messages.show(outcome);
    status.show(outcome);
    stale.update();
  }

  /** The view has the text's model, unless the analysis in front shows another in its place. */
  private void showInView() {
    viewport.setOverlay(analyses.overlay().get());
    Model substitute = analyses.overlay().get().model();
    Model own = session.lastGood().map(Outcome::model).orElse(null);
    if (substitute != null) {
      viewport.show(substitute, true);
    } else if (own != null) {
      viewport.show(own);
    }
    stale.await(substitute == null ? own : null);
  }

  /** Names the most important of the work that Stop would end. */
  private void showActivity() {
    if (session.state().get() == LiveSession.State.WORKING) {
      status.working("Deriving");
    } else if (exports.busy().get()) {
      status.working("Exporting");
    } else if (!analyses.activity().get().isEmpty()) {
      status.working(analyses.activity().get());
    } else {
      status.working(viewport.busy().get() ? "Drawing" : "");
    }
  }

  private void resetForModel() {
    analyses.reset();
    viewport.reset();
    selection.reset();
    table.pinned().set(false);
    query.box.path().set("");
    query.show(null);
    controls.show(List.of());
    stale.await(null);
  }

  private void showMain(@Nullable Path main) {
    stage.setTitle((main == null ? "" : Storage.stem(main) + " – ") + "PSML Studio");
    if (main != null) {
      files.watch(projects.folder());
    }
  }

  ExportSettings exportSettings() {
    Path main = session.main.get();
    return new ExportSettings(
        main == null ? "" : Storage.stem(main),
        table.unit.get(),
        exports.zUp.get(),
        DrawingView.DEFAULT);
  }

  private void goTo(Span span) {
    editor.reveal(span);
    editor.focus();
  }

  /** Saves every file, since a slider may have changed one that is not in front. */
  void save() {
    String names =
        documents.all().stream()
            .filter(one -> one.dirty().get())
            .map(Document::name)
            .collect(Collectors.joining(", "));
    if (projects.saveAll()) {
      status.say(names.isEmpty() ? "Everything is saved" : "Saved " + names);
    }
    controls.refresh();
  }

  void stop() {
    session.stop();
    viewport.stop();
    exports.stop();
    analyses.stop();
  }

  /** Closes the window unless the user objects. A second request waits for the first answer. */
  void quit() {
    if (!isQuitting) {
      isQuitting = true;
      boolean mayClose = projects.mayClose(documents.all());
      isQuitting = false;
      if (mayClose) {
        stage.hide();
      }
    }
  }

  /** Tells of a fault in the studio itself, which goes on. */
  void report(Throwable fault) {
    status.say("A fault in PSML Studio itself, not in your model: " + fault);
  }

  /** Writes what the next start needs, for an end at which the user cannot be asked. */
  void storeState() {
    editor.writeJournal();
    storeSettings();
  }

  private void storeSettings() {
    display.store(settings);
    layout.store();
    placement.store();
    settings.save();
  }

  private void release() {
    storeSettings();
    files.close();
    session.close();
    tabs.close();
    stale.close();
    exports.close();
    query.close();
    pull.close();
    table.close();
    analyses.close();
    viewport.close();
    editor.close();
    status.working("");
  }
}
