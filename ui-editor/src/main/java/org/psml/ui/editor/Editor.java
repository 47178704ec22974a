package org.psml.ui.editor;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.project.Outcome;

/** A tab of code for each open document. */
public final class Editor implements AutoCloseable {
  private final Documents documents;
  private final Consumer<String> messages;
  private final TabPane tabs = new TabPane();
  private final BorderPane root = new BorderPane(tabs);
  private final ReadOnlyObjectWrapper<@Nullable Document> current = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyObjectWrapper<@Nullable Span> caret = new ReadOnlyObjectWrapper<>();
  private final ListChangeListener<Document> mirror = change -> mirrorDocuments();
  private final StringProperty codeStyle = new SimpleStringProperty("");
  private Consumer<Document> onCloseRequest = document -> {};
  private List<Diagnostic> problems = List.of();

  /** An editor that tells the user of small things through {@code messages}. */
  public Editor(Documents documents, Consumer<String> messages) {
    this.documents = documents;
    this.messages = messages;
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
    tabs.setTabDragPolicy(TabPane.TabDragPolicy.REORDER);
    tabs.getStyleClass().add("dense");
    tabs.setAccessibleText("Open files");
    tabs.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (unused, old, tab) ->
                current.set(tab instanceof DocumentTab own ? own.view.document : null));
    root.getStyleClass().add("editor");
    root.getStylesheets().add(stylesheet());
    documents.all().addListener(mirror);
    mirrorDocuments();
  }

  static String stylesheet() {
    return requireNonNull(Editor.class.getResource("editor.css")).toExternalForm();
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
    return List.of(
        new Command("Undo", "Shortcut+Z", this::undo).item(),
        new Command("Redo", "Shortcut+Shift+Z", this::redo).item(),
        new SeparatorMenuItem(),
        new Command("Cut", "Shortcut+X", this::cut).item(),
        new Command("Copy", "Shortcut+C", this::copy).item(),
        new Command("Paste", "Shortcut+V", this::paste).item(),
        new Command("Select All", "Shortcut+A", this::selectAll).item(),
        new SeparatorMenuItem(),
        new Command("Toggle Comment", "Shortcut+Slash", this::toggleComment).item());
  }

  /** The items of the Help menu that open the manual. */
  public List<MenuItem> helpItems() {
    return List.of();
  }

  /** Called when the user wants a tab closed. It stays until its document is closed. */
  public void setOnCloseRequest(Consumer<Document> listener) {
    onCloseRequest = listener;
  }

  /** Underlines an outcome's problems. */
  public void show(Outcome outcome) {
    problems = outcome.diagnostics();
    ownTabs().forEach(tab -> tab.view.setProblems(problems));
  }

  public void bringToFront(Document document) {
    ownTabs()
        .filter(tab -> tab.view.document.equals(document))
        .findFirst()
        .ifPresent(tabs.getSelectionModel()::select);
  }

  /** Opens a span's file and selects it, wherever edits have moved it since. */
  public void reveal(Span span) {
    try {
      Document document = documents.open(span.source().path());
      bringToFront(document);
      root.applyCss();
      root.layout();
      Span now = Change.relocate(span, document.source());
      withView(view -> view.quietly(() -> view.reveal(now.start(), now.end())));
    } catch (IOException fault) {
      messages.accept("Cannot open " + span.source().name() + ": " + Storage.reason(fault));
    }
  }

  /** Sets the height of the code's font, in pixels. */
  public void setCodeSize(double pixels) {
    codeStyle.set("-fx-font-size: " + pixels + "px;");
  }

  public void focus() {
    withView(Node::requestFocus);
  }

  /** Undoes a step of the file being typed in; from anywhere else, the newest step in any file. */
  public void undo() {
    step(true);
  }

  public void redo() {
    step(false);
  }

  private void step(boolean back) {
    CodeView view = view();
    if (view == null || !view.isFocused()) {
      documents.stepAnywhere(back);
    } else if (back) {
      view.undo();
    } else {
      view.redo();
    }
  }

  public void cut() {
    withView(
        view -> {
          if (view.isEditable()) {
            view.cut();
          }
        });
  }

  public void copy() {
    withView(CodeView::copy);
  }

  public void paste() {
    withView(
        view -> {
          if (view.isEditable()) {
            view.paste();
          }
        });
  }

  public void selectAll() {
    withView(CodeView::selectAll);
  }

  public void toggleComment() {
    withView(view -> view.rewrite(view.state().commentToggled()));
  }

  private @Nullable CodeView view() {
    return tabs.getSelectionModel().getSelectedItem() instanceof DocumentTab tab ? tab.view : null;
  }

  private void withView(Consumer<CodeView> action) {
    Optional.ofNullable(view()).ifPresent(action);
  }

  private Stream<DocumentTab> ownTabs() {
    return tabs.getTabs().stream().map(DocumentTab.class::cast);
  }

  private void mirrorDocuments() {
    for (DocumentTab gone :
        ownTabs().filter(tab -> !documents.all().contains(tab.view.document)).toList()) {
      tabs.getTabs().remove(gone);
      gone.view.dispose();
      Span at = caret.get();
      if (at != null && at.source().path().equals(gone.view.document.path())) {
        caret.set(null);
      }
    }
    for (Document document : List.copyOf(documents.all())) {
      if (ownTabs().noneMatch(tab -> tab.view.document.equals(document))) {
        tabs.getTabs().add(tabFor(document));
      }
    }
  }

  private DocumentTab tabFor(Document document) {
    DocumentTab tab = new DocumentTab(document, documents, messages);
    tab.setOnCloseRequest(
        event -> {
          event.consume();
          onCloseRequest.accept(document);
        });
    tab.view.setProblems(problems);
    tab.view.styleProperty().bind(codeStyle);
    tab.view.setOnCaretMoved(caret::set);
    Indenting.install(tab.view);
    return tab;
  }

  @Override
  public void close() {
    documents.all().removeListener(mirror);
    ownTabs().forEach(tab -> tab.view.dispose());
  }
}
