package org.psml.ui.editor;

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
import org.psml.engine.base.Spelling;
import org.psml.engine.base.Storage;

/** The question whether to bring back text that was never saved. Left open, it comes again. */
final class RecoveryOffer {
  private final Journal journal;
  private final Consumer<String> messages;
  private final Consumer<Document> show;
  private final BooleanProperty open = new SimpleBooleanProperty();

  private RecoveryOffer(Journal journal, Consumer<String> messages, Consumer<Document> show) {
    this.journal = journal;
    this.messages = messages;
    this.show = show;
  }

  static Node of(Journal journal, Consumer<String> messages, Consumer<Document> show) {
    RecoveryOffer offer = new RecoveryOffer(journal, messages, show);
    List<Path> files = journal.offered();
    Label question = Widgets.note();
    question.setText(
        "PSML Studio ended before your changes to "
            + Spelling.list(files.stream().map(file -> String.valueOf(file.getFileName())).toList())
            + " were saved.");
    question.setTooltip(
        new Tooltip(files.stream().map(Path::toString).collect(Collectors.joining("\n"))));
    Node banner =
        Widgets.banner(
            question,
            Widgets.button("Restore", "Restore the unsaved text", () -> offer.answer(true)),
            Widgets.button("Discard", "Discard the unsaved text", () -> offer.answer(false)));
    banner.setId("recovery");
    offer.open.set(!files.isEmpty());
    Widgets.showWhile(banner, offer.open);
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
