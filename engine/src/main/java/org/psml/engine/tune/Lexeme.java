package org.psml.engine.tune;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.psml.engine.base.Source;
import org.psml.engine.syntax.Highlighter;

/** A token with its text. Unlike a syntax tree, any text has them, broken or not. */
public record Lexeme(String text, int start, int end, Highlighter.Kind kind) {

  /** Whether a file holds a class, and not attributes. */
  public static boolean isModelFile(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".psm") || name.endsWith(".psml");
  }

  /** The tokens of a source, with its comments. */
  public static List<Lexeme> all(Source source) {
    String text = source.text();
    List<Highlighter.ColoredToken> stretches =
        isModelFile(source.path()) ? Highlighter.model(text) : Highlighter.attributes(text);
    return stretches.stream()
        .map(
            at -> new Lexeme(text.substring(at.start(), at.end()), at.start(), at.end(), at.kind()))
        .toList();
  }

  /** The tokens of a source, without its comments. */
  public static List<Lexeme> code(Source source) {
    return all(source).stream().filter(token -> token.kind != Highlighter.Kind.COMMENT).toList();
  }

  /** The index of the last of some tokens that starts before an offset, or -1. */
  public static int before(List<Lexeme> tokens, int offset) {
    Lexeme key = new Lexeme("", offset, offset, Highlighter.Kind.PUNCTUATION);
    int found = Collections.binarySearch(tokens, key, Comparator.comparingInt(Lexeme::start));
    return (found >= 0 ? found : -found - 1) - 1;
  }

  public boolean is(String word) {
    return text.equals(word);
  }

  /** 1 for an opening bracket of any kind, -1 for a closing one, else 0. */
  public int nesting() {
    return switch (text) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }
}
