package org.psml.engine.assist.edit;

import java.util.Set;
import java.util.stream.IntStream;
import org.psml.engine.assist.tokens.TokenizedSource;
import org.psml.engine.assist.tokens.WordArgument;
import org.psml.engine.base.Source;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/** Decides whether a space stands between two tokens on one line. */
final class TokenSpacing {
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ";", ")", "]", "[", ".");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", ".", "!", "~");
  private static final Set<String> SIGNS = Set.of("+", "-", "++", "--");
  private static final Set<String> SPACED_WORDS =
      Set.of("if", "for", "while", "switch", "return", "case", "else", "do");

  private TokenSpacing() {}

  /** For a token and the one before it, in a statement that starts at some token. */
  static boolean before(TokenizedSource source, int token, int statement) {
    boolean hadGap = source.at(token - 1).end() < source.at(token).start();
    if (source.isModel()
        && !hadGap
        && WordArgument.at(source, token).filter(word -> word.first() < token).isPresent()) {
      return false;
    }
    return isWanted(source, token, statement) || (hadGap && wouldFuse(source, token));
  }

  /** Whether a colon ends a {@code case} or a label. */
  static boolean endsLabel(TokenizedSource source, int colon, int statement) {
    return source.isBlock(source.enclosing(colon))
        && !source.isRules(source.enclosing(colon))
        && (colon == statement + 1
            || (source.is(statement, "case")
                && IntStream.range(statement, colon).noneMatch(i -> source.is(i, "->"))));
  }

  private static boolean isWanted(TokenizedSource source, int token, int statement) {
    int previous = token - 1;
    String left = source.at(previous).text();
    String right = source.at(token).text();
    if (TIGHT_BEFORE.contains(right) || TIGHT_AFTER.contains(left)) {
      return false;
    }
    if (left.equals("{") || right.equals("}")) {
      int open = left.equals("{") ? previous : source.partner(token);
      return source.isBlock(open) && source.partner(open) > open + 1;
    }
    if (right.equals(":")) {
      return !left.equals(":") && !endsLabel(source, token, statement);
    }
    if (SIGNS.contains(left) && !endsOperand(source, previous - 1)) {
      return false;
    }
    if (right.equals("(")) {
      return isSpacedWord(source.at(previous))
          || !(source.isWord(previous) || left.startsWith("@"));
    }
    return !((right.equals("++") || right.equals("--")) && endsOperand(source, previous));
  }

  /** Whether a sign after a token would have something on its left. */
  static boolean endsOperand(TokenizedSource source, int token) {
    Lexeme lexeme = source.at(token);
    if (lexeme.is(")")) {
      int open = source.partner(token);
      boolean isCast =
          source.at(open + 1).kind() == Highlighter.Kind.TYPE && !source.is(open + 2, ".");
      return !isCast && !Set.of("if", "for", "while").contains(source.at(open - 1).text());
    }
    if (lexeme.is("++") || lexeme.is("--")) {
      return endsOperand(source, token - 1);
    }
    return lexeme.is("]")
        || (lexeme.kind() != Highlighter.Kind.PUNCTUATION && !isSpacedWord(lexeme));
  }

  /** {@code assert} is no keyword in a model that has a method or a variable of that name. */
  private static boolean isSpacedWord(Lexeme word) {
    return SPACED_WORDS.contains(word.text())
        || (word.is("assert") && word.kind() == Highlighter.Kind.KEYWORD);
  }

  private static boolean wouldFuse(TokenizedSource source, int token) {
    String left = source.at(token - 1).text();
    return source.isModel()
        && !Lexeme.all(new Source(source.path(), left + source.at(token).text())).get(0).is(left);
  }
}
