package org.psml.ui.editor.assist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.psml.engine.assist.edit.ScrubbableNumber;
import org.psml.engine.base.Span;
import org.psml.engine.tune.Lexeme;
import org.psml.ui.editor.code.CodeView;
import org.psml.ui.editor.code.TextMark;
import org.psml.ui.editor.widget.PlatformKeys;

/**
 * What the pointer does to code while the shortcut key is held: drag a number sideways to change
 * it, or follow a name to its definition. Without the key, a drag only selects.
 */
public final class CodeMouseHandler {
  private static final double PIXELS_PER_STEP = 8;
  private static final double SLACK = 4;
  private static final String OFFER = PlatformKeys.SHORTCUT + "+drag changes the number.";
  private static final String ADVICE =
      "Drag sideways. Shift: faster. " + PlatformKeys.keys("Alt", "Option") + ": finer.";

  private final CodeView view;
  private final EditorServices services;
  private @Nullable ScrubGesture gesture;

  /** A press on a number, which becomes a drag if the pointer then goes sideways. */
  private static final class ScrubGesture {
    final ScrubbableNumber number;

    double lastX;
    double steps;
    String written;
    boolean started;
    boolean cancelled;

    ScrubGesture(ScrubbableNumber number, MouseEvent press) {
      this.number = number;
      this.lastX = press.getScreenX();

      this.written = number.span().source().text();
    }
  }

  private CodeMouseHandler(CodeView view, EditorServices services) {
    this.view = view;
    this.services = services;
  }

  public static void install(CodeView view, EditorServices services) {
    CodeMouseHandler handler = new CodeMouseHandler(view, services);
    view.addEventFilter(MouseEvent.MOUSE_MOVED, handler::moved);
    view.addEventFilter(MouseEvent.MOUSE_PRESSED, handler::pressed);
    view.addEventFilter(MouseEvent.DRAG_DETECTED, handler::keepFromSelecting);
    view.addEventFilter(MouseEvent.MOUSE_DRAGGED, handler::dragged);
    view.addEventFilter(MouseEvent.MOUSE_RELEASED, handler::released);
    view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> handler.highlight(null, ""));
    view.addEventFilter(KeyEvent.KEY_PRESSED, handler::keyPressed);
  }

  private Optional<ScrubbableNumber> numberAt(int offset) {
    return view.isEditable() && offset >= 0
        ? ScrubbableNumber.at(view.code(), offset)
            .filter(scrubbableNumber -> offset < scrubbableNumber.span().end())
        : Optional.empty();
  }

  private Optional<Span> definitionAt(int offset, MouseEvent event) {
    return event.isShortcutDown() && offset >= 0
        ? services.assistant().definition(view.code(), offset)
        : Optional.empty();
  }

  private void moved(MouseEvent event) {
    int offset = view.characterUnder(event);
    Optional<ScrubbableNumber> number = numberAt(offset);
    if (number.isPresent() && event.isShortcutDown()) {
      highlight(number.get().span(), "number");
    } else if (definitionAt(offset, event).isPresent()) {
      Lexeme token = view.code().within(offset, offset + 1).stream().findFirst().orElse(null);
      highlight(
          token == null ? null : view.code().source().span(token.start(), token.end()), "link");
    } else {
      highlight(null, "");
      services.footer().showAdvice(number.isPresent() ? OFFER : "");
    }
  }

  private void highlight(@Nullable Span span, String what) {
    if (gesture == null || !gesture.started) {
      view.setMarks(
          CodeView.Layer.POINTED, TextMark.on(Stream.ofNullable(span).toList(), "mark-" + what));
      for (String state : List.of("number", "link")) {
        view.pseudoClassStateChanged(PseudoClass.getPseudoClass("on-" + state), state.equals(what));
      }
      services.footer().showAdvice(what.equals("number") ? ADVICE : "");
    }
  }

  private void pressed(MouseEvent event) {
    gesture = null;
    if (event.getButton() == MouseButton.SECONDARY) {
      moveCaretForMenu(view.characterUnder(event));
    } else if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
      int offset = view.characterUnder(event);
      Optional<ScrubbableNumber> number = numberAt(offset);
      Optional<Span> definition =
          number.isPresent() ? Optional.empty() : definitionAt(offset, event);
      gesture =
          number
              .filter(unused -> event.isShortcutDown())
              .map(scrubbableNumber -> new ScrubGesture(scrubbableNumber, event))
              .orElse(null);
      if (gesture != null) {
        event.consume();
        view.requestFocus();
        view.moveTo(offset);
      } else if (definition.isPresent()) {
        event.consume();
        view.moveTo(offset);
        highlight(null, "");
        services.jump().accept(definition.get());
      }
    }
  }

  /** The menu speaks of what was clicked, unless that is selected. */
  private void moveCaretForMenu(int offset) {
    if (offset >= 0
        && (offset < view.getSelection().getStart() || offset >= view.getSelection().getEnd())) {
      view.moveTo(offset);
    }
  }

  private void keepFromSelecting(MouseEvent event) {
    if (gesture != null) {
      event.consume();
    }
  }

  private void dragged(MouseEvent event) {
    ScrubGesture now = gesture;
    if (now == null) {
      return;
    }
    double across = event.getScreenX() - now.lastX;

    event.consume();
    now.started |= Math.abs(across) >= SLACK;
    if (now.started) {
      now.lastX = event.getScreenX();
      now.steps +=
          across / PIXELS_PER_STEP * (event.isShiftDown() ? 10 : event.isAltDown() ? 0.1 : 1);
      scrub(now, event.isAltDown() ? now.steps : Math.rint(now.steps));
    }
  }

  private void scrub(ScrubGesture now, double steps) {
    now.cancelled |= !now.written.equals(view.document.text());
    String text = now.number.steppedBy(steps);
    if (!now.cancelled && !text.equals(now.written)) {
      now.written = text;
      services.documents().change(Map.of(view.document.path(), text), now);
      ScrubbableNumber.at(view.code(), now.number.span().start() + 1)
          .ifPresent(
              scrubbableNumber ->
                  view.setMarks(
                      CodeView.Layer.POINTED,
                      TextMark.on(List.of(scrubbableNumber.span()), "mark-number")));
    }
  }

  private void released(MouseEvent event) {
    if (gesture != null && gesture.started) {
      event.consume();
      gesture = null;
      moved(event);
    }
    gesture = null;
  }

  private void keyPressed(KeyEvent event) {
    if (gesture != null && gesture.started && event.getCode() == KeyCode.ESCAPE) {
      scrub(gesture, 0);
      gesture.cancelled = true;
      event.consume();
    }
  }
}
