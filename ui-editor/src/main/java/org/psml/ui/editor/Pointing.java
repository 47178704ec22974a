package org.psml.ui.editor;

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
import org.psml.engine.assist.Dial;
import org.psml.engine.base.Span;
import org.psml.engine.tune.Lexeme;

/**
 * What the pointer can do to code besides selecting it: drag a number sideways to change it, and
 * with the shortcut key held, follow a name to its definition.
 */
final class Pointing {
  private static final double PIXELS_PER_STEP = 8;
  private static final double SLACK = 4;
  private static final String ADVICE =
      "Drag sideways to change the number. Shift: faster. " + Command.SHORTCUT + ": finer.";

  private final CodeView view;
  private final Services services;
  private @Nullable Drag drag;

  /** A press on a number, which becomes a drag if the pointer then goes sideways. */
  private static final class Drag {
    final Dial dial;
    final double pressY;
    double lastX;
    double steps;
    String written;
    boolean started;
    boolean cancelled;

    Drag(Dial dial, MouseEvent press) {
      this.dial = dial;
      this.lastX = press.getScreenX();
      this.pressY = press.getScreenY();
      this.written = dial.span().source().text();
    }
  }

  private Pointing(CodeView view, Services services) {
    this.view = view;
    this.services = services;
  }

  static void install(CodeView view, Services services) {
    Pointing pointing = new Pointing(view, services);
    view.addEventFilter(MouseEvent.MOUSE_MOVED, pointing::moved);
    view.addEventFilter(MouseEvent.MOUSE_PRESSED, pointing::pressed);
    view.addEventFilter(MouseEvent.DRAG_DETECTED, pointing::keepFromSelecting);
    view.addEventFilter(MouseEvent.MOUSE_DRAGGED, pointing::dragged);
    view.addEventFilter(MouseEvent.MOUSE_RELEASED, pointing::released);
    view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> pointing.pointAt(null, ""));
    view.addEventFilter(KeyEvent.KEY_PRESSED, pointing::keyPressed);
  }

  private Optional<Dial> numberAt(int offset) {
    return view.isEditable() && offset >= 0
        ? Dial.at(view.code(), offset).filter(dial -> offset < dial.span().end())
        : Optional.empty();
  }

  private Optional<Span> definitionAt(int offset, MouseEvent event) {
    return event.isShortcutDown() && offset >= 0
        ? services.assistant().definition(view.code(), offset)
        : Optional.empty();
  }

  private void moved(MouseEvent event) {
    int offset = view.characterUnder(event);
    Optional<Dial> number = numberAt(offset);
    if (number.isPresent()) {
      pointAt(number.get().span(), "number");
    } else if (definitionAt(offset, event).isPresent()) {
      Lexeme token = view.code().within(offset, offset + 1).stream().findFirst().orElse(null);
      pointAt(token == null ? null : view.code().source().span(token.start(), token.end()), "link");
    } else {
      pointAt(null, "");
    }
  }

  private void pointAt(@Nullable Span span, String what) {
    if (drag == null || !drag.started) {
      view.setMarks(
          CodeView.Layer.POINTED, Mark.on(Stream.ofNullable(span).toList(), "mark-" + what));
      for (String state : List.of("number", "link")) {
        view.pseudoClassStateChanged(PseudoClass.getPseudoClass("on-" + state), state.equals(what));
      }
      services.footer().advise(what.equals("number") ? ADVICE : "");
    }
  }

  private void pressed(MouseEvent event) {
    drag = null;
    if (event.getButton() == MouseButton.SECONDARY) {
      moveCaretForMenu(view.characterUnder(event));
    } else if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
      int offset = view.characterUnder(event);
      Optional<Dial> number = numberAt(offset);
      Optional<Span> definition =
          number.isPresent() ? Optional.empty() : definitionAt(offset, event);
      drag =
          number
              .filter(unused -> !event.isShiftDown())
              .map(dial -> new Drag(dial, event))
              .orElse(null);
      if (drag != null) {
        view.deselect();
      } else if (definition.isPresent()) {
        event.consume();
        view.moveTo(offset);
        pointAt(null, "");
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
    if (drag != null) {
      event.consume();
    }
  }

  private void dragged(MouseEvent event) {
    Drag now = drag;
    if (now == null) {
      return;
    }
    double across = event.getScreenX() - now.lastX;
    if (!now.started
        && Math.abs(event.getScreenY() - now.pressY) > Math.max(2 * SLACK, Math.abs(across))) {
      drag = null; // a selection of lines that happens to start in a number
      return;
    }
    event.consume();
    now.started |= Math.abs(across) >= SLACK;
    if (now.started) {
      now.lastX = event.getScreenX();
      now.steps +=
          across / PIXELS_PER_STEP * (event.isShiftDown() ? 10 : event.isShortcutDown() ? 0.1 : 1);
      turn(now, event.isShortcutDown() ? now.steps : Math.rint(now.steps));
    }
  }

  private void turn(Drag now, double steps) {
    now.cancelled |= !now.written.equals(view.document.text());
    String text = now.dial.turned(steps);
    if (!now.cancelled && !text.equals(now.written)) {
      now.written = text;
      services.documents().change(Map.of(view.document.path(), text), now);
      Dial.at(view.code(), now.dial.span().start() + 1)
          .ifPresent(
              dial ->
                  view.setMarks(
                      CodeView.Layer.POINTED, Mark.on(List.of(dial.span()), "mark-number")));
    }
  }

  private void released(MouseEvent event) {
    if (drag != null && drag.started) {
      event.consume();
      drag = null;
      moved(event);
    }
    drag = null;
  }

  private void keyPressed(KeyEvent event) {
    if (drag != null && drag.started && event.getCode() == KeyCode.ESCAPE) {
      turn(drag, 0);
      drag.cancelled = true;
      event.consume();
    }
  }
}
