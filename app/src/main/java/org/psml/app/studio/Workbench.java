package org.psml.app.studio;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.psml.app.studio.dialog.Dialogs;
import org.psml.app.studio.export.ExportController;
import org.psml.app.studio.layout.StatusBar;
import org.psml.app.studio.live.LiveSession;
import org.psml.app.studio.project.FileListPanel;
import org.psml.app.studio.project.FolderWatch;
import org.psml.app.studio.project.ProjectManager;
import org.psml.app.studio.selection.QueryController;
import org.psml.app.studio.selection.SelectionSync;
import org.psml.app.studio.settings.DisplaySettings;
import org.psml.app.studio.settings.Settings;
import org.psml.app.studio.settings.UserFolders;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.model.Model;
import org.psml.engine.project.Outcome;
import org.psml.ui.editor.Editor;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;
import org.psml.ui.editor.problems.MessageTabs;
import org.psml.ui.inspector.controls.ControlsPanel;
import org.psml.ui.inspector.sweep.SweepPanel;
import org.psml.ui.inspector.table.VolumeTable;
import org.psml.ui.viewport.Viewport;

/** Makes the parts of one window and joins them. */
final class Workbench {
  final Documents documents = new Documents();
  final LiveSession session = new LiveSession(documents);
  final StatusBar status = new StatusBar(this::stop);
  final Editor editor = new Editor(documents, status::say);
  final Viewport viewport = new Viewport();
  final ControlsPanel controls = new ControlsPanel(documents, session.seed);
  final SelectionSync selection = new SelectionSync(session, documents, editor, viewport);
  final VolumeTable table = new VolumeTable(selection::hideLabel, selection::isolateLabel);
  final QueryController query = new QueryController(selection, viewport, table);
  final SweepPanel sweep = new SweepPanel(documents);
  final EarthquakeHost earthquakes;
  final ToolTabs tabs;
  final Dialogs dialogs;
  final ProjectManager projects;
  final ExportController exports;
  final DisplaySettings display;
  final WindowLayout layout;

  private final Stage stage;
  private final Settings settings;
  private final MessageTabs messages = new MessageTabs(this::goTo);
  private final FileListPanel files;
  private final FolderWatch watch;

  Workbench(Stage stage, UserFolders folders, Dialogs dialogs) {
    this.stage = stage;
    this.dialogs = dialogs;
    settings = new Settings(folders);
    display = new DisplaySettings(settings);
    layout = new WindowLayout(stage, settings, display);
    projects = new ProjectManager(documents, editor, session, settings, folders, dialogs);
    exports = new ExportController(session, dialogs, status, query::exportFilter);
    earthquakes = new EarthquakeHost(exports, viewport);
    editor.keepUnsavedTextIn(folders.state().resolve("unsaved"));
    files = new FileListPanel(session.main, projects::open);
    watch = new FolderWatch(files::show);
    tabs = new ToolTabs(this, messages, files.tree);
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
    stage.show();
    layout.placeDividers();
    editor.focus();
  }

  private void arrange() {

    layout.arrange(editor.node(), viewport.node(), controls.node(), table.node());
    layout.root.setTop(new StudioMenus(this).bar());
    layout.root.setBottom(status.node);
    display.apply(layout.root, editor);
    viewport.options().dark.bind(display.dark);
    stage.setTitle("PSML Studio");
  }

  private void connect() {
    session.addListener(this::show);
    session.main.addListener((unused, old, main) -> resetForModel(main));
    documents.addListener(dragging -> controls.refresh());

    session.state().addListener((unused, old, now) -> showState());
    activities().values().forEach(busy -> busy.addListener((unused, was, now) -> showState()));
    table.pointedAt().addListener((unused, old, label) -> selection.pointAt(label));
    selection.setOnPicked(tabs::showPicked);
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
    stage.setOnHidden(event -> release());
    WindowInput.install(stage.getScene(), this);
  }

  private void show(LiveSession.Result result) {
    Outcome outcome = result.outcome();
    Model model = outcome.model();
    earthquakes.show(outcome);
    if (model != null) {
      query.show(model);
      selection.show(model, result.sections());
      sweep.show(outcome, result.sections());
    }
    if (model != null || session.lastGood().isEmpty()) {
      controls.show(result.sections());
    }
    editor.show(outcome);
    messages.show(outcome);
    tabs.setBroken(model == null);
    status.show(outcome);
    showState();
  }

  private void showState() {
    LiveSession.State state = session.state().get();
    boolean broken = session.latest().filter(outcome -> outcome.model() == null).isPresent();
    String cause =
        state == LiveSession.State.STOPPED
            ? "stopped. F5 runs it again"
            : broken ? "the text has an error" : "";
    viewport.warn(
        cause.isEmpty()
            ? ""
            : (session.lastGood().isPresent() ? "Out of date: " : "No model: ") + cause);
    table.node().setOpacity(cause.isEmpty() ? 1 : 0.5);
    status.working(
        state == LiveSession.State.WORKING
            ? "Deriving"
            : activities().entrySet().stream()
                .filter(each -> each.getValue().get())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(""));
  }

  /** The other work that Stop ends, the most important first. */
  private Map<String, ReadOnlyBooleanProperty> activities() {
    Map<String, ReadOnlyBooleanProperty> all = new LinkedHashMap<>();
    all.put("Exporting", exports.busy());
    all.put("Shaking", earthquakes.panel.busy());
    all.put("Drawing", viewport.busy());
    all.put("Sweeping", sweep.busy());
    return all;
  }

  private void resetForModel(@Nullable Path main) {
    earthquakes.reset();
    viewport.reset();
    selection.reset();
    table.pinned().set(false);
    query.box.path().set("");
    query.show(null);
    controls.show(List.of());
    stage.setTitle((main == null ? "" : Storage.stem(main) + " – ") + "PSML Studio");
    if (main != null) {
      watch.watch(projects.folder());
    }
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
    sweep.stop();
    earthquakes.panel.stop();
  }

  void quit() {
    if (projects.mayClose(documents.all())) {
      stage.hide();
    }
  }

  /** Tells of a fault in the studio itself, which goes on. */
  void report(Throwable fault) {
    status.say("A fault in PSML Studio itself, not in your model: " + fault);
  }

  private void release() {
    display.store(settings);
    layout.store();
    settings.save();
    watch.close();
    session.close();
    exports.close();
    query.close();
    sweep.close();
    earthquakes.panel.close();
    viewport.close();
    editor.close();
    status.working("");
  }
}
