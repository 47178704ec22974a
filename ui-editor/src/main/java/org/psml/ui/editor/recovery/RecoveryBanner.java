package org.psml.ui.editor.recovery;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.psml.engine.base.Storage;
import org.psml.engine.base.Wording;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.widget.EditorControls;

/** The question whether to bring back text that was never saved. Left open, it comes again. */
public final class RecoveryBanner {
  private final RecoveryJournal journal;
  private final Consumer<String> messages;
  private final Consumer<Document> show;
  private final BooleanProperty open = new SimpleBooleanProperty();

  private RecoveryBanner(
      RecoveryJournal journal, Consumer<String> messages, Consumer<Document> show) {
    this.journal = journal;
    this.messages = messages;
    this.show = show;
  }

  public static Node of(
      RecoveryJournal journal, Consumer<String> messages, Consumer<Document> show) {
    RecoveryBanner offer = new RecoveryBanner(journal, messages, show);
    List<Path> files = journal.recoverableFiles();
    Label question = EditorControls.wrappingLabel();
    question.setText(
        "PSML Studio ended before your changes to "
            + Wording.list(files.stream().map(file -> String.valueOf(file.getFileName())).toList())
            + " were saved.");
    question.setTooltip(
        new Tooltip(files.stream().map(Path::toString).collect(Collectors.joining("\n"))));
    Node banner =
        EditorControls.banner(
            question,
            EditorControls.button("Restore", "Restore the unsaved text", () -> offer.answer(true)),
            EditorControls.button(
                "Discard", "Discard the unsaved text", () -> offer.answer(false)));
    banner.setId("recovery");
    offer.open.set(!files.isEmpty());
    EditorControls.showWhile(banner, offer.open);
    return banner;
  }

  private void answer(boolean restore) {
    try {
      if (restore) {
        journal.restore().stream().findFirst().ifPresent(show);
        messages.accept("The text is back, and not saved yet");
      } else {
        journal.discard();
      }
      open.set(false);
    } catch (IOException fault) {
      messages.accept(
          (restore ? "Cannot restore the text: " : "Cannot discard the text: ")
              + Storage.reason(fault));
    }
  }
}
