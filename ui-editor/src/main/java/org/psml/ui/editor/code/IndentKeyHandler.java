package org.psml.ui.editor.code;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.NavigationActions;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.Highlighter;

/** The keys that look after indentation. Right after Escape, Tab leaves the code instead. */
public final class IndentKeyHandler {
  private final CodeView view;
  private boolean escaped;

  private IndentKeyHandler(CodeView view) {
    this.view = view;
  }

  public static void install(CodeView view) {
    IndentKeyHandler keys = new IndentKeyHandler(view);
    view.addEventFilter(KeyEvent.KEY_PRESSED, keys::pressed);
    view.addEventFilter(KeyEvent.KEY_TYPED, keys::typed);
    view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> keys.escaped = false);
    Nodes.addInputMap(
        view, InputMap.ignore(EventPattern.keyPressed(KeyCode.TAB, KeyCombination.SHIFT_ANY)));
  }

  private void pressed(KeyEvent event) {
    if (event.isConsumed() || event.getCode().isModifierKey()) {
      return;
    }
    boolean leaves = escaped || !view.isEditable();
    escaped = event.getCode() == KeyCode.ESCAPE;
    if (event.isControlDown() || event.isMetaDown() || event.isAltDown()) {
      return;
    }
    EditorState state = view.state();
    if (event.getCode() == KeyCode.ENTER) {
      view.rewrite(state.newLine(endsInOpenBracket(state)));
      view.showCaret();
    } else if (event.getCode() == KeyCode.TAB && !leaves) {
      view.rewrite(event.isShiftDown() ? state.outdented() : state.indented());
    } else if (event.getCode() == KeyCode.HOME) {
      view.moveTo(
          state.home(),
          event.isShiftDown()
              ? NavigationActions.SelectionPolicy.ADJUST
              : NavigationActions.SelectionPolicy.CLEAR);
      view.showCaret();
    } else if (event.getCode() == KeyCode.BACK_SPACE && state.isAfterIndent()) {
      view.rewrite(state.backOneStop());
    } else {
      return;
    }
    event.consume();
  }

  /** Whether the last code before the caret, on its line, opens a bracket. */
  private boolean endsInOpenBracket(EditorState state) {
    return view.code().within(state.lineStart(state.start()), state.start()).stream()
        .filter(token -> token.kind() != Highlighter.Kind.COMMENT)
        .reduce((first, second) -> second)
        .filter(token -> token.nesting() > 0)
        .isPresent();
  }

  private void typed(KeyEvent event) {
    String key = event.getCharacter();
    if (!view.isEditable()
        && !key.isBlank()
        && !Character.isISOControl(key.charAt(0))
        && !event.isShortcutDown()) {
      view.mayEdit();
    } else if (key.equals("}")
        && view.state().atIndent()
        && !view.code().inCommentOrString(view.state().start())) {
      Optional<Span> open =
          view.code().openAt(view.state().start()).filter(bracket -> bracket.text().equals("{"));
      if (open.isPresent()) {
        view.rewrite(view.state().closingBrace(open.get().start()));
        event.consume();
      }
    }
  }
}
