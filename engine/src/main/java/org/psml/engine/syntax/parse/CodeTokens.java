package org.psml.engine.syntax.parse;

import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.grammar.PsmlLexer;

/** The tokens of a model file without its comments, by index. Past either end all are empty. */
public final class CodeTokens {
  private final TokenList tokens;
  private final List<Token> code;

  public CodeTokens(TokenList tokens) {
    this.tokens = tokens;
    this.code =
        tokens.all.stream().filter(token -> token.getChannel() == Token.DEFAULT_CHANNEL).toList();
  }

  public int size() {
    return code.size();
  }

  public Token token(int at) {
    return code.get(at);
  }

  int indexOf(Token token) {
    return code.indexOf(token);
  }

  List<Integer> indexesOf(String text) {
    return IntStream.range(0, size()).filter(at -> is(at, text)).boxed().toList();
  }

  Span span(int at) {
    return tokens.span(code.get(at));
  }

  public String text(int at) {
    return at < 0 || at >= size() ? "" : span(at).text();
  }

  public int type(int at) {
    return at < 0 || at >= size() ? Token.EOF : code.get(at).getType();
  }

  public boolean is(int at, String text) {
    if (at < 0 || at >= size()) {
      return false;
    }
    int start = code.get(at).getStartIndex();
    return code.get(at).getStopIndex() + 1 - start == text.length()
        && tokens.source.text().startsWith(text, start);
  }

  boolean isNameOrType(int at) {
    return type(at) == PsmlLexer.Name || type(at) == PsmlLexer.BuiltInType;
  }

  /** Whether a token follows the one before it with nothing between them. */
  boolean isJoined(int at) {
    return at > 0 && at < size() && span(at - 1).end() == span(at).start();
  }

  void setType(int at, int type) {
    ((CommonToken) code.get(at)).setType(type);
  }
}
