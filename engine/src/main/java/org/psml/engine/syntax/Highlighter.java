package org.psml.engine.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.psml.engine.base.Source;
import org.psml.engine.syntax.grammar.AttributesLexer;
import org.psml.engine.syntax.grammar.PsmlLexer;
import org.psml.engine.syntax.parse.TokenList;

/** Classes the tokens of any text, broken or not, with the lexers that the parsers use. */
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

  /** The tokens of a model file, in order. */
  public static List<ColoredToken> model(String text) {
    TokenList tokens = new TokenList(new Source(Path.of(""), text), PsmlLexer::new);
    List<ColoredToken> stretches = new ArrayList<>();
    String previous = "";
    for (int i = 0; i < tokens.all.size() - 1; i++) {
      Token token = tokens.all.get(i);
      Kind kind = modelKind(token, previous, tokens.all.get(i + 1).getText());
      stretches.add(new ColoredToken(token.getStartIndex(), token.getStopIndex() + 1, kind));
      previous = kind == Kind.COMMENT ? previous : token.getText();
    }
    return stretches;
  }

  /** The tokens of an attribute file, in order. */
  public static List<ColoredToken> attributes(String text) {
    TokenList tokens = new TokenList(new Source(Path.of(""), text), AttributesLexer::new);
    List<ColoredToken> stretches = new ArrayList<>();
    int previous = Token.EOF;
    for (Token token : tokens.all.subList(0, tokens.all.size() - 1)) {
      stretches.add(
          new ColoredToken(
              token.getStartIndex(), token.getStopIndex() + 1, attributeKind(token, previous)));
      previous = token.getType();
    }
    return stretches;
  }

  private static Kind modelKind(Token token, String previous, String next) {
    return switch (token.getType()) {
      case PsmlLexer.BuiltInType -> Kind.TYPE;
      case PsmlLexer.Integer, PsmlLexer.Decimal -> Kind.NUMBER;
      case PsmlLexer.Text, PsmlLexer.OpenText -> Kind.TEXT;
      case PsmlLexer.LineComment, PsmlLexer.BlockComment, PsmlLexer.OpenComment -> Kind.COMMENT;
      case PsmlLexer.Attribute -> Kind.ATTRIBUTE;
      case PsmlLexer.Stray -> Kind.INVALID;
      case PsmlLexer.Name -> nameKind(token.getText(), previous, next);
      default -> Character.isLetter(token.getText().charAt(0)) ? Kind.KEYWORD : Kind.PUNCTUATION;
    };
  }

  private static Kind nameKind(String name, String previous, String next) {
    if (next.equals(":") && (previous.equals(";") || previous.equals("{"))) {
      return Kind.SYMBOL;
    }
    if (next.equals("(")) {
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
