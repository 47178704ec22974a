package org.psml.engine.syntax.parse;

import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.syntax.grammar.PsmlLexer;

/** Finds the part of Java, if any, that made a model file fail to parse. */
public final class UnsupportedSyntax {
  private static final Set<String> STATEMENT_ENDS = Set.of(";", "{", "}");
  private static final Set<String> KEYWORDS =
      Set.of(
          "abstract",
          "catch",
          "const",
          "enum",
          "finally",
          "goto",
          "implements",
          "interface",
          "native",
          "permits",
          "record",
          "sealed",
          "strictfp",
          "synchronized",
          "throw",
          "throws",
          "transient",
          "try",
          "volatile",
          "yield");
  private static final Set<String> TAKE_BRACKETS = Set.of("try", "catch", "synchronized");
  private static final Set<String> LITERALS =
      Set.of("new", "true", "false", "null", "void", "class", "static", "public", "private");

  private final CodeTokens code;
  private final int offender;

  private UnsupportedSyntax(CodeTokens code, int offender) {
    this.code = code;
    this.offender = offender;
  }

  /**
   * The refusal of the first such part in the statement that a token broke; null if it has none.
   */
  public static @Nullable SourceError explain(TokenList tokens, Token offender) {
    CodeTokens code = new CodeTokens(tokens);
    return new UnsupportedSyntax(code, code.indexOf(offender)).find();
  }

  private @Nullable SourceError find() {
    int start = offender;
    while (start > 0 && !STATEMENT_ENDS.contains(code.text(start - 1))) {
      start--;
    }
    boolean inCase = false;
    for (int at = start; at <= offender; at++) {
      inCase |= code.is(at, "case") || code.is(at, "default");
      if (inCase
          && at == offender
          && (code.is(at, ":") || (code.is(at, "{") && code.is(at - 1, "->")))) {
        return blockInSwitchExpression();
      }
      String feature = wordAt(at);
      feature = feature != null ? feature : constructAt(at, start, inCase);
      if (feature != null) {
        return UnsupportedJava.refuse(feature, code.span(at));
      }
    }
    return null;
  }

  private SourceError blockInSwitchExpression() {
    int at =
        code.indexesOf("yield").stream()
            .filter(each -> each > offender)
            .findFirst()
            .orElse(offender);
    return UnsupportedJava.refuse("yield", code.span(at));
  }

  /** A keyword or a class, where its neighbours show that it is not a name of the model's own. */
  private @Nullable String wordAt(int at) {
    String word = code.text(at);
    if (code.is(at - 1, ".")) {
      return word.equals("stream") && code.is(at + 1, "(")
          ? word
          : word.equals("class") ? ".class" : null;
    }
    if (KEYWORDS.contains(word)) {
      boolean beforeOperand =
          switch (code.type(at + 1)) {
            case PsmlLexer.Name,
                PsmlLexer.BuiltInType,
                PsmlLexer.Integer,
                PsmlLexer.Decimal,
                PsmlLexer.Text ->
                true;
            default -> LITERALS.contains(code.text(at + 1));
          };
      boolean beforeBlock =
          code.is(at + 1, "{")
              || (TAKE_BRACKETS.contains(word) && code.is(at + 1, "(") && code.is(offender, "{"))
              || (word.equals("try") && code.is(at + 1, "("));
      return beforeOperand || beforeBlock ? word : null;
    }
    boolean isCast =
        code.is(at - 1, "(")
            && code.is(at + 1, ")")
            && at + 2 == offender
            && code.type(at - 2) != PsmlLexer.Name;
    boolean isType =
        code.is(at + 1, "<") || code.is(at - 1, "new") || code.type(at + 1) == PsmlLexer.Name;
    return (isCast || isType) && code.type(at) == PsmlLexer.Name && UnsupportedJava.has(word)
        ? word
        : null;
  }

  private @Nullable String constructAt(int at, int start, boolean inCase) {
    String text = code.text(at);
    if (text.equals("\"\"") && code.isJoined(at + 1) && code.text(at + 1).startsWith("\"")) {
      return "text block";
    } else if (code.type(at) == PsmlLexer.Integer
        && code.isJoined(at + 1)
        && code.text(at + 1).equalsIgnoreCase("L")) {
      return "long";
    } else if (text.equals("static") && code.is(at - 1, "import")) {
      return "import static";
    } else if (text.equals("(") && closesBeforeArrow(at) && !inCase) {
      return "lambda syntax";
    } else if (text.equals("(")
        && ContextualTokens.endOfGenericType(code, at + 1) > 0
        && code.is(ContextualTokens.endOfGenericType(code, at + 1) + 1, ")")) {
      return "generic cast";
    }
    return at == offender ? offendingConstruct(start, inCase) : null;
  }

  private @Nullable String offendingConstruct(int start, boolean inCase) {
    int at = offender;
    String previous = code.text(at - 1);
    if (code.type(at) == PsmlLexer.Attribute) {
      return code.text(at).matches("@\\p{Lu}.*") && (at == start || code.is(at - 1, "public"))
          ? "annotation syntax"
          : null;
    } else if (code.type(at) == PsmlLexer.Name
        && code.is(at - 2, "instanceof")
        && code.token(at).getLine() == code.token(at - 1).getLine()) {
      return "pattern syntax";
    } else if (isEllipsis(at) || isEllipsis(at - 1)) {
      return "varargs syntax";
    } else if (code.is(at - 2, "new")
        && code.type(at - 1) == PsmlLexer.BuiltInType
        && code.is(at, "(")) {
      return "new String";
    }
    return switch (code.text(at)) {
      case "->" -> inCase ? null : "lambda syntax";
      case "class" -> code.indexesOf("class").get(0) < at ? "class syntax" : null;
      case "?" -> previous.equals("<") || previous.equals(",") ? "wildcard syntax" : null;
      case "<" ->
          at == start || LITERALS.contains(previous) || code.is(at - 2, "class")
              ? "generic method"
              : null;
      case ":" -> code.is(at + 1, ":") && isInArguments(start) ? "method reference" : null;
      case "{" -> blockAfter(start);
      default -> null;
    };
  }

  private @Nullable String blockAfter(int start) {
    if (code.is(offender - 1, "static")) {
      return "initializer block";
    }
    boolean constructs =
        IntStream.range(start, offender)
            .anyMatch(at -> code.is(at, "new") && !code.is(at + 2, "["));
    return constructs && code.is(offender - 1, ")") && !isInArguments(start)
        ? "anonymous class"
        : null;
  }

  private boolean isEllipsis(int at) {
    return code.is(at, ".")
        && code.is(at + 1, ".")
        && code.is(at + 2, ".")
        && code.isNameOrType(at - 1)
        && code.type(at + 3) == PsmlLexer.Name;
  }

  /** A rule has two colons too, but not within round brackets. */
  private boolean isInArguments(int start) {
    return IntStream.range(start, offender)
            .map(at -> code.is(at, "(") ? 1 : code.is(at, ")") ? -1 : 0)
            .sum()
        > 0;
  }

  private boolean closesBeforeArrow(int open) {
    int at = open + 1;
    while (code.isNameOrType(at) || code.is(at, ",")) {
      at++;
    }
    return code.is(at, ")") && code.is(at + 1, "->");
  }
}
