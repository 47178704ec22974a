package org.psml.ui.editor;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.psml.engine.tune.Lexeme;

/** The keys that look after indentation. */
final class Indenting {
  private Indenting() {}

  static void install(CodeView view) {
    view.addEventFilter(KeyEvent.KEY_PRESSED, event -> pressed(view, event));
    view.addEventFilter(KeyEvent.KEY_TYPED, event -> typed(view, event));
  }

  private static void pressed(CodeView view, KeyEvent event) {
    if (event.isConsumed() || event.isControlDown() || event.isMetaDown() || event.isAltDown()) {
      return;
    }
    if (event.getCode() == KeyCode.ENTER) {
      view.rewrite(view.state().newLine());
      event.consume();
    } else if (event.getCode() == KeyCode.TAB) {
      view.rewrite(event.isShiftDown() ? view.state().outdented() : view.state().indented());
      event.consume();
    }
  }

  private static void typed(CodeView view, KeyEvent event) {
    if (event.getCharacter().equals("}") && view.state().atIndent()) {
      Code code = view.code();
      Lexeme open = code.at(code.openAfter(code.before(view.state().start())));
      if (open.is("{")) {
        view.rewrite(view.state().closingBrace(open.start()));
        event.consume();
      }
    }
  }
}
