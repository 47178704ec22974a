package org.psml.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TabPane;
import org.psml.ui.editor.code.CodeView;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.Documents;

/** Keeps a tab for each open document. */
final class DocumentTabPane {
  final TabPane node = new TabPane();
  private final Documents documents;
  private final Function<Document, DocumentTab> factory;
  private final Consumer<Document> onRemoved;
  private final ListChangeListener<Document> listener = this::documentsChanged;

  DocumentTabPane(
      Documents documents, Function<Document, DocumentTab> factory, Consumer<Document> onRemoved) {
    this.documents = documents;
    this.factory = factory;
    this.onRemoved = onRemoved;
    node.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
    node.setTabDragPolicy(TabPane.TabDragPolicy.REORDER);
    node.getStyleClass().add("dense");
    node.setAccessibleText("Open files");
    node.setOnMouseClicked(event -> focus());
  }

  /** Makes the tabs of the documents that are open, and follows them from now on. */
  void start() {
    documents.all().addListener(listener);
    sync();
  }

  Stream<DocumentTab> all() {
    return node.getTabs().stream().map(DocumentTab.class::cast);
  }

  Optional<DocumentTab> selected() {
    return Optional.ofNullable((DocumentTab) node.getSelectionModel().getSelectedItem());
  }

  void select(Document document) {
    tabOf(document).ifPresent(node.getSelectionModel()::select);
  }

  /** Selects the tab some places to the right, going round at the ends. */
  void step(int places) {
    if (!node.getTabs().isEmpty()) {
      node.getSelectionModel()
          .select(
              Math.floorMod(
                  node.getSelectionModel().getSelectedIndex() + places, node.getTabs().size()));
      focus();
    }
  }

  /** Shows a document with a stretch selected, which does not count as the user's move. */
  void reveal(Document document, int start, int end) {
    select(document);
    layOut();
    selected().ifPresent(tab -> tab.view.programmatically(() -> tab.view.reveal(start, end)));
  }

  void focus() {
    layOut();
    selected().ifPresent(tab -> tab.view.requestFocus());
  }

  /**
   * The code of a tab that has just been selected can neither scroll nor take the focus before
   * this.
   */
  private void layOut() {
    Parent editor = Objects.requireNonNullElse(node.getParent(), node);
    editor.applyCss();
    editor.layout();
  }

  Optional<CodeView> focusedView() {
    Node owner = node.getScene() == null ? null : node.getScene().getFocusOwner();
    return selected().map(tab -> tab.view).filter(view -> view.equals(owner));
  }

  private Optional<DocumentTab> tabOf(Document document) {
    return all().filter(tab -> tab.view.document.equals(document)).findFirst();
  }

  private void documentsChanged(ListChangeListener.Change<? extends Document> change) {
    while (change.next()) {
      if (change.wasReplaced()) {
        tabOf(change.getRemoved().get(0))
            .ifPresent(tab -> replace(tab, change.getAddedSubList().get(0)));
      }
    }
    sync();
  }

  /** A file that has got another name keeps the place of its tab, and its caret. */
  private void replace(DocumentTab old, Document moved) {
    int offset = Math.min(old.view.getCaretPosition(), moved.text().length());
    node.getTabs().add(node.getTabs().indexOf(old) + 1, factory.apply(moved));
    if (old.isSelected()) {
      boolean hadFocus = focusedView().isPresent();
      reveal(moved, offset, offset);
      if (hadFocus) {
        focus();
      }
    }
  }

  private void sync() {
    for (DocumentTab gone :
        all().filter(tab -> !documents.all().contains(tab.view.document)).toList()) {
      boolean hadFocus = focusedView().equals(Optional.of(gone.view));
      node.getTabs().remove(gone);
      gone.dispose();
      onRemoved.accept(gone.view.document);
      if (hadFocus) {
        focus();
      }
    }
    for (Document document : List.copyOf(documents.all())) {
      if (tabOf(document).isEmpty()) {
        node.getTabs().add(factory.apply(document));
      }
    }
  }

  void close() {
    documents.all().removeListener(listener);
    all().forEach(DocumentTab::dispose);
  }
}
