package org.psml.engine.exchange.input;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Source;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.geometry.mesh.index.IntList;

/**
 * Steps through the statements of a text file, each a line of words that are numbered from 0.
 * Comments after # and blank lines are skipped, and a line that ends in a backslash goes on.
 */
public final class WordLines {
  private static final int LONGEST_QUOTE = 40;
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+");

  /** A word of a statement that has been left behind. */
  public record Place(Path file, int line, String text, int start, int end) {
    /** A span in a stand-in for the file, which is blank above the line. */
    public Span span() {
      return new Source(file, "\n".repeat(line - 1) + text).span(line - 1 + start, line - 1 + end);
    }

    @Override
    public String toString() {
      return file.getFileName() + ":" + line + ":" + (text.codePointCount(0, start) + 1);
    }
  }

  private final Path file;
  private final LineReader reader;
  private final Cancellation cancellation;
  private final IntList bounds = new IntList();
  private String text = "";
  private int line;

  public WordLines(Path file, LineReader reader, Cancellation cancellation) {
    this.file = file;
    this.reader = reader;
    this.cancellation = cancellation;
  }

  /** Moves to the next statement, and says whether there is one. */
  public boolean next() throws IOException {
    do {
      cancellation.check();
      String read = reader.next();
      if (read == null) {
        return false;
      }
      line = reader.number();
      text = read;
      split();
      while (count() >= 0 && text.charAt(end(count()) - 1) == '\\') {
        text = text.substring(0, end(count()) - 1) + " " + requireNonNullElse(reader.next(), "");
        split();
      }
    } while (count() < 0);
    return true;
  }

  private void split() {
    bounds.clear();
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == '#' && !startsName(at)) {
        return;
      }
      int start = at;
      while (at < text.length() && !isBlank(text.charAt(at))) {
        at++;
      }
      if (at > start) {
        bounds.add(start, at);
      }
    }
  }

  /** Programs name materials "Material #2" or "#ff0000", and mean no comment by it. */
  private boolean startsName(int at) {
    return count() >= 0
        && (keyword().endsWith("mtl") || keyword().equals("mtllib"))
        && at + 1 < text.length()
        && Character.isLetterOrDigit(text.charAt(at + 1));
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c > '~' && (c == '\uFEFF' || Character.isSpaceChar(c)));
  }

  private int start(int index) {
    return bounds.get(2 * index);
  }

  private int end(int index) {
    return bounds.get(2 * index + 1);
  }

  /** The first word, in lower case. */
  public String keyword() {
    return word(0).toLowerCase(Locale.ROOT);
  }

  /** Whether the first word is just this letter. It is quicker to ask than {@link #keyword}. */
  public boolean begins(char letter) {
    return end(0) == start(0) + 1 && text.charAt(start(0)) == letter;
  }

  /** The number that a word spells in up to nine digits and nothing else; else 0. */
  public int digitsOrZero(int index) {
    int end = end(index);
    int value = 0;
    for (int at = start(index); at < end; at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9 || end - at > 9) {
        return 0;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** How many words follow the first. */
  public int count() {
    return bounds.size() / 2 - 1;
  }

  /** A word; empty after the last. */
  public String word(int index) {
    return words(index, index);
  }

  /** The text from one word to another, without quotes round it, for names that hold spaces. */
  public String words(int first, int last) {
    String words = first > last || last > count() ? "" : text.substring(start(first), end(last));
    boolean quoted = words.length() > 1 && words.startsWith("\"") && words.endsWith("\"");
    return quoted ? words.substring(1, words.length() - 1) : words;
  }

  public String rest(int first) {
    return words(first, count());
  }

  /** The number that a word spells, or NaN. */
  public double numberOrNaN(int index) {
    double plain = index > count() ? Double.NaN : shortDecimal(start(index), end(index));
    return Double.isNaN(plain) ? parse(word(index)) : plain;
  }

  /** Up to 15 digits and a power of ten are both exact, so their quotient is rounded rightly. */
  private double shortDecimal(int start, int end) {
    boolean isNegative = text.charAt(start) == '-';
    long digits = 0;
    int count = 0;
    double scale = 0;
    for (int at = isNegative ? start + 1 : start; at < end; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9' && ++count <= 15) {
        digits = 10 * digits + c - '0';
        scale *= 10;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    double value = count == 0 ? Double.NaN : (double) digits / Math.max(1, scale);
    return isNegative ? -value : value;
  }

  /** A decimal number of a usable size, or NaN. */
  public static double parse(String word) {
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if ((c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = NumberInput.parseDouble(word, true);
      return Math.abs(value) < 1e30 ? value : Double.NaN;
    } catch (NumberFormatException notOne) {
      return Double.NaN;
    }
  }

  public double number(int index) {
    if (index > count()) {
      throw error(0, "a number is missing after " + quote(0), null);
    }
    double value = numberOrNaN(index);
    if (Double.isNaN(value)) {
      boolean comma = DECIMAL_COMMA.matcher(word(index)).matches();
      throw error(
          index,
          quote(index) + " is not a usable number",
          comma ? "write a decimal point in place of the comma" : null);
    }
    return value;
  }

  /** A word for a message: in quotes, and short. */
  public String quote(int index) {
    String word = word(index);
    return "'"
        + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word)
        + "'";
  }

  public Place place(int index) {
    return new Place(file, line, text, start(index), end(index));
  }

  public SourceError error(int index, String message, @Nullable String hint) {
    return new SourceError(place(index).span(), message, hint);
  }
}
