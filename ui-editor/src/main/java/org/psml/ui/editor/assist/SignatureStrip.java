package org.psml.ui.editor.assist;

import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.Assistant;
import org.psml.engine.assist.SignatureHint;
import org.psml.ui.editor.code.CodeView;

/**
 * The line below the code: how the call at the caret is written or what the path there matches, and
 * where the caret is.
 */
public final class SignatureStrip {
  public final HBox node;
  private final Label before = label("hint-code");
  private final Label argument = label("hint-argument");
  private final Label after = label("hint-code");
  private final Label matches = label("hint-matches");
  private final HBox signature = new HBox(before, argument, after, matches);
  private final Label advice = label("hint-advice");
  private final Label position = label("hint-position");

  public SignatureStrip() {
    signature.setId("signature");
    signature.setAlignment(Pos.CENTER_LEFT);
    signature.visibleProperty().bind(advice.textProperty().isEmpty());
    before.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
    argument.setMinWidth(Region.USE_PREF_SIZE);
    position.setMinWidth(Region.USE_PREF_SIZE);
    StackPane hints = new StackPane(signature, advice);
    hints.setAlignment(Pos.CENTER_LEFT);
    hints.setMinWidth(0);
    hints.setPrefWidth(0);
    HBox.setHgrow(hints, Priority.ALWAYS);
    node = new HBox(hints, position);
    node.getStyleClass().add("footer");
  }

  private static Label label(String style) {
    Label label = new Label("");
    label.setMnemonicParsing(false);
    label.getStyleClass().add(style);
    return label;
  }

  /** Shows words in place of the signature, until they are empty. */
  void showAdvice(String words) {
    advice.setText(words);
  }

  public void update(@Nullable CodeView view, Assistant assistant) {
    SignatureHint call = new SignatureHint("", "", "");
    position.setText("");
    matches.setText("");
    if (view != null) {
      int caret = view.getCaretPosition();
      Optional<String> path = assistant.pathMatches(view.code(), caret);
      path.ifPresent(matches::setText);
      call = path.isPresent() ? call : assistant.signature(view.code(), caret).orElse(call);
      int column = view.caretSpan().column();
      position.setText((view.getCurrentParagraph() + 1) + ":" + column);
      position.setAccessibleText("Line " + (view.getCurrentParagraph() + 1) + ", column " + column);
    }
    before.setText(call.before());
    argument.setText(call.argument());
    after.setText(call.after());
  }
}
