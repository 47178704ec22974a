package org.psml.engine.assist.tokens;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.psml.engine.base.Source;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/** An argument that is a word written out, bare or in quotes, such as an axis or a file's name. */
public record WordArgument(SyntaxContext context, int first, int last, String text) {
  private static final Pattern BARE = Pattern.compile("[\\p{L}_$][\\p{L}\\p{M}\\p{N}_$./-]*");
  private static final Pattern FILE = Pattern.compile("(?i).*\\.(" + FileEndings.ALL + ")");

  /** The word that a token is part of. */
  public static Optional<WordArgument> at(TokenizedSource source, int token) {
    int open = source.enclosing(token);
    if (!source.is(open, "(") || source.is(token, ",")) {
      return Optional.empty();
    }
    int first = token;
    while (first - 1 > open
        && !(source.is(first - 1, ",") && source.enclosing(first - 1) == open)) {
      first--;
    }
    SyntaxContext context = SyntaxContext.after(source, first - 1);
    if (!context.takesWord()) {
      return Optional.empty();
    }
    int last = source.endOfItem(first, open);
    if (first == last && source.isQuoted(first)) {
      return Optional.of(new WordArgument(context, first, last, source.name(first)));
    }
    String text = Normalizer.normalize(source.span(first, last).text(), Normalizer.Form.NFC);
    boolean anyVariableCounts =
        first < last || context == SyntaxContext.MATERIAL || context == SyntaxContext.IMAGE;
    boolean isVariable =
        source
            .outline()
            .variable(source.name(first), first)
            .filter(one -> anyVariableCounts || one.type().equals("String"))
            .isPresent();
    boolean isValue = isVariable || source.at(first).kind() == Highlighter.Kind.BUILT_IN;
    return BARE.matcher(text).matches() && (!isValue || FILE.matcher(text).matches())
        ? Optional.of(new WordArgument(context, first, last, text))
        : Optional.empty();
  }

  /** Whether a file's or a group's name is read as a word without quotes. */
  public static boolean canStandBare(String name) {
    List<Lexeme> tokens = Lexeme.all(new Source(Path.of("word.psm"), name));
    return BARE.matcher(name).matches()
        && tokens.size() % 2 == 1
        && IntStream.range(0, tokens.size())
            .allMatch(
                i ->
                    i % 2 == 0
                        ? tokens.get(i).kind() == Highlighter.Kind.NAME
                        : tokens.get(i).text().length() == 1);
  }
}
