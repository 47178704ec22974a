package org.psml.ui.editor;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Asks for one line of text, above the code. */
final class PromptBar {
  final VBox node = new VBox();
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final Label title = new Label();
  private final TextField answer = Widgets.field("answer", "Answer");
  private final Label trouble = Widgets.note();
  private final Runnable onClosed;
  private Function<String, Optional<String>> action = text -> Optional.empty();

  PromptBar(Runnable onClosed) {
    this.onClosed = onClosed;
    title.setMnemonicParsing(false);
    title.setLabelFor(answer);
    trouble.setId("objection");
    trouble.getStyleClass().add("trouble");
    answer.setPromptText("");
    answer.setOnAction(event -> submit());
    answer.textProperty().addListener((unused, old, now) -> trouble.setText(""));
    node.getChildren()
        .addAll(
            new HBox(
                title,
                answer,
                Widgets.button("OK", "Confirm", this::submit),
                Widgets.sign("×", "Cancel", this::close)),
            trouble);
    node.getStyleClass().add("bar");
    Widgets.showWhile(node, open);
    Widgets.onEscape(node, this::close);
  }

  /** Stays open as long as the action objects to the answer. */
  void ask(String question, String proposed, Function<String, Optional<String>> objectionOrAct) {
    action = objectionOrAct;
    title.setText(question);
    answer.setAccessibleText(question);
    answer.setText(proposed);
    trouble.setText("");
    open.set(true);
    answer.requestFocus();
    answer.selectAll();
  }

  void close() {
    if (open.get()) {
      open.set(false);
      onClosed.run();
    }
  }

  private void submit() {
    action.apply(answer.getText()).ifPresentOrElse(trouble::setText, this::close);
  }
}
