package org.psml.ui.editor;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.util.Duration;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.psml.ui.editor.assist.CodeMouseHandler;
import org.psml.ui.editor.assist.CompletionPopup;
import org.psml.ui.editor.assist.EditorServices;
import org.psml.ui.editor.assist.HoverPopup;
import org.psml.ui.editor.code.CodeView;
import org.psml.ui.editor.code.IndentKeyHandler;
import org.psml.ui.editor.code.TextMark;
import org.psml.ui.editor.document.Document;

/** The tab of a document: its code with all that helps to write it, and any conflict on disk. */
final class DocumentTab extends Tab {
  private static final Duration REST = Duration.millis(250);

  final CodeView view;
  final CompletionPopup completion;
  final HoverPopup hover;
  private final EditorServices services;
  private final PauseTransition rest = new PauseTransition(REST);

  DocumentTab(Document document, EditorServices services) {
    this.services = services;
    view = new CodeView(document, services.documents(), services.messages());
    completion = new CompletionPopup(view, services.assistant());
    hover = new HoverPopup(view, services.assistant(), completion::isOpen);
    CodeMouseHandler.install(view, services);
    IndentKeyHandler.install(view);
    view.addCaretListener(rest::playFromStart);
    rest.setOnFinished(event -> markUses());
    textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> title(document), document.dirty(), document.diskState()));
    setTooltip(new Tooltip(document.path().toString()));
    setOnSelectionChanged(event -> closeCards());
    BorderPane content = new BorderPane(new VirtualizedScrollPane<>(view));
    content.setTop(new DiskBanners(document, services, view::requestFocus).node());
    setContent(content);
  }

  void dispose() {
    rest.stop();
    closeCards();
    view.dispose();
  }

  private void closeCards() {
    completion.close();
    hover.close();
  }

  private void markUses() {
    List<TextMark> uses =
        TextMark.on(services.assistant().uses(view.code(), view.getCaretPosition()), "mark-use");
    view.setMarks(
        CodeView.Layer.USES,
        uses.size() > 1 && view.getSelection().getLength() == 0 ? uses : List.of());
  }

  private static String title(Document document) {
    String state =
        switch (document.diskState().get()) {
          case DELETED -> " (deleted)";
          case DAMAGED -> " (damaged)";
          default -> document.isReadOnly() ? " (read-only)" : "";
        };
    return document.name() + state + (document.dirty().get() ? " •" : "");
  }
}
