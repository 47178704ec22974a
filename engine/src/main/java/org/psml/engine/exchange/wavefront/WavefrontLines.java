package org.psml.engine.exchange.wavefront;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;

/**
 * Steps through the statements of an OBJ or MTL file, each a keyword and some words. Comments,
 * blank lines and continuations are gone; every word still knows its place, for messages.
 */
final class WavefrontLines {
  private static final int LONGEST_QUOTE = 40;
  private static final Pattern SPACES = Pattern.compile("\\h+");

  private final Source source;
  private final String text;
  private final List<Span> words = new ArrayList<>();
  private int at;

  WavefrontLines(Source source) {
    this.source = source;
    text = source.text();
  }

  /** Moves to the next statement, and says whether there is one. */
  boolean next() {
    words.clear();
    while (at < text.length() && (words.isEmpty() || !isLineEnd(at))) {
      if (isLineEnd(at) || isBlank(at)) {
        at++;
      } else if (isContinuation(at)) {
        skipLine();
        at += text.startsWith("\r\n", at) ? 2 : 1;
      } else if (text.charAt(at) == '#' && !startsName()) {
        skipLine();
      } else {
        readWord();
      }
    }
    return !words.isEmpty();
  }

  /** Programs name materials "Material #2" or "#ff0000", and mean no comment by it. */
  private boolean startsName() {
    return !words.isEmpty()
        && (keyword().endsWith("mtl") || keyword().equals("mtllib"))
        && at + 1 < text.length()
        && Character.isLetterOrDigit(text.charAt(at + 1));
  }

  private void readWord() {
    int start = at;
    while (at < text.length() && !isLineEnd(at) && !isBlank(at) && !isContinuation(at)) {
      at++;
    }
    words.add(source.span(start, at));
  }

  private void skipLine() {
    while (at < text.length() && !isLineEnd(at)) {
      at++;
    }
  }

  private boolean isLineEnd(int index) {
    return text.charAt(index) == '\n' || text.charAt(index) == '\r';
  }

  private boolean isBlank(int index) {
    char c = text.charAt(index);
    return c <= ' ' ? !isLineEnd(index) : c > '~' && (c == '\uFEFF' || Character.isSpaceChar(c));
  }

  private boolean isContinuation(int index) {
    if (text.charAt(index) != '\\') {
      return false;
    }
    int after = index + 1;
    while (after < text.length() && isBlank(after)) {
      after++;
    }
    return after == text.length() || isLineEnd(after);
  }

  /** The first word, in lower case. */
  String keyword() {
    return words.get(0).text().toLowerCase(Locale.ROOT);
  }

  /** How many words follow the keyword. They are numbered from 1. */
  int count() {
    return words.size() - 1;
  }

  Span word(int index) {
    return words.get(index);
  }

  /** The text from a word to the end of the statement, for names that hold spaces. */
  String rest(int index) {
    String rest = index > count() ? "" : word(index).to(word(count())).text();
    boolean quoted = rest.length() > 1 && rest.startsWith("\"") && rest.endsWith("\"");
    return quoted ? rest.substring(1, rest.length() - 1) : rest;
  }

  /** The rest of the statement as a material's name, alike however it is spaced and composed. */
  String materialName() {
    return Normalizer.normalize(SPACES.matcher(rest(1)).replaceAll(" "), Normalizer.Form.NFC);
  }

  /** The number that a word spells, or NaN. */
  double numberOrNaN(int index) {
    String word = index > count() ? "" : word(index).text();
    if (word.isEmpty() || !word.chars().allMatch(c -> "0123456789.-+eE".indexOf(c) >= 0)) {
      return Double.NaN;
    }
    try {
      double value = Double.parseDouble(word);
      return Math.abs(value) < 1e30 ? value : Double.NaN;
    } catch (NumberFormatException notOne) {
      return Double.NaN;
    }
  }

  double number(int index) {
    if (index > count()) {
      throw mistake("a number is missing after '" + word(0).text() + "'");
    }
    double value = numberOrNaN(index);
    if (Double.isNaN(value)) {
      boolean comma = word(index).text().matches("[-+]?\\d+,\\d+");
      throw new SourceError(
          word(index),
          quote(index) + " is not a usable number",
          comma ? "write a decimal point in place of the comma" : null);
    }
    return value;
  }

  /** A word for a message: in quotes, and short. */
  String quote(int index) {
    String word = word(index).text();
    return "'"
        + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word)
        + "'";
  }

  /** A mistake in the statement as a whole. */
  SourceError mistake(String message) {
    return new SourceError(word(0), message);
  }
}
