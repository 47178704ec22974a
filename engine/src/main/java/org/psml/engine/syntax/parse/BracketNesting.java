package org.psml.engine.syntax.parse;

import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;

/** What can be told of brackets from the tokens alone. */
final class BracketNesting {
  static final int MOST_NESTED = 1000;

  /** Operators nest without brackets, as in {@code !!!a} and {@code a = b = c}. */
  private static final int MOST_IN_A_ROW = 100_000;

  private BracketNesting() {}

  /** Refuses nesting that would take the parser too much time and stack. */
  static void checkDepth(TokenList tokens) {
    int depth = 0;
    int inARow = 0;
    for (Token token : tokens.all) {
      inARow = ";,{}".indexOf(symbol(tokens, token)) < 0 ? inARow + 1 : 0;
      if (inARow > MOST_IN_A_ROW) {
        throw new SourceError(tokens.span(token), "an expression has more than 100,000 parts");
      }
      depth = Math.max(0, depth + step(tokens, token));
      if (depth > MOST_NESTED) {
        throw new SourceError(tokens.span(token), "brackets are nested more than 1,000 deep");
      }
    }
  }

  /** The last bracket before a token that is not yet closed there. */
  static @Nullable Span innermostOpen(TokenList tokens, int before) {
    int depth = 0;
    for (int at = before - 1; at >= 0; at--) {
      depth += step(tokens, tokens.all.get(at));
      if (depth > 0) {
        return tokens.span(tokens.all.get(at));
      }
    }
    return null;
  }

  /** A token's one character; a space if it has more or none. */
  private static char symbol(TokenList tokens, Token token) {
    boolean single = token.getType() != Token.EOF && token.getStartIndex() == token.getStopIndex();
    return single ? tokens.source.text().charAt(token.getStartIndex()) : ' ';
  }

  private static int step(TokenList tokens, Token token) {
    return switch (symbol(tokens, token)) {
      case '(', '[', '{' -> 1;
      case ')', ']', '}' -> -1;
      default -> 0;
    };
  }
}
