package org.psml.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableList;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.Assistant;
import org.psml.engine.assist.manual.HelpText;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.base.TextDiff;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.ui.editor.assist.EditorServices;
import org.psml.ui.editor.assist.SignatureStrip;
import org.psml.ui.editor.code.CodeView;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;
import org.psml.ui.editor.document.FileOperations;
import org.psml.ui.editor.find.FindBar;
import org.psml.ui.editor.manual.ManualMenu;
import org.psml.ui.editor.problems.ProblemTracker;
import org.psml.ui.editor.recovery.RecoveryBanner;
import org.psml.ui.editor.recovery.RecoveryJournal;
import org.psml.ui.editor.widget.EditorStyles;
import org.psml.ui.editor.widget.PromptBar;
import org.psml.ui.editor.widget.ShortcutEchoFilter;

/** A tab of code for each open document. */
public final class Editor implements AutoCloseable {
  private static final int MOST_JUMPS = 100;

  private final Documents documents;
  private final EditorServices services;
  private final DocumentTabPane tabs;
  private final PromptBar prompt = new PromptBar(this::focus);
  private final VBox bars = new VBox();
  private final BorderPane root = new BorderPane();
  private final FindBar find;
  private final EditMenu menu;
  private final FileOperations files;
  private final ProblemTracker tracker = new ProblemTracker();
  private final ObservableList<Diagnostic> problems = tracker.problems();
  private final ReadOnlyObjectWrapper<@Nullable Document> current = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyObjectWrapper<@Nullable Span> caret = new ReadOnlyObjectWrapper<>();

  private final StringProperty codeStyle = new SimpleStringProperty("");
  private final BooleanProperty wrapsLines = new SimpleBooleanProperty();
  private final ManualMenu manual = new ManualMenu(codeStyle);
  private final Deque<Span> jumpedFrom = new ArrayDeque<>();
  private Consumer<Document> onCloseRequest = document -> {};

  private @Nullable RecoveryJournal journal;

  /** An editor that shows its status messages through {@code messages}. */
  public Editor(Documents documents, Consumer<String> messages) {
    this.documents = documents;
    tabs = new DocumentTabPane(documents, this::tabFor, this::forgetCaretIn);
    services =
        new EditorServices(
            documents, new Assistant(documents::texts), new SignatureStrip(), messages, this::jump);
    find = new FindBar(messages);
    files = new FileOperations(documents, services.assistant());
    ShortcutEchoFilter echoes = new ShortcutEchoFilter();
    root.sceneProperty()
        .addListener((unused, old, scene) -> Optional.ofNullable(scene).ifPresent(echoes::install));
    menu = new EditMenu(this, new CodeActions(services, files, prompt), find, echoes);
    problems.addListener(
        (InvalidationListener) unused -> tabs.all().forEach(tab -> tab.view.setProblems(problems)));
    documents.addListener(dragging -> followCaret());
    tabs.node
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((unused, old, now) -> onTabSelected());
    root.setCenter(tabs.node);
    bars.getChildren().addAll(find.node, prompt.node, services.footer().node);
    root.setBottom(bars);
    root.getStyleClass().addAll("psml", "editor");
    root.getStylesheets().add(EditorStyles.url());
    tabs.start();
  }

  /** Makes, copies, renames and deletes files. */
  public FileOperations files() {
    return files;
  }

  public Region node() {
    return root;
  }

  /** The document in front; null if none is open. */
  public ReadOnlyObjectProperty<@Nullable Document> current() {
    return current.getReadOnlyProperty();
  }

  /**
   * An empty span at the caret, in the current text of the document in front. It changes when the
   * user moves the caret or types, but not through {@link #reveal} or an edit made elsewhere.
   */
  public ReadOnlyObjectProperty<@Nullable Span> caret() {
    return caret.getReadOnlyProperty();
  }

  /** The items of the Edit menu. */
  public List<MenuItem> editItems() {
    return menu.items();
  }

  /** The items of the Help menu that open the manual. */
  public List<MenuItem> helpItems() {
    return manual.items(this::topic);
  }

  /** Where the manual speaks of what is being looked at. */
  private Optional<String> topic() {
    return selectedTab()
        .flatMap(
            tab ->
                tab.completion
                    .help()
                    .or(tab.hover::help)
                    .or(
                        () ->
                            services
                                .assistant()
                                .hover(tab.view.code(), tab.view.getCaretPosition())
                                .map(Assistant.Hover::help)))
        .map(HelpText::topic)
        .filter(topic -> !topic.isEmpty());
  }

  /**
   * Keeps unsaved text in a folder until this editor is closed, and offers back any that an editor
   * which was never closed has left there.
   */
  public void keepUnsavedTextIn(Path folder) {
    journal =
        new RecoveryJournal(
            folder,
            documents,
            trouble -> Platform.runLater(() -> services.messages().accept(trouble)));
    root.setTop(
        RecoveryBanner.of(
            journal,
            services.messages(),
            file -> documents.find(file).ifPresent(this::bringToFront)));
  }

  /** Brings the kept text up to date now, and not in a moment. */
  public void writeJournal() {
    if (journal != null) {
      journal.flushOrReport();
    }
  }

  /** Called when the user wants a tab closed. It stays until its document is closed. */
  public void setOnCloseRequest(Consumer<Document> listener) {
    onCloseRequest = listener;
  }

  /** The problems of the newest text, which are also underlined. */
  public ObservableList<Diagnostic> problems() {
    return problems;
  }

  /** Looks for syntax and name errors in the texts of a request, without waiting for its run. */
  public void check(Request request) {
    tracker.check(request);
  }

  /** Takes the problems of a run, and the values for the help. */
  public void show(Outcome outcome) {
    services.assistant().show(outcome);
    tracker.finished(outcome);
    followCaret();
  }

  public void bringToFront(Document document) {
    tabs.select(document);
  }

  /** Opens a span's file and selects it, wherever edits have moved it since. */
  public void reveal(Span span) {
    try {
      Document document = documents.open(span.source().path());
      Span now = TextDiff.relocate(span, document.source());
      tabs.reveal(document, now.start(), now.end());
      followCaret();
    } catch (IOException fault) {
      services
          .messages()
          .accept("Cannot open " + span.source().name() + ": " + Storage.reason(fault));
    }
  }

  /** Sets the height of the code's font, in pixels. */
  public void setCodeSize(double pixels) {
    codeStyle.set("-fx-font-size: " + pixels + "px;");
  }

  /** Whether a line that is too long goes on below, and not to the right. */
  public BooleanProperty wrapsLines() {
    return wrapsLines;
  }

  public void focus() {
    tabs.focus();
  }

  /** Undoes a step of the file being typed in; from anywhere else, the newest step in any file. */
  public void undo() {
    tabs.focusedView().ifPresentOrElse(CodeView::undo, () -> undoOrRedoAnywhere(true));
  }

  public void redo() {
    tabs.focusedView().ifPresentOrElse(CodeView::redo, () -> undoOrRedoAnywhere(false));
  }

  private void undoOrRedoAnywhere(boolean back) {
    try {
      documents.undoOrRedoAnywhere(back);
    } catch (IOException fault) {
      services
          .messages()
          .accept("Cannot " + (back ? "undo" : "redo") + " the rename: " + Storage.reason(fault));
    }
  }

  Optional<DocumentTab> selectedTab() {
    return tabs.selected();
  }

  void switchTab(int steps) {
    tabs.step(steps);
  }

  void goBack() {
    Optional.ofNullable(jumpedFrom.poll()).ifPresent(this::goTo);
  }

  /** Goes to the problem after the one at the caret, or else the first, and tells of it. */
  void goToNextProblem() {
    if (problems.isEmpty()) {
      services.messages().accept("There are no problems");
      return;
    }
    int here =
        selectedTab().stream()
            .flatMap(tab -> tab.view.underlines.at(tab.view.getCaretPosition()).stream())
            .mapToInt(problems::indexOf)
            .max()
            .orElse(-1);
    jump(problems.get((here + 1) % problems.size()).span());
    root.layout();
    selectedTab().ifPresent(tab -> tab.hover.show(tab.view.getCaretPosition(), true));
  }

  private void jump(Span target) {
    selectedTab().ifPresent(tab -> jumpedFrom.push(tab.view.caretSpan()));
    if (jumpedFrom.size() > MOST_JUMPS) {
      jumpedFrom.removeLast();
    }
    goTo(target);
  }

  private void goTo(Span target) {
    reveal(target);
    focus();
    selectedTab().ifPresent(tab -> caret.set(tab.view.caretSpan()));
  }

  private void onTabSelected() {
    prompt.close();
    find.attachTo(selectedTab().map(tab -> tab.view).orElse(null));
    followCaret();
    current.set(selectedTab().map(tab -> tab.view.document).orElse(null));
  }

  private void followCaret() {
    services.footer().update(selectedTab().map(tab -> tab.view).orElse(null), services.assistant());
  }

  private void forgetCaretIn(Document closed) {
    Span at = caret.get();
    if (at != null && at.source().path().equals(closed.path())) {
      caret.set(null);
    }
  }

  private DocumentTab tabFor(Document document) {
    DocumentTab tab = new DocumentTab(document, services);
    tab.setOnCloseRequest(
        event -> {
          event.consume();
          onCloseRequest.accept(document);
        });
    CodeView view = tab.view;
    view.setProblems(problems);
    view.styleProperty().bind(codeStyle);
    view.wrapTextProperty().bind(wrapsLines);
    view.setContextMenu(menu.context());
    view.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            prompt.close();
            find.close();
          }
        });
    view.addCaretListener(
        () -> {
          if (tab.isSelected()) {
            followCaret();
            caret.set(view.caretSpan());
          }
        });
    return tab;
  }

  /** Stops all work, and drops the journal of unsaved text. */
  @Override
  public void close() {
    find.attachTo(null);
    tabs.close();
    manual.close();
    tracker.close();
    if (journal != null) {
      journal.close();
    }
  }
}
