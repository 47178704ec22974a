package org.psml.app.studio.dialog;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A question with a button for each answer, and perhaps a box to type in. */
final class QuestionCard {
  private final VBox card = new VBox();
  private final HBox buttons = new HBox();
  private final List<Node> stops = new ArrayList<>();
  private final TextField box = new TextField();
  private final Label objection = wrapped("", "objection");
  private Function<String, Optional<String>> check = text -> Optional.empty();
  private Runnable close = () -> {};

  QuestionCard(String question, String detail) {
    card.setId("question");
    card.setAccessibleRole(AccessibleRole.DIALOG);
    card.setAccessibleText(question + " " + detail);
    card.getChildren().add(wrapped(question, Styles.TITLE_4));
    if (!detail.isEmpty()) {
      card.getChildren().add(wrapped(detail, "detail"));
    }
    buttons.getStyleClass().add("answers");
  }

  /** Adds the box. The first answer is not taken while {@code objections} has one to its text. */
  void addBox(String proposal, Function<String, Optional<String>> objections) {
    check = objections;
    box.setId("name");
    box.setAccessibleText(card.getAccessibleText());
    box.setText(proposal);
    box.textProperty().addListener((unused, old, now) -> objection.setText(""));
    card.getChildren().addAll(box, objection);
    stops.add(box);
  }

  String typed() {
    return box.getText().strip();
  }

  /** Shows the card. Enter gives the first answer, and Escape the last. */
  void show(ModalLayer overlay, List<String> answers, Consumer<String> onAnswer) {
    Consumer<String> answer =
        given -> {
          Optional<String> refused =
              given.equals(answers.get(0)) ? check.apply(typed()) : Optional.empty();
          refused.ifPresentOrElse(
              objection::setText,
              () -> {
                close.run();
                onAnswer.accept(given);
              });
        };
    for (String title : answers) {
      Button button = new Button(title);
      button.setMnemonicParsing(false);
      button.setMinWidth(Region.USE_PREF_SIZE);
      button.setOnAction(event -> answer.accept(title));
      buttons.getChildren().add(button);
      stops.add(button);
    }
    buttons.getChildren().get(0).getStyleClass().add(Styles.ACCENT);
    card.getChildren().add(buttons);
    card.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            event.consume();
            answer.accept(
                event.getTarget() instanceof Button button ? button.getText() : answers.get(0));
          }
        });
    close = overlay.open(card, stops, () -> answer.accept(answers.get(answers.size() - 1)));
    int ending = box.getText().lastIndexOf('.');
    box.selectRange(0, ending > 0 ? ending : box.getLength());
  }

  private static Label wrapped(String text, String style) {
    Label label = new Label(text);
    label.setMnemonicParsing(false);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    label.getStyleClass().add(style);
    return label;
  }
}
