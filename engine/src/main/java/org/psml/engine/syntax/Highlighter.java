package org.psml.engine.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.psml.engine.base.Source;
import org.psml.engine.syntax.grammar.AttributesLexer;
import org.psml.engine.syntax.grammar.PsmlLexer;
import org.psml.engine.syntax.parse.CodeTokens;
import org.psml.engine.syntax.parse.ContextualTokens;
import org.psml.engine.syntax.parse.TokenList;

/** Classifies the tokens of any text, broken or not, with the lexers that the parsers use. */
public final class Highlighter {
  /** What a stretch of text is, for its colour. */
  public enum Kind {
    KEYWORD,
    TYPE,
    NUMBER,
    TEXT,
    COMMENT,
    ATTRIBUTE,
    /** A rule's predecessor, or an attribute group's name. */
    SYMBOL,
    /** A name before an opening bracket. */
    FUNCTION,
    /** A name that the language supplies, such as {@code scope}. */
    BUILT_IN,
    NAME,
    PUNCTUATION,
    INVALID
  }

  /** A token, by offsets in chars. Spaces belong to none. */
  public record ColoredToken(int start, int end, Kind kind) {}

  private static final Set<String> BUILT_INS =
      Set.of(
          "terminal",
          "scope",
          "myShape",
          "split_index",
          "split_total",
          "j3d",
          "Math",
          "Shape3D",
          "ShapeGrammar");

  private Highlighter() {}

  /** The tokens of a model file, in order. A generic type such as {@code List<Double>} is one. */
  public static List<ColoredToken> model(String text) {
    TokenList tokens = ContextualTokens.of(new Source(Path.of(""), text));
    CodeTokens code = new CodeTokens(tokens);
    List<ColoredToken> colored = new ArrayList<>();
    int at = 0;
    int end = 0;
    for (Token token : tokens.all.subList(0, tokens.all.size() - 1)) {
      boolean isComment = token.getChannel() != Token.DEFAULT_CHANNEL;
      if (token.getStartIndex() >= end) {
        int typeEnd = isComment ? -1 : ContextualTokens.endOfGenericType(code, at);
        end = (typeEnd < 0 ? token : code.token(typeEnd)).getStopIndex() + 1;
        Kind kind = isComment ? Kind.COMMENT : typeEnd < 0 ? modelKind(code, at) : Kind.TYPE;
        colored.add(new ColoredToken(token.getStartIndex(), end, kind));
      }
      at += isComment ? 0 : 1;
    }
    return colored;
  }

  /** The tokens of an attribute file, in order. */
  public static List<ColoredToken> attributes(String text) {
    TokenList tokens = new TokenList(new Source(Path.of(""), text), AttributesLexer::new);
    List<ColoredToken> colored = new ArrayList<>();
    int previous = Token.EOF;
    for (Token token : tokens.all.subList(0, tokens.all.size() - 1)) {
      colored.add(
          new ColoredToken(
              token.getStartIndex(), token.getStopIndex() + 1, attributeKind(token, previous)));
      previous = token.getType();
    }
    return colored;
  }

  private static Kind modelKind(CodeTokens code, int at) {
    return switch (code.type(at)) {
      case PsmlLexer.BuiltInType -> Kind.TYPE;
      case PsmlLexer.Integer, PsmlLexer.Decimal -> Kind.NUMBER;
      case PsmlLexer.Text, PsmlLexer.OpenText -> Kind.TEXT;
      case PsmlLexer.OpenComment -> Kind.COMMENT;
      case PsmlLexer.Attribute -> Kind.ATTRIBUTE;
      case PsmlLexer.Stray -> Kind.INVALID;
      case PsmlLexer.Name -> nameKind(code, at);
      default -> Character.isLetter(code.text(at).charAt(0)) ? Kind.KEYWORD : Kind.PUNCTUATION;
    };
  }

  private static Kind nameKind(CodeTokens code, int at) {
    String name = code.text(at);
    if (code.is(at + 1, ":") && (code.is(at - 1, ";") || code.is(at - 1, "{"))) {
      return Kind.SYMBOL;
    }
    if (ContextualTokens.isTypeWord(name)
        && (code.type(at + 1) == PsmlLexer.Name
            || (code.is(at + 1, "[") && code.is(at + 2, "]")))) {
      return Kind.TYPE;
    }
    if (code.is(at + 1, "(")) {
      return Kind.FUNCTION;
    }
    return BUILT_INS.contains(name) ? Kind.BUILT_IN : Kind.NAME;
  }

  private static Kind attributeKind(Token token, int previous) {
    return switch (token.getType()) {
      case AttributesLexer.Attributes, AttributesLexer.Extends -> Kind.KEYWORD;
      case AttributesLexer.Name ->
          previous == AttributesLexer.Attributes || previous == AttributesLexer.Extends
              ? Kind.SYMBOL
              : Kind.ATTRIBUTE;
      case AttributesLexer.Text, AttributesLexer.OpenText -> Kind.TEXT;
      case AttributesLexer.Bare -> bareKind(token.getText());
      case AttributesLexer.LineComment, AttributesLexer.BlockComment -> Kind.COMMENT;
      case AttributesLexer.Stray -> Kind.INVALID;
      default -> Kind.PUNCTUATION;
    };
  }

  private static Kind bareKind(String text) {
    if (text.equals("true") || text.equals("false")) {
      return Kind.KEYWORD;
    }
    return AttributeFileReader.NUMBER.matcher(text).matches() ? Kind.NUMBER : Kind.TEXT;
  }
}
