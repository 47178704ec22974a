package org.psml.ui.editor.widget;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.psml.ui.common.Widgets;

/** Asks for one line of text, below the code. */
public final class PromptBar {
  public final VBox node = new VBox();
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final Label title = new Label();
  private final TextField answer = Widgets.field("answer", "Answer");
  private final Label errorLabel = Widgets.wrappingLabel();
  private final Runnable onClosed;
  private Function<String, Optional<String>> action = text -> Optional.empty();

  public PromptBar(Runnable onClosed) {
    this.onClosed = onClosed;
    title.setMnemonicParsing(false);
    title.setLabelFor(answer);
    errorLabel.setId("objection");
    errorLabel.getStyleClass().add("trouble");
    answer.setPromptText("");
    answer.setOnAction(event -> submit());
    answer.textProperty().addListener((unused, old, now) -> errorLabel.setText(""));
    node.getChildren()
        .addAll(
            new HBox(
                title,
                answer,
                Widgets.button("OK", "Confirm", this::submit),
                EditorControls.symbolButton("×", "Cancel", this::close)),
            errorLabel);
    node.getStyleClass().add("bar");
    Widgets.showWhile(node, open);
    Widgets.onEscape(node, this::close);
  }

  /** Stays open as long as the action objects to the answer. */
  public void ask(
      String question, String proposed, Function<String, Optional<String>> objectionOrAct) {
    action = objectionOrAct;
    title.setText(question);
    answer.setAccessibleText(question);
    answer.setText(proposed);
    errorLabel.setText("");
    open.set(true);
    answer.requestFocus();
    answer.selectAll();
  }

  public void close() {
    if (open.get()) {
      finish();
    }
  }

  /**
   * The action may have closed the bar already, by selecting a tab that could not take the focus
   * yet.
   */
  private void finish() {
    open.set(false);
    onClosed.run();
  }

  private void submit() {
    action.apply(answer.getText()).ifPresentOrElse(errorLabel::setText, this::finish);
  }
}
