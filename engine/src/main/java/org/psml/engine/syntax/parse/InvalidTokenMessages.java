package org.psml.engine.syntax.parse;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;

/** Messages for text that is no token of the language at all. */
public final class InvalidTokenMessages {
  static final String RULE_FORM =
      "a rule reads  name : condition : functions {successors};  and keeps both colons without a condition";
  public static final String CURLY_QUOTES = "“”„‘’«»";

  private InvalidTokenMessages() {}

  /** The mistake that this token is in itself, if it is one. */
  static @Nullable SourceError explain(Span token) {
    String text = token.text();
    if (text.startsWith("/*")) {
      return new SourceError(
          token.source().span(token.start(), token.start() + 2),
          "this comment is never closed",
          "end it with */");
    }
    if (text.startsWith("\"")) {
      boolean closed = text.length() > 1 && text.endsWith("\"") && !text.endsWith("\\\"");
      return closed ? null : new SourceError(token, "this text has no closing quote on its line");
    }
    if (text.length() != 1) {
      return null;
    }
    if (CURLY_QUOTES.contains(text)) {
      return curlyQuote(token);
    }
    if (text.equals("@")) {
      return new SourceError(
          token,
          "an attribute's name must follow '@'",
          "write it with no space, as in @brick.height");
    }
    if (text.equals("'")) {
      return new SourceError(
          token, "'char' is not part of PSML: text goes in double quotes", "write \"a\" for 'a'");
    }
    if ("−–—".contains(text)) {
      return new SourceError(token, "this dash is not a minus sign", "type - instead");
    }
    int point = token.source().text().codePointAt(token.start());
    if (Character.isLetterOrDigit(point) || "(){}[];,.:=+-*/%<>!~?&|^_$".contains(text)) {
      return null;
    }
    String shown = Character.isISOControl(point) ? "" : "'" + Character.toString(point) + "' ";
    return new SourceError(
        token.source().span(token.start(), token.start() + Character.charCount(point)),
        String.format(Locale.ROOT, "the character %s(U+%04X) has no meaning here", shown, point),
        point == '#' ? "a comment starts with //" : null);
  }

  public static SourceError curlyQuote(Span span) {
    return new SourceError(
        span, "curly quotes cannot enclose text", "use straight double quotes: \"");
  }

  static String howFilesStart(Source source) {
    String name = source.name();
    return name.matches("(?i).*\\.psml?")
        ? "a model starts with  public class "
            + name.substring(0, name.lastIndexOf('.'))
            + " extends ShapeGrammar {"
        : "an attribute file holds groups such as  attributes slate { tile.width = 0.3; }";
  }
}
