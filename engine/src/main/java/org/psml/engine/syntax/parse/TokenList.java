package org.psml.engine.syntax.parse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.tree.Name;
import org.psml.engine.syntax.tree.TrailingComment;

/** A source's tokens, comments included, and the way from them back to the text. */
public final class TokenList {
  public final Source source;
  public final List<Token> all = new ArrayList<>();

  public TokenList(Source source, Function<CharStream, Lexer> newLexer) {
    this.source = source;
    Lexer lexer = newLexer.apply(CharStreams.fromString(withoutSurrogates(source.text())));
    lexer.removeErrorListeners();
    Token token;
    do {
      token = lexer.nextToken();
      all.add(token);
    } while (token.getType() != Token.EOF);
  }

  /**
   * ANTLR counts code points, where strings and the editor count chars. A stand-in of the same
   * class for each surrogate makes the two agree; the text of a token is always taken from the
   * source.
   */
  private static String withoutSurrogates(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isSurrogate(chars[i])) {
        int point = text.codePointAt(i);
        int last = i + Character.charCount(point) - 1;
        Arrays.fill(chars, i, last + 1, Character.isLetter(point) ? 'ª' : '¤');
      }
    }
    return new String(chars);
  }

  public Span span(Token token) {
    int start = Math.min(token.getStartIndex(), source.text().length());
    return source.span(start, Math.max(start, token.getStopIndex() + 1));
  }

  public Span span(ParserRuleContext context) {
    return span(context.start).to(span(context.stop));
  }

  public Name name(Token token) {
    Span span = span(token);
    return new Name(composed(span.text()), span);
  }

  public Name name(TerminalNode node) {
    return name(node.getSymbol());
  }

  /** The tokens of a context run together, as for a name with dots. */
  public Name name(ParserRuleContext context) {
    if (context.start.equals(context.stop)) {
      return name(context.start);
    }
    StringBuilder text = new StringBuilder();
    code(context).forEach(token -> text.append(span(token).text()));
    return new Name(composed(text.toString()), span(context));
  }

  static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** The digest of a context's tokens, without comments. */
  public Digest digest(ParserRuleContext context) {
    Hasher hasher = new Hasher();
    for (int i = context.start.getTokenIndex(); i <= context.stop.getTokenIndex(); i++) {
      Token token = all.get(i);
      if (token.getChannel() == Token.DEFAULT_CHANNEL) {
        hasher.add(source.text(), token.getStartIndex(), token.getStopIndex() + 1);
      }
    }
    return hasher.digest();
  }

  private Stream<Token> code(ParserRuleContext context) {
    return all.subList(context.start.getTokenIndex(), context.stop.getTokenIndex() + 1).stream()
        .filter(token -> token.getChannel() == Token.DEFAULT_CHANNEL);
  }

  /** The line comment that follows a token at once, on the same line. */
  public TrailingComment commentAfter(Token token) {
    Token next = all.get(token.getTokenIndex() + 1);
    String text = span(next).text();
    int marker = text.startsWith("//") ? 2 : text.startsWith("#") ? 1 : 0;
    boolean follows = marker > 0 && next.getLine() == token.getLine();
    return new TrailingComment(follows ? text.substring(marker).strip() : "");
  }
}
