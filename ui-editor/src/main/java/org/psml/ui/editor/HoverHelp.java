package org.psml.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.text.TextFlow;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.Assistant;
import org.psml.engine.assist.Help;
import org.psml.engine.base.Diagnostic;

/** The card that tells of the name, and of any problem, where the pointer rests. */
final class HoverHelp {
  private static final Duration REST = Duration.millis(450);

  private final CodeView view;
  private final Assistant assistant;
  private final Card card;
  private final PauseTransition rest = new PauseTransition(REST);
  private @Nullable Help shown;
  private int from;
  private int to;

  /** Help that keeps out of the way while {@code busy} holds. */
  HoverHelp(CodeView view, Assistant assistant, BooleanSupplier busy) {
    this.view = view;
    this.assistant = assistant;
    this.card = new Card(view, "hover");
    view.addEventFilter(MouseEvent.MOUSE_MOVED, event -> moved(view.characterUnder(event), busy));
    view.addEventFilter(MouseEvent.MOUSE_EXITED, event -> close());
    view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> close());
    view.addEventFilter(ScrollEvent.SCROLL, event -> close());
    view.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() != KeyCode.F1 && !event.getCode().isModifierKey()) {
            close();
          }
        });
  }

  /** The help that is on screen. */
  Optional<Help> help() {
    return card.isShowing() ? Optional.ofNullable(shown) : Optional.empty();
  }

  void close() {
    rest.stop();
    card.hide();
  }

  private void moved(int offset, BooleanSupplier busy) {
    if (card.isShowing() && from <= offset && offset < to) {
      return;
    }
    close();
    if (offset >= 0) {
      rest.setOnFinished(
          event ->
              Platform.runLater(
                  () -> {
                    if (!busy.getAsBoolean() && offset < view.getLength()) {
                      show(offset, false);
                    }
                  }));
      rest.playFromStart();
    }
  }

  /** Shows what there is to say of a character, or of the caret's place; false if nothing. */
  boolean show(int offset, boolean atCaret) {
    List<Node> sections = new ArrayList<>();
    List<Diagnostic> problems = view.underlines.at(offset);
    for (Diagnostic problem :
        problems.isEmpty() && atCaret ? view.underlines.at(offset - 1) : problems) {
      sections.add(Card.section(List.of(Messages.words(problem, false))));
    }
    Optional<Assistant.Hover> hover =
        assistant
            .hover(view.code(), offset)
            .filter(found -> atCaret || offset < found.span().end());
    shown = hover.map(Assistant.Hover::help).orElse(null);
    from = hover.map(found -> found.span().start()).orElse(offset);
    to = hover.map(found -> found.span().end()).orElse(offset + 1);
    if (shown != null) {
      List<Node> parts = Card.parts(shown);
      String more =
          shown.topic().isEmpty()
              ? assistant
                  .definition(view.code(), offset)
                  .filter(place -> !place.equals(hover.get().span()))
                  .map(
                      place ->
                          Command.SHORTCUT
                              + "-click goes to "
                              + place.source().name()
                              + ", line "
                              + place.line())
                  .orElse("")
              : "F1 opens the manual";
      if (!more.isEmpty()) {
        parts.add(new TextFlow(Prose.styled(more, "is-aside")));
      }
      sections.add(Card.section(parts));
    }
    if (!sections.isEmpty()) {
      card.show(from, sections);
    }
    return !sections.isEmpty();
  }
}
