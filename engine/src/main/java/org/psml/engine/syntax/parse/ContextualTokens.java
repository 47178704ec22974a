package org.psml.engine.syntax.parse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.psml.engine.base.Source;
import org.psml.engine.syntax.grammar.PsmlLexer;
import org.psml.engine.syntax.grammar.PsmlParser;

/**
 * Gives tokens the meaning that only their neighbours can tell. This is how the language has {@code
 * assert}, casts to {@code Integer} and nested type arguments without reserving a word.
 */
public final class ContextualTokens {
  private static final Set<String> GENERIC_TYPES =
      Set.of("List", "ArrayList", "Map", "HashMap", "Entry");
  private static final Set<String> BOXED_TYPES = Set.of("Integer", "Double", "Float", "Boolean");
  private static final Set<String> BEFORE_STATEMENT =
      Set.of(";", "{", "}", ")", ":", "else", "do", "->");
  private static final Set<String> BEFORE_DECLARED_NAME =
      Set.of("void", "]", ",", ">", ">>", ">>>", "class");
  private static final Set<String> STARTS_OPERAND =
      Set.of("!", "~", "new", "true", "false", "null", "this", "switch");
  private static final Set<String> BEFORE_CONDITION = Set.of("if", "while", "switch");
  private static final int MAX_TYPE_TOKENS = 200;
  private static final int GREATER = ParserRunner.typeIn(PsmlLexer.VOCABULARY, ">").orElseThrow();

  private final CodeTokens code;

  private ContextualTokens(TokenList tokens) {
    code = new CodeTokens(tokens);
  }

  /** The tokens of a model file. */
  public static TokenList of(Source source) {
    TokenList tokens = new TokenList(source, PsmlLexer::new);
    ContextualTokens context = new ContextualTokens(tokens);
    context.markAssertions();
    context.markCasts();
    context.splitClosingAngles(tokens);
    return tokens;
  }

  /** Whether a name stands for a type when another name follows it. */
  public static boolean isTypeWord(String name) {
    return name.equals("var") || BOXED_TYPES.contains(name);
  }

  /** The last token of the generic type that starts at a token, or -1 if none starts there. */
  public static int endOfGenericType(CodeTokens code, int start) {
    int name = code.is(start, "Map") && code.is(start + 1, ".") ? start + 2 : start;
    if (!code.is(name + 1, "<") || !GENERIC_TYPES.contains(code.text(name))) {
      return -1;
    }
    int depth = 0;
    for (int at = name + 1; at < name + MAX_TYPE_TOKENS; at++) {
      String text = code.text(at);
      if (text.equals("<")) {
        depth++;
      } else if (text.equals(">") || text.equals(">>") || text.equals(">>>")) {
        depth -= text.length();
      } else if (!code.isNameOrType(at) && !(text.length() == 1 && ".,[]".contains(text))) {
        return -1;
      }
      if (depth <= 0) {
        return depth == 0 ? at : -1;
      }
    }
    return -1;
  }

  private void markAssertions() {
    List<Integer> uses = code.indexesOf("assert");
    boolean declared =
        uses.stream()
            .anyMatch(
                at ->
                    code.isNameOrType(at - 1) || BEFORE_DECLARED_NAME.contains(code.text(at - 1)));
    for (int at : uses) {
      boolean couldBeOwnName = code.is(at + 1, "(") || code.is(at + 1, "-") || code.is(at + 1, "+");
      if (BEFORE_STATEMENT.contains(code.text(at - 1))
          && (startsOperand(at + 1) || (couldBeOwnName && !declared))) {
        code.setType(at, PsmlParser.Assert);
      }
    }
  }

  private void markCasts() {
    for (int at = 1; at < code.size(); at++) {
      if (code.is(at - 1, "(")
          && code.is(at + 1, ")")
          && BOXED_TYPES.contains(code.text(at))
          && !BEFORE_CONDITION.contains(code.text(at - 2))
          && code.type(at - 2) != PsmlLexer.Name
          && (startsOperand(at + 2) || code.is(at + 2, "("))) {
        code.setType(at, PsmlLexer.BuiltInType);
      }
    }
  }

  /** Whether a token starts an expression and could not continue one. */
  private boolean startsOperand(int at) {
    return switch (code.type(at)) {
      case PsmlLexer.Name,
          PsmlLexer.BuiltInType,
          PsmlLexer.Integer,
          PsmlLexer.Decimal,
          PsmlLexer.Text,
          PsmlLexer.Attribute ->
          true;
      default -> STARTS_OPERAND.contains(code.text(at));
    };
  }

  /** The lexer takes the end of {@code List<List<Double>>} for a shift. */
  private void splitClosingAngles(TokenList tokens) {
    Set<Token> joined = new HashSet<>();
    int end = -1;
    for (int at = 0; at < code.size(); at++) {
      end = at > end ? endOfGenericType(code, at) : end;
      if (at <= end && code.text(at).startsWith(">>")) {
        joined.add(code.token(at));
      }
    }
    if (!joined.isEmpty()) {
      List<Token> split =
          tokens.all.stream()
              .flatMap(token -> joined.contains(token) ? angles(token) : Stream.of(token))
              .toList();
      tokens.all.clear();
      tokens.all.addAll(split);
    }
  }

  private static Stream<Token> angles(Token shift) {
    return IntStream.rangeClosed(shift.getStartIndex(), shift.getStopIndex())
        .mapToObj(
            offset -> {
              CommonToken angle = new CommonToken(shift);
              angle.setType(GREATER);
              angle.setText(">");
              angle.setStartIndex(offset);
              angle.setStopIndex(offset);
              return angle;
            });
  }
}
