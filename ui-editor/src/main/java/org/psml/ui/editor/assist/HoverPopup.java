package org.psml.ui.editor.assist;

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
import org.psml.engine.assist.manual.HelpText;
import org.psml.engine.base.Diagnostic;
import org.psml.ui.editor.code.CodeView;
import org.psml.ui.editor.problems.MessageTabs;
import org.psml.ui.editor.widget.MarkdownText;
import org.psml.ui.editor.widget.PlatformKeys;

/** The card that tells of the name, and of any problem, where the pointer rests. */
public final class HoverPopup {
  private static final Duration REST = Duration.millis(450);

  private final CodeView view;
  private final Assistant assistant;
  private final CodePopup popup;
  private final PauseTransition rest = new PauseTransition(REST);
  private @Nullable HelpText shown;
  private int from;
  private int to;

  /** Help that keeps out of the way while {@code busy} holds. */
  public HoverPopup(CodeView view, Assistant assistant, BooleanSupplier busy) {
    this.view = view;
    this.assistant = assistant;
    this.popup = new CodePopup(view, "hover");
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
  public Optional<HelpText> help() {
    return popup.isShowing() ? Optional.ofNullable(shown) : Optional.empty();
  }

  public void close() {
    rest.stop();
    popup.hide();
  }

  private void moved(int offset, BooleanSupplier busy) {
    if (popup.isShowing() && from <= offset && offset < to) {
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
  public boolean show(int offset, boolean atCaret) {
    List<Node> sections = new ArrayList<>();
    List<Diagnostic> problems = view.underlines.at(offset);
    for (Diagnostic problem :
        problems.isEmpty() && atCaret ? view.underlines.at(offset - 1) : problems) {
      sections.add(CodePopup.section(List.of(MessageTabs.problemText(problem, false))));
    }
    Optional<Assistant.Hover> hover =
        assistant
            .hover(view.code(), offset)
            .filter(found -> atCaret || offset < found.span().end());
    shown = hover.map(Assistant.Hover::help).orElse(null);
    from = hover.map(found -> found.span().start()).orElse(offset);
    to = hover.map(found -> found.span().end()).orElse(offset + 1);
    if (shown != null) {
      List<Node> parts = CodePopup.parts(shown);
      String more =
          shown.topic().isEmpty()
              ? assistant
                  .definition(view.code(), offset)
                  .filter(place -> !place.equals(hover.get().span()))
                  .map(
                      place ->
                          PlatformKeys.SHORTCUT
                              + "-click goes to "
                              + place.source().name()
                              + ", line "
                              + place.line())
                  .orElse("")
              : "F1 opens the manual";
      if (!more.isEmpty()) {
        parts.add(new TextFlow(MarkdownText.styled(more, "is-aside")));
      }
      sections.add(CodePopup.section(parts));
    }
    if (!sections.isEmpty()) {
      popup.show(from, sections);
    }
    return !sections.isEmpty();
  }
}
