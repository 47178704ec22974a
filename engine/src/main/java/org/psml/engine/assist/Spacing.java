package org.psml.engine.assist;

import java.util.Set;
import java.util.stream.IntStream;
import org.psml.engine.base.Source;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/** Decides whether a space stands between two tokens on one line. */
final class Spacing {
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ";", ")", "]", "[", ".");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", ".", "!", "~");
  private static final Set<String> SIGNS = Set.of("+", "-", "++", "--");
  private static final Set<String> SPACED_WORDS =
      Set.of("if", "for", "while", "switch", "return", "case", "else", "do");

  private Spacing() {}

  /** For a token and the one before it, in a statement that starts at some token. */
  static boolean before(Code code, int token, int statement) {
    boolean hadGap = code.at(token - 1).end() < code.at(token).start();
    if (code.isModel()
        && !hadGap
        && Word.at(code, token).filter(word -> word.first() < token).isPresent()) {
      return false;
    }
    return isWanted(code, token, statement) || (hadGap && wouldFuse(code, token));
  }

  /** Whether a colon ends a {@code case} or a label. */
  static boolean endsLabel(Code code, int colon, int statement) {
    return code.isBlock(code.enclosing(colon))
        && !code.isRules(code.enclosing(colon))
        && (colon == statement + 1
            || (code.is(statement, "case")
                && IntStream.range(statement, colon).noneMatch(i -> code.is(i, "->"))));
  }

  private static boolean isWanted(Code code, int token, int statement) {
    int previous = token - 1;
    String left = code.at(previous).text();
    String right = code.at(token).text();
    if (TIGHT_BEFORE.contains(right) || TIGHT_AFTER.contains(left)) {
      return false;
    }
    if (left.equals("{") || right.equals("}")) {
      int open = left.equals("{") ? previous : code.partner(token);
      return code.isBlock(open) && code.partner(open) > open + 1;
    }
    if (right.equals(":")) {
      return !left.equals(":") && !endsLabel(code, token, statement);
    }
    if (SIGNS.contains(left) && !endsOperand(code, previous - 1)) {
      return false;
    }
    if (right.equals("(")) {
      return SPACED_WORDS.contains(left) || !(code.isWord(previous) || left.startsWith("@"));
    }
    return !((right.equals("++") || right.equals("--")) && endsOperand(code, previous));
  }

  /** Whether a sign after a token would have something on its left. */
  static boolean endsOperand(Code code, int token) {
    Lexeme lexeme = code.at(token);
    if (lexeme.is(")")) {
      int open = code.partner(token);
      boolean isCast = code.at(open + 1).kind() == Highlighter.Kind.TYPE && !code.is(open + 2, ".");
      return !isCast && !Set.of("if", "for", "while").contains(code.at(open - 1).text());
    }
    if (lexeme.is("++") || lexeme.is("--")) {
      return endsOperand(code, token - 1);
    }
    return lexeme.is("]")
        || (lexeme.kind() != Highlighter.Kind.PUNCTUATION && !SPACED_WORDS.contains(lexeme.text()));
  }

  private static boolean wouldFuse(Code code, int token) {
    String left = code.at(token - 1).text();
    return code.isModel()
        && !Lexeme.all(new Source(code.path(), left + code.at(token).text())).get(0).is(left);
  }
}
