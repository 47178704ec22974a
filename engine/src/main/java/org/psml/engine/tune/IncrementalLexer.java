package org.psml.engine.tune;

import java.util.ArrayList;
import java.util.List;
import org.psml.engine.base.Source;
import org.psml.engine.base.TextChange;

/**
 * Finds the tokens of an edited model file from those before the edit. No token depends on what
 * lies beyond a semicolon that is a token itself, so only the stretch between two is read again.
 */
public final class IncrementalLexer {
  private IncrementalLexer() {}

  /** The tokens of a source, with its comments, given those of an earlier text. */
  public static List<Lexeme> of(String before, List<Lexeme> old, Source now) {
    TextChange change = TextChange.between(before, now.text());
    int shift = now.text().length() - before.length();
    int first = Lexeme.before(old, change.start());
    while (first >= 0 && !old.get(first).is(";")) {
      first--;
    }
    int last = Lexeme.before(old, change.removedEnd()) + 1;
    while (last < old.size() && !old.get(last).is(";")) {
      last++;
    }
    int from = first < 0 ? 0 : old.get(first).start();
    int to = last < old.size() ? old.get(last).end() + shift : now.text().length();
    List<Lexeme> tokens = new ArrayList<>(old.size() + 16);
    tokens.addAll(old.subList(0, Math.max(0, first)));
    addMoved(Lexeme.all(new Source(now.path(), now.text().substring(from, to))), from, tokens);
    if (last < old.size()) {
      if (!tokens.get(tokens.size() - 1).is(";")) {
        return Lexeme.all(now); // a comment or a text has swallowed the semicolon
      }
      addMoved(old.subList(last + 1, old.size()), shift, tokens);
    }
    return tokens;
  }

  private static void addMoved(List<Lexeme> tokens, int shift, List<Lexeme> into) {
    for (Lexeme one : tokens) {
      into.add(new Lexeme(one.text(), one.start() + shift, one.end() + shift, one.kind()));
    }
  }
}
