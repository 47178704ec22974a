package org.psml.ui.editor;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.psml.engine.assist.edit.RenameResult;
import org.psml.engine.assist.edit.ScrubbableNumber;
import org.psml.engine.assist.edit.SourceFormatter;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.base.Storage;
import org.psml.engine.base.TextDiff;
import org.psml.engine.base.Wording;
import org.psml.ui.editor.assist.EditorServices;
import org.psml.ui.editor.code.CodeView;
import org.psml.ui.editor.code.EditorState;
import org.psml.ui.editor.document.FileOperations;
import org.psml.ui.editor.widget.PromptBar;

/** The commands that need to understand the code. One that can do nothing says why. */
record CodeActions(EditorServices services, FileOperations files, PromptBar prompt) {
  void complete(DocumentTab tab) {
    if (tab.view.mayEdit() && !tab.completion.open()) {
      showMessage("There is nothing to complete here");
    }
  }

  void explain(DocumentTab tab) {
    if (!tab.hover.show(tab.view.getCaretPosition(), true)) {
      showMessage("Put the caret in a name to have it explained");
    }
  }

  void goToDefinition(DocumentTab tab) {
    services
        .assistant()
        .definition(tab.view.code(), tab.view.getCaretPosition())
        .ifPresentOrElse(
            services.jump(),
            () -> {
              if (!tab.hover.show(tab.view.getCaretPosition(), true)) {
                showMessage("There is no definition of what is at the caret");
              }
            });
  }

  void goToBracket(DocumentTab tab) {
    TokenizedSource source = tab.view.code();
    int caret = tab.view.getCaretPosition();
    source.bracketsAt(caret).stream()
        .skip(1)
        .findFirst()
        .or(() -> source.openAt(caret))
        .ifPresent(bracket -> tab.view.reveal(bracket.start(), bracket.start()));
  }

  void goToLine(DocumentTab tab) {
    CodeView view = tab.view;
    prompt.ask(
        "Go to line",
        String.valueOf(view.getCurrentParagraph() + 1),
        answer -> {
          int lines = view.getParagraphs().size();
          int line = answer.strip().matches("\\d{1,9}") ? Integer.parseInt(answer.strip()) : 0;
          if (line < 1 || line > lines) {
            return Optional.of("Give a number from 1 to " + lines + ".");
          }
          int start = view.getAbsolutePosition(line - 1, 0);
          services.jump().accept(view.document.source().span(start, start));
          return Optional.empty();
        });
  }

  /** Several turns of one number in a row are one step to undo. */
  void stepNumber(DocumentTab tab, int steps) {
    CodeView view = tab.view;
    Optional<ScrubbableNumber> number = ScrubbableNumber.at(view.code(), view.getCaretPosition());
    if (number.isEmpty()) {
      showMessage("Put the caret in a number to change it");
    } else if (view.mayEdit()) {
      int start = number.get().span().start();
      services
          .documents()
          .typed(view.document, number.get().steppedBy(steps), List.of(view, start));
      view.moveTo(
          ScrubbableNumber.at(view.code(), start + 1)
              .map(scrubbableNumber -> scrubbableNumber.span().end())
              .orElse(start));
    }
  }

  void format(DocumentTab tab) {
    CodeView view = tab.view;
    try {
      EditorState formatted = view.state().respaced(SourceFormatter.format(view.code()));
      if (formatted.text().equals(view.document.text())) {
        showMessage(view.document.name() + " is in order already");
      } else {
        view.rewrite(formatted);
      }
    } catch (SourceError error) {
      showMessage(
          "Cannot format, since line "
              + error.diagnostic().span().line()
              + " has an error: "
              + error.getMessage());
    }
  }

  void rename(DocumentTab tab) {
    CodeView view = tab.view;
    Span place = view.caretSpan();
    try {
      if (view.mayEdit()) {
        String old = services.assistant().nameToRename(view.code(), place.start());
        prompt.ask("Rename " + old + " to", old, name -> rename(view, place, old, name));
      }
    } catch (SourceError refusal) {
      showMessage(String.valueOf(refusal.getMessage()));
    }
  }

  private Optional<String> rename(CodeView view, Span place, String old, String name) {
    try {
      int offset = TextDiff.relocate(place, view.document.source()).start();
      if (!services.assistant().nameToRename(view.code(), offset).equals(old)) {
        return Optional.of("The code has changed. Put the caret in the name, and start again.");
      }
      RenameResult result = services.assistant().rename(view.code(), offset, name);
      if (result.places() > 0) {
        files.apply(result);
        showMessage(
            "Renamed in "
                + Wording.count(result.places(), "place")
                + " in "
                + Wording.count(result.texts().size(), "file")
                + (result.queries() == 0
                    ? ""
                    : ", and adjusted " + Wording.count(result.queries(), "query path")));
      }
      return Optional.empty();
    } catch (SourceError refusal) {
      return Optional.ofNullable(refusal.getMessage());
    } catch (IOException fault) {
      return Optional.of("Cannot rename: " + Storage.reason(fault));
    }
  }

  private void showMessage(String words) {
    services.messages().accept(words);
  }
}
