package org.psml.engine.tune;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.syntax.Literal;

/** Where a model file's text, broken or not, has its fields' values and its groups' names. */
final class ClassTextIndex {
  private static final Pattern ARRAY_START = Pattern.compile("^new\\s+\\w+[\\s\\[\\]]+(?=\\{)");

  /** A {@code useAttributes} call, in the rule for {@code symbol}. */
  record Use(String symbol, String file, Span group) {
    String groupName() {
      return unquoted(group.text());
    }
  }

  private final Source source;
  private final Map<String, Span> fields = new HashMap<>();
  private final List<Use> uses = new ArrayList<>();

  /** From a source's tokens, with its comments. */
  ClassTextIndex(Source source, List<Lexeme> all) {
    this.source = source;
    List<Lexeme> tokens =
        all.stream().filter(token -> token.kind() != Highlighter.Kind.COMMENT).toList();
    int depth = 0;
    String symbol = "";
    for (int i = 0; i < tokens.size() - 2; i++) {
      Lexeme token = tokens.get(i);
      depth += token.nesting();
      symbol = token.kind() == Highlighter.Kind.SYMBOL ? token.text() : symbol;
      if (depth == 1 && token.is("=")) {
        addField(tokens, i);
      } else if (token.is("useAttributes") && tokens.get(i + 1).is("(")) {
        int comma = endOfItem(tokens, i + 2);
        uses.add(
            new Use(
                symbol,
                unquoted(span(tokens, i + 2, comma).text()),
                span(tokens, comma + 1, endOfItem(tokens, comma + 1))));
      }
    }
  }

  /** The initial value of a field, without any {@code new double[]} before it; null if none. */
  @Nullable Span field(String name) {
    return fields.get(name);
  }

  List<Use> uses() {
    return uses;
  }

  /** The value of an expression that is a literal or a list of them. */
  static Optional<Literal> literal(String expression) {
    String text = ARRAY_START.matcher(expression).replaceFirst("");
    boolean plain =
        Lexeme.code(new Source(Path.of("value.psm"), text)).stream()
            .allMatch(
                token ->
                    token.kind() == Highlighter.Kind.TEXT
                        || token
                            .text()
                            .matches("[-{},]|true|false|[\\d.]+([eE][+-]?\\d+)?[fFdD]?"));
    return plain
        ? Literals.parse(text).filter(value -> text.contains("\"") || !holdsWords(value))
        : Optional.empty();
  }

  private static boolean holdsWords(Literal value) {
    return value instanceof Literal.OfText
        || (value instanceof Literal.OfList list
            && list.items().stream().anyMatch(ClassTextIndex::holdsWords));
  }

  private void addField(List<Lexeme> tokens, int equals) {
    int name = equals - 1;
    while (name > 0 && tokens.get(name).nesting() != 0) {
      name--;
    }
    Span value = span(tokens, equals + 1, endOfItem(tokens, equals + 1));
    Matcher array = ARRAY_START.matcher(value.text());
    fields.putIfAbsent(
        Normalizer.normalize(tokens.get(name).text(), Normalizer.Form.NFC),
        source.span(value.start() + (array.find() ? array.end() : 0), value.end()));
  }

  /** The index of the comma, semicolon or closing bracket that ends what starts at an index. */
  private static int endOfItem(List<Lexeme> tokens, int start) {
    int depth = 0;
    for (int i = start; i < tokens.size(); i++) {
      depth += tokens.get(i).nesting();
      if (depth < 0 || tokens.get(i).is(";") || (depth == 0 && tokens.get(i).is(","))) {
        return i;
      }
    }
    return tokens.size();
  }

  private Span span(List<Lexeme> tokens, int first, int pastLast) {
    return first < pastLast
        ? source.span(tokens.get(first).start(), tokens.get(pastLast - 1).end())
        : source.span(0, 0);
  }

  private static String unquoted(String text) {
    return text.replaceAll("^\"|\"$", "");
  }
}
