package org.psml.ui.editor.recovery;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.psml.engine.base.Storage;
import org.psml.engine.base.Wording;
import org.psml.ui.common.Widgets;
import org.psml.ui.editor.document.Document;
import org.psml.ui.editor.document.UnsavedText;
import org.psml.ui.editor.widget.EditorControls;

/** Asks whether to bring back text that was never saved. Left open, it comes again. */
public final class RecoveryBanner {
  private final RecoveryJournal journal;
  private final Consumer<String> messages;
  private final Consumer<Path> show;
  private final VBox node = new VBox();

  private interface Answer {
    void carryOut() throws IOException;
  }

  private RecoveryBanner(RecoveryJournal journal, Consumer<String> messages, Consumer<Path> show) {
    this.journal = journal;
    this.messages = messages;
    this.show = show;
  }

  /** A banner that takes no room if there is nothing to ask; {@code show} fronts a file's tab. */
  public static Node of(RecoveryJournal journal, Consumer<String> messages, Consumer<Path> show) {
    RecoveryBanner banner = new RecoveryBanner(journal, messages, show);
    banner.node.setId("recovery");
    banner.offer();
    return banner.node;
  }

  private void offer() {
    List<Path> files = journal.recoverableFiles();
    node.getChildren().clear();
    if (files.isEmpty()) {
      return;
    }
    Label question = Widgets.wrappingLabel();
    question.setText(
        "PSML Studio ended before your changes to "
            + Wording.list(files.stream().map(file -> String.valueOf(file.getFileName())).toList())
            + " were saved.");
    question.setTooltip(
        new Tooltip(files.stream().map(Path::toString).collect(Collectors.joining("\n"))));
    node.getChildren()
        .add(
            EditorControls.banner(
                question,
                button("_Restore", "Restore the unsaved text", this::restore),
                button("_Discard", "Discard the unsaved text", this::discard)));
  }

  private void discard() throws IOException {
    journal.discard();
    offer();
  }

  private void restore() throws IOException {
    List<Document> restored = journal.restore();
    if (!restored.isEmpty()) {
      show.accept(restored.get(0).path());
      messages.accept("The text is back, and not saved yet");
    }
    journal.nextClash().ifPresentOrElse(this::askWhich, this::offer);
  }

  private void askWhich(UnsavedText recovered) {
    show.accept(recovered.file());
    Label question = Widgets.wrappingLabel();
    question.setText(
        recovered.file().getFileName()
            + " has other unsaved text now. The version that you do not choose is kept beside it.");
    node.getChildren()
        .setAll(
            EditorControls.banner(
                question,
                button("Keep _Current", "Keep the text in the tab", () -> choose(recovered, false)),
                button(
                    "Use _Recovered", "Load the recovered text", () -> choose(recovered, true))));
  }

  private void choose(UnsavedText recovered, boolean useRecovered) throws IOException {
    Path backup = journal.resolveClash(recovered, useRecovered);
    messages.accept("The other version is in " + backup.getFileName());
    journal.nextClash().ifPresentOrElse(this::askWhich, this::offer);
  }

  private Button button(String title, String name, Answer answer) {
    return Widgets.button(
        title,
        name,
        () -> {
          try {
            answer.carryOut();
          } catch (IOException fault) {
            messages.accept("The unsaved text stays on offer: " + Storage.reason(fault));
            offer();
          }
        });
  }
}
