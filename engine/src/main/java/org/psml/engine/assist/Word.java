package org.psml.engine.assist;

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
record Word(Slot slot, int first, int last, String text) {
  private static final Pattern BARE = Pattern.compile("[\\p{L}_$][\\p{L}\\p{M}\\p{N}_$./-]*");
  private static final Pattern FILE =
      Pattern.compile("(?i).*\\.(properties|png|jpe?g|gif|bmp|obj)");

  /** The word that a token is part of. */
  static Optional<Word> at(Code code, int token) {
    int open = code.enclosing(token);
    if (!code.is(open, "(") || code.is(token, ",")) {
      return Optional.empty();
    }
    int first = token;
    while (first - 1 > open && !(code.is(first - 1, ",") && code.enclosing(first - 1) == open)) {
      first--;
    }
    Slot slot = Slot.after(code, first - 1);
    if (!slot.takesWord()) {
      return Optional.empty();
    }
    int last = code.endOfItem(first, open);
    if (first == last && code.isQuoted(first)) {
      return Optional.of(new Word(slot, first, last, code.name(first)));
    }
    String text = Normalizer.normalize(code.span(first, last).text(), Normalizer.Form.NFC);
    boolean anyVariableCounts = first < last || slot == Slot.MATERIAL || slot == Slot.IMAGE;
    boolean isVariable =
        code.outline()
            .variable(code.name(first), first)
            .filter(one -> anyVariableCounts || one.type().equals("String"))
            .isPresent();
    boolean isValue = isVariable || code.at(first).kind() == Highlighter.Kind.BUILT_IN;
    return BARE.matcher(text).matches() && (!isValue || FILE.matcher(text).matches())
        ? Optional.of(new Word(slot, first, last, text))
        : Optional.empty();
  }

  /** Whether a file's or a group's name is read as a word without quotes. */
  static boolean canStandBare(String name) {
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
