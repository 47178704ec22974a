package org.psml.engine.syntax.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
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
 * Runs an ANTLR parser, and words its first fault.
 *
 * <p>The set of tokens that ANTLR expected is too large to tell a user anything. So a fault is
 * explained by experiment: each likely token is put in before the offending one, and the one that
 * lets the parser get furthest is what is missing.
 */
public final class ParserRunner<P extends Parser, T> {
  private static final List<String> LIKELY = List.of(";", ")", "]", ",", ":", "}", "{", "(", "=");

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

  public T parse() {
    BracketNesting.checkDepth(tokens);
    try {
      return attempt(tokens.all, PredictionMode.SLL);
    } catch (ParseCancellationException quickModeFailed) {
      try {
        return attempt(tokens.all, PredictionMode.LL);
      } catch (ParseCancellationException fault) {
        throw explain(offendingTokenIndex(fault));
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
    int before = at - 1;
    while (before >= 0 && tokens.all.get(before).getChannel() != Token.DEFAULT_CHANNEL) {
      before--;
    }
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
    String missing = missingPunctuation(at);
    if (missing != null) {
      String hint =
          ")]}".contains(missing)
              ? opened
              : missing.equals(":") ? InvalidTokenMessages.RULE_FORM : null;
      return new SourceError(
          previous, "'" + missing + "' is missing after '" + previous.text() + "'", hint);
    }
    if (token.getType() == Token.EOF) {
      return new SourceError(previous, "the file ends too early");
    }
    String hint =
        ")]};".contains(span.text()) && open != null && !open.text().equals("{") ? opened : null;
    return new SourceError(
        span, "'" + span.text() + "' cannot follow '" + previous.text() + "' here", hint);
  }

  /** The mark that, put before a token, lets the parser pass at least that token and the next. */
  private @Nullable String missingPunctuation(int at) {
    String best = null;
    int furthest = at + 2;
    for (String mark : LIKELY) {
      OptionalInt type = typeOfMark.apply(mark);
      if (type.isEmpty()) {
        continue;
      }
      List<Token> mended = new ArrayList<>(tokens.all.stream().map(CommonToken::new).toList());
      mended.add(at, new CommonToken(type.getAsInt(), mark));
      try {
        attempt(mended, PredictionMode.LL);
        return mark;
      } catch (ParseCancellationException fault) {
        if (offendingTokenIndex(fault) > furthest) {
          furthest = offendingTokenIndex(fault);
          best = mark;
        }
      }
    }
    return best;
  }
}
