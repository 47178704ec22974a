package org.psml.ui.editor;

import java.io.IOException;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.psml.engine.base.Storage;

/** The tab of a document, with the question that it asks when the file has changed on disk. */
final class DocumentTab extends Tab {
  final CodeView view;

  private final Documents documents;
  private final Consumer<String> messages;

  DocumentTab(Document document, Documents documents, Consumer<String> messages) {
    this.view = new CodeView(document, documents);
    this.documents = documents;
    this.messages = messages;
    String title = document.name() + (document.isReadOnly() ? " (read-only)" : "");
    textProperty().bind(Bindings.when(document.dirty()).then(title + " •").otherwise(title));
    setTooltip(new Tooltip(document.path().toString()));
    BorderPane content = new BorderPane(new VirtualizedScrollPane<>(view));
    content.setTop(question(document));
    setContent(content);
  }

  private Node question(Document document) {
    Label text =
        new Label(
            "Another program has changed this file. The version that you do not choose is kept beside it.");
    text.setWrapText(true);
    VBox banner =
        new VBox(text, new HBox(6, answer("Keep mine", true), answer("Load theirs", false)));
    banner.getStyleClass().add("banner");
    banner.visibleProperty().bind(document.conflicted());
    banner.managedProperty().bind(document.conflicted());
    return banner;
  }

  private Button answer(String title, boolean keepMine) {
    Button button = new Button(title);
    button.setOnAction(
        event -> {
          try {
            messages.accept(
                "The other version is in "
                    + documents.resolve(view.document, keepMine).getFileName());
          } catch (IOException fault) {
            messages.accept("Both versions cannot be kept: " + Storage.reason(fault));
          }
        });
    return button;
  }
}
