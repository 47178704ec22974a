package org.psml.ui.editor;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.psml.engine.base.Source;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.Highlighter;
import org.psml.engine.tune.Lexeme;

/** A text with its tokens, and simple questions about them. Tokens are named by their index. */
final class Code {
  private static final Lexeme NONE = new Lexeme("", 0, 0, Highlighter.Kind.PUNCTUATION);

  final Source source;

  /** With comments. */
  final List<Lexeme> all;

  /** Without comments. */
  final List<Lexeme> tokens;

  private final int[] partners;
  private final int[] enclosing;

  Code(Source source) {
    this.source = source;
    this.all = Lexeme.all(source);
    this.tokens = all.stream().filter(token -> token.kind() != Highlighter.Kind.COMMENT).toList();
    this.partners = new int[tokens.size()];
    this.enclosing = new int[tokens.size()];
    Arrays.fill(partners, -1);
    int open = -1;
    for (int i = 0; i < tokens.size(); i++) {
      if (at(i).nesting() < 0 && open >= 0) {
        if ("() [] {}".contains(at(open).text() + at(i).text())) {
          partners[i] = open;
          partners[open] = i;
        }
        open = enclosing[open];
      }
      enclosing[i] = open;
      open = at(i).nesting() > 0 ? i : open;
    }
  }

  boolean isModel() {
    return Lexeme.isModelFile(source.path());
  }

  /** A token; an empty one past either end. */
  Lexeme at(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : NONE;
  }

  Span span(int index) {
    return source.span(at(index).start(), at(index).end());
  }

  /** The last token that starts before an offset, or -1. */
  int before(int offset) {
    int found =
        Collections.binarySearch(
            tokens,
            new Lexeme("", offset, offset, NONE.kind()),
            Comparator.comparingInt(Lexeme::start));
    return (found >= 0 ? found : -found - 1) - 1;
  }

  /** A token of some sort that holds or touches an offset, or -1. */
  int touching(int offset, Predicate<Lexeme> sort) {
    int index = before(offset + 1);
    for (int i = index; i >= Math.max(0, index - 1); i--) {
      if (at(i).end() >= offset && sort.test(at(i))) {
        return i;
      }
    }
    return -1;
  }

  /** The bracket that matches this one, or -1. */
  int partner(int index) {
    return index >= 0 && index < partners.length ? partners[index] : -1;
  }

  /** The opening bracket round a token, or -1. */
  int enclosing(int index) {
    return index >= 0 && index < enclosing.length ? enclosing[index] : -1;
  }

  /** The opening bracket round what follows a token, or -1. */
  int openAfter(int index) {
    return at(index).nesting() > 0 ? index : enclosing(index);
  }

  /** The token that closes a bracket, or the end of the text. */
  int endOf(int open) {
    return partner(open) < 0 ? tokens.size() : partner(open);
  }

  boolean inComment(int offset) {
    return all.stream()
        .anyMatch(
            token ->
                token.kind() == Highlighter.Kind.COMMENT
                    && token.start() < offset
                    && (offset < token.end()
                        || (offset == token.end() && !token.text().endsWith("*/"))));
  }

  static boolean isWord(Lexeme token) {
    return !token.text().isEmpty()
        && (Character.isJavaIdentifierStart(token.text().codePointAt(0))
            || token.text().startsWith("@"));
  }
}
