package org.psml.engine.syntax.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;

/**
 * Runs an ANTLR parser, and words its first error.
 *
 * <p>The set of tokens that ANTLR expected is too large to tell a user anything. So an error is
 * explained by experiment: each likely token is put in before the offending one, and the one that
 * lets the parser get furthest is what is missing.
 */
public final class ParserRunner<P extends Parser, T> {
  private static final List<String> LIKELY = List.of(";", ")", "]", ",", ":", "}", "{", "(", "=");

  /** A punctuation mark to put before a token. */
  private record Repair(int at, String mark) {}

  private final TokenList tokens;
  private final Function<TokenStream, P> newParser;
  private final Function<P, T> startRule;
  private final Function<String, OptionalInt> typeOfMark;

  public ParserRunner(
      TokenList tokens,
      Function<TokenStream, P> newParser,
      Function<P, T> startRule,
      Function<String, OptionalInt> typeOfMark) {
    this.tokens = tokens;
    this.newParser = newParser;
    this.startRule = startRule;
    this.typeOfMark = typeOfMark;
  }

  /** The type of the token that a vocabulary spells as {@code mark}. */
  public static OptionalInt typeIn(Vocabulary vocabulary, String mark) {
    return IntStream.rangeClosed(1, vocabulary.getMaxTokenType())
        .filter(type -> ("'" + mark + "'").equals(vocabulary.getLiteralName(type)))
        .findFirst();
  }

  /**
   * Parses, or throws a {@link SourceError}.
   *
   * @param diagnose may know a better explanation for an offending token, or else gives null
   */
  public T parse(Function<Token, @Nullable SourceError> diagnose) {
    BracketNesting.checkDepth(tokens);
    try {
      return attempt(tokens.all, PredictionMode.SLL);
    } catch (ParseCancellationException quickModeFailed) {
      try {
        return attempt(tokens.all, PredictionMode.LL);
      } catch (ParseCancellationException fault) {
        int at = offendingTokenIndex(fault);
        SourceError known = diagnose.apply(tokens.all.get(at));
        throw known != null ? known : explain(at);
      }
    }
  }

  private T attempt(List<Token> input, PredictionMode mode) {
    P parser = newParser.apply(new CommonTokenStream(new ListTokenSource(input)));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(mode);
    return startRule.apply(parser);
  }

  private static int offendingTokenIndex(ParseCancellationException fault) {
    return ((RecognitionException) requireNonNull(fault.getCause()))
        .getOffendingToken()
        .getTokenIndex();
  }

  private SourceError explain(int at) {
    Token token = tokens.all.get(at);
    Span span = tokens.span(token);
    SourceError stray = InvalidTokenMessages.explain(span);
    if (stray != null) {
      return stray;
    }
    int before = previousToken(at);
    if (before < 0) {
      return token.getType() == Token.EOF
          ? new SourceError(
              span, "the file is empty", InvalidTokenMessages.howFilesStart(tokens.source))
          : new SourceError(
              span,
              "a file cannot start with '" + span.text() + "'",
              InvalidTokenMessages.howFilesStart(tokens.source));
    }
    Span previous = tokens.span(tokens.all.get(before));
    Span open = BracketNesting.innermostOpen(tokens, at);
    String opened =
        open == null ? null : "the '" + open.text() + "' on line " + open.line() + " is still open";
    if (token.getType() == Token.EOF && open != null) {
      return new SourceError(previous, "the file ends too early", opened);
    }
    Repair repair = bestRepair(at);
    if (repair != null) {
      String missing = repair.mark();
      Span after = tokens.span(tokens.all.get(previousToken(repair.at())));
      String hint =
          ")]}".contains(missing)
              ? opened
              : missing.equals(":") ? InvalidTokenMessages.RULE_FORM : null;
      return new SourceError(
          after, "'" + missing + "' is missing after '" + after.text() + "'", hint);
    }
    if (token.getType() == Token.EOF) {
      return new SourceError(previous, "the file ends too early");
    }
    String hint =
        ")]};".contains(span.text()) && open != null && !open.text().equals("{") ? opened : null;
    return new SourceError(
        span, "'" + span.text() + "' cannot follow '" + previous.text() + "' here", hint);
  }

  private int previousToken(int at) {
    int before = at - 1;
    while (before >= 0 && tokens.all.get(before).getChannel() != Token.DEFAULT_CHANNEL) {
      before--;
    }
    return before;
  }

  /** The repair that lets the parser get furthest, and at least past the offender and the next. */
  private @Nullable Repair bestRepair(int offender) {
    Repair best = null;
    int furthest = offender + 2;
    for (Repair repair : repairs(offender)) {
      OptionalInt type = typeOfMark.apply(repair.mark());
      if (type.isEmpty()) {
        continue;
      }
      List<Token> mended = new ArrayList<>(tokens.all.stream().map(CommonToken::new).toList());
      mended.add(repair.at(), new CommonToken(type.getAsInt(), repair.mark()));
      try {
        attempt(mended, PredictionMode.LL);
        return repair;
      } catch (ParseCancellationException fault) {
        if (offendingTokenIndex(fault) > furthest) {
          furthest = offendingTokenIndex(fault);
          best = repair;
        }
      }
    }
    return best;
  }

  /**
   * The parser may read on past a missing ';', as when it takes the name of the next rule for one
   * more function. So a ';' is also tried before the previous token, and at the start of the line.
   */
  private List<Repair> repairs(int offender) {
    int line = tokens.all.get(offender).getLine();
    int lineStart = offender;
    while (previousToken(lineStart) >= 0
        && tokens.all.get(previousToken(lineStart)).getLine() == line) {
      lineStart = previousToken(lineStart);
    }
    return Stream.concat(
            LIKELY.stream().map(mark -> new Repair(offender, mark)),
            Stream.of(new Repair(lineStart, ";"), new Repair(previousToken(offender), ";")))
        .filter(repair -> previousToken(repair.at()) >= 0)
        .distinct()
        .toList();
  }
}
