package org.psml.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.psml.engine.assist.Code;
import org.psml.engine.assist.Dial;
import org.psml.engine.assist.Diff;
import org.psml.engine.assist.Formatter;
import org.psml.engine.assist.Renaming;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Span;
import org.psml.engine.base.Spelling;
import org.psml.engine.base.Storage;

/** The commands that need to understand the code. One that can do nothing says why. */
record CodeActions(Services services, PromptBar prompt) {
  void complete(DocumentTab tab) {
    if (tab.view.mayEdit() && !tab.completion.open()) {
      say("There is nothing to complete here");
    }
  }

  void explain(DocumentTab tab) {
    if (!tab.hover.show(tab.view.getCaretPosition(), true)) {
      say("Put the caret in a name to have it explained");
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
                say("There is no definition of what is at the caret");
              }
            });
  }

  void goToBracket(DocumentTab tab) {
    Code code = tab.view.code();
    int caret = tab.view.getCaretPosition();
    code.bracketsAt(caret).stream()
        .skip(1)
        .findFirst()
        .or(() -> code.openAt(caret))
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
  void turnNumber(DocumentTab tab, int steps) {
    CodeView view = tab.view;
    Optional<Dial> number = Dial.at(view.code(), view.getCaretPosition());
    if (number.isEmpty()) {
      say("Put the caret in a number to change it");
    } else if (view.mayEdit()) {
      int start = number.get().span().start();
      services.documents().typed(view.document, number.get().turned(steps), List.of(view, start));
      view.moveTo(Dial.at(view.code(), start + 1).map(dial -> dial.span().end()).orElse(start));
    }
  }

  void format(DocumentTab tab) {
    CodeView view = tab.view;
    try {
      Rewrite formatted = view.state().respaced(Formatter.format(view.code()));
      if (formatted.text().equals(view.document.text())) {
        say(view.document.name() + " is in order already");
      } else {
        view.rewrite(formatted);
      }
    } catch (Mistake mistake) {
      say(
          "Cannot format, since line "
              + mistake.diagnostic().span().line()
              + " has an error: "
              + mistake.getMessage());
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
    } catch (Mistake refusal) {
      say(String.valueOf(refusal.getMessage()));
    }
  }

  private Optional<String> rename(CodeView view, Span place, String old, String name) {
    try {
      int offset = Diff.relocate(place, view.document.source()).start();
      if (!services.assistant().nameToRename(view.code(), offset).equals(old)) {
        return Optional.of("The code has changed. Put the caret in the name, and start again.");
      }
      Renaming renaming = services.assistant().rename(view.code(), offset, name);
      for (Path file : renaming.texts().keySet()) {
        services.documents().open(file);
      }
      if (renaming.places() > 0) {
        services.documents().change(renaming.texts(), null);
        say(
            "Renamed in "
                + Spelling.count(renaming.places(), "place")
                + " in "
                + Spelling.count(renaming.texts().size(), "file")
                + (renaming.queries() == 0
                    ? ""
                    : ", and adjusted " + Spelling.count(renaming.queries(), "query path")));
      }
      return Optional.empty();
    } catch (Mistake refusal) {
      return Optional.ofNullable(refusal.getMessage());
    } catch (IOException fault) {
      return Optional.of("A file cannot be read: " + Storage.reason(fault));
    }
  }

  private void say(String words) {
    services.messages().accept(words);
  }
}
