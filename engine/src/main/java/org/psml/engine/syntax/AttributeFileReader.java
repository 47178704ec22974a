package org.psml.engine.syntax;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.grammar.AttributesLexer;
import org.psml.engine.syntax.grammar.AttributesParser;
import org.psml.engine.syntax.parse.InvalidTokenMessages;
import org.psml.engine.syntax.parse.LiteralTokens;
import org.psml.engine.syntax.parse.ParserRunner;
import org.psml.engine.syntax.parse.TokenList;
import org.psml.engine.syntax.tree.Name;

/** Turns the parse tree of an attribute file into an {@link AttributeFile}, and checks it. */
final class AttributeFileReader {
  static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?[fFdD]?");
  private static final Pattern COMMA_NUMBER =
      Pattern.compile("[+-]?[\\d.]+(\\h*,\\h*\\d+)+([eE][+-]?\\d+)?");
  private static final Pattern COMMA_LIST =
      Pattern.compile("\\{\\s*(-?\\d+,\\d+,\\s+)+-?\\d+,\\d+\\s*}");
  private static final Map<String, Integer> MARKS =
      Map.of(";", AttributesLexer.End, "{", AttributesLexer.Open, "}", AttributesLexer.Close);

  private final TokenList tokens;

  AttributeFileReader(Source source) {
    tokens = new TokenList(source, AttributesLexer::new);
  }

  /** Reads one value by itself. What could not stand bare in a file, for a ';' or '=', is text. */
  static Literal parseValue(String text) {
    String value = text.strip();
    if (!value.startsWith("{")
        && !value.startsWith("\"")
        && !COMMA_NUMBER.matcher(value).matches()) {
      return bare(new Source(Path.of("value"), value).span(0, value.length()));
    }
    AttributeFile file =
        AttributeFile.parse(new Source(Path.of("value"), "attributes a { a = " + value + "; }"));
    return file.groups().get(0).entries().get(0).value();
  }

  AttributeFile file() {
    checkSemicolons();
    AttributesParser.FileContext parsed =
        new ParserRunner<>(
                tokens, AttributesParser::new, AttributesParser::file, AttributeFileReader::typeOf)
            .parse(offender -> null);
    AttributeFile file =
        new AttributeFile(tokens.source, parsed.group().stream().map(this::group).toList());
    requireDistinct(file.groups().stream().map(AttributeFile.Group::name).toList(), "group");
    file.groups().forEach(group -> checkParent(file, group));
    return file;
  }

  /** After a forgotten ';' the lexer takes the next name for a value, so the parser cannot tell. */
  private void checkSemicolons() {
    List<Token> code =
        tokens.all.stream().filter(token -> token.getChannel() == Token.DEFAULT_CHANNEL).toList();
    for (int i = 2; i < code.size(); i++) {
      Token last = code.get(i - 2);
      boolean assigns =
          code.get(i).getType() == AttributesLexer.Stray && code.get(i).getText().equals("=");
      if (assigns && code.get(i - 1).getLine() > last.getLine()) {
        Span span = tokens.span(last);
        throw new SourceError(
            span,
            span.text().equals("=")
                ? "a value is missing after '='"
                : "';' is missing after '" + span.text() + "'");
      }
    }
  }

  private static OptionalInt typeOf(String mark) {
    Integer type = MARKS.get(mark);
    return type == null ? OptionalInt.empty() : OptionalInt.of(type);
  }

  private AttributeFile.Group group(AttributesParser.GroupContext group) {
    List<AttributeFile.Entry> entries = group.entry().stream().map(this::entry).toList();
    requireDistinct(entries.stream().map(AttributeFile.Entry::name).toList(), "attribute");
    return new AttributeFile.Group(
        tokens.name(group.name(0)),
        group.parent == null ? null : tokens.name(group.parent),
        entries);
  }

  private AttributeFile.Entry entry(AttributesParser.EntryContext entry) {
    Span span = tokens.span(entry.value(0)).to(tokens.span(entry.value(entry.value().size() - 1)));
    if (COMMA_NUMBER.matcher(span.text()).matches() || COMMA_LIST.matcher(span.text()).matches()) {
      throw new SourceError(
          span,
          "'" + span.text() + "' is written with a decimal comma",
          "write numbers with a point, as 1.5, and lists in braces, as {1, 5}");
    }
    if (entry.value().size() > 1) {
      throw new SourceError(
          span,
          "a comma stands outside a list",
          "put a list in braces, and text with a comma in quotes");
    }
    return new AttributeFile.Entry(
        tokens.name(entry.name()), value(entry.value(0)), span, tokens.commentAfter(entry.stop));
  }

  private Literal value(AttributesParser.ValueContext value) {
    if (value.Text() != null) {
      return new Literal.OfText(LiteralTokens.unquoted(tokens.span(value)));
    }
    return value.Bare() != null
        ? bare(tokens.span(value))
        : new Literal.OfList(value.value().stream().map(this::value).toList());
  }

  private static Literal bare(Span span) {
    String text = span.text().replace('\u00a0', ' ');
    if (NUMBER.matcher(text).matches()) {
      return new Literal.OfNumber(LiteralTokens.parseDouble(span), text);
    }
    if (text.equals("true") || text.equals("false")) {
      return new Literal.OfBoolean(text.equals("true"));
    }
    if (!text.isEmpty() && InvalidTokenMessages.CURLY_QUOTES.indexOf(text.charAt(0)) >= 0) {
      throw InvalidTokenMessages.curlyQuote(span);
    }
    return new Literal.OfText(text);
  }

  private static void requireDistinct(List<Name> names, String what) {
    Map<String, Name> seen = new HashMap<>();
    for (Name name : names) {
      Name first = seen.putIfAbsent(name.text(), name);
      if (first != null) {
        throw new SourceError(
            name.span(),
            "duplicate " + what + ": '" + name.text() + "' is defined twice",
            "it is first defined on line " + first.span().line());
      }
    }
  }

  private static void checkParent(AttributeFile file, AttributeFile.Group group) {
    Name parent = group.parent();
    if (parent == null) {
      return;
    }
    if (file.group(parent.text()).isEmpty()) {
      throw new SourceError(
          parent.span(), file.missingGroupMessage(parent.text()), file.hintFor(parent.text()));
    }
    if (file.lineage(group.name().text()).size() > file.groups().size()) {
      throw new SourceError(
          parent.span(), "the groups that '" + group.name().text() + "' extends run in a circle");
    }
  }
}
