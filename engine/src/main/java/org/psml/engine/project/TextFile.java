package org.psml.engine.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.psml.engine.base.Storage;
import org.psml.engine.base.TextChange;
import org.psml.engine.base.TextDiff;
import org.psml.engine.exchange.output.StagedFiles;

/**
 * A text with the way it was stored, so that a save changes only the bytes that were edited.
 *
 * <p>The encoding of a file that is not Unicode cannot be known. It is shown as Windows-1252, with
 * one character for each byte, so Shift-JIS, GBK or Windows-1250 text is written back unharmed.
 */
public final class TextFile {
  private static final int MOST_BYTES = 64 << 20;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** The content of a file is not text that can be edited. */
  public static final class NotTextException extends IOException {
    private static final long serialVersionUID = 1;

    NotTextException(String message) {
      super(message);
    }
  }

  /** A text cannot be stored in its file's encoding. */
  public static final class EncodingException extends IOException {
    private static final long serialVersionUID = 1;

    EncodingException(String message) {
      super(message);
    }
  }

  private final TextEncoding encoding;

  /** As decoded: with the byte-order mark, each line's own ending, and escaped stray bytes. */
  private final String raw;

  private final String text;

  private TextFile(TextEncoding encoding, String raw, String text) {
    this.encoding = encoding;
    this.raw = raw;
    this.text = text;
  }

  /** A new file: UTF-8 with line feeds. */
  public static TextFile of(String text) {
    return new TextFile(TextEncoding.UTF_8, text, text);
  }

  /** Reads UTF-8, UTF-16 with a byte-order mark, or else Windows-1252. */
  public static TextFile read(Path file) throws IOException {
    try (InputStream stream = Storage.open(file)) {
      byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new NotTextException("it is larger than 64 MB");
      }
      return decode(bytes);
    }
  }

  public static TextFile decode(byte[] bytes) throws NotTextException {
    TextEncoding encoding = TextEncoding.of(bytes);
    String raw = encoding.decode(bytes);
    if (raw.indexOf('\0') >= 0) {
      throw new NotTextException(
          raw.chars().allMatch(c -> c == 0)
              ? "it is not text: it holds only NUL bytes, as a power cut can leave a file"
              : "it is not text in UTF-8, in UTF-16 with a byte-order mark, or in Windows-1252");
    }
    String text = encoding.unescape(raw);
    if (text.indexOf('\r') >= 0) { // far quicker than a replacement that finds nothing
      text = text.replace("\r\n", "\n").replace('\r', '\n');
    }
    return new TextFile(encoding, raw, text.substring(markLength(raw)));
  }

  private static int markLength(String raw) {
    return raw.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  }

  /** The text, with a line feed alone at the end of each line. */
  public String text() {
    return text;
  }

  public byte[] bytes() {
    return encoding.encode(raw);
  }

  /** Whether it is stored as {@link #of} would store its text. */
  public boolean isPlain() {
    return encoding == TextEncoding.UTF_8 && raw.equals(text);
  }

  /**
   * Another version of this file. What is unchanged keeps its bytes, and new lines get the ending
   * that the file uses most.
   *
   * @throws EncodingException if that would lose a character or change bytes that were not edited
   */
  public TextFile withText(String newText) throws EncodingException {
    String newRaw = isPlain() ? newText : splice(newText);
    if (encoding == TextEncoding.SINGLE_BYTE) {
      int foreign = TextEncoding.firstBeyondSingleByte(newText);
      if (foreign < 0) {
        return new TextFile(encoding, newRaw, newText);
      }
      if (newText.chars().anyMatch(c -> c > 127 && text.indexOf(c) >= 0)) {
        throw new EncodingException(
            "line %d has '%s', which the file's encoding lacks"
                .formatted(
                    newText.substring(0, foreign).chars().filter(c -> c == '\n').count() + 1,
                    Character.toString(newText.codePointAt(foreign))));
      }
      return new TextFile(TextEncoding.UTF_8, newRaw, newText);
    }
    TextFile next = new TextFile(encoding, newRaw, newText);
    if (encoding == TextEncoding.UTF_8
        && TextEncoding.of(next.bytes()) == TextEncoding.SINGLE_BYTE
        && !TextEncoding.SINGLE_BYTE.decode(next.bytes()).equals(encoding.unescape(newRaw))) {
      throw new EncodingException("the file mixes UTF-8 with another encoding");
    }
    return next;
  }

  /**
   * Another version of this file in UTF-8, with the same line ends.
   *
   * @param actual the encoding that the user says the file's old text is in
   */
  public TextFile convertedToUtf8(String newText, Charset actual) throws NotTextException {
    String newRaw = encoding.unescape(splice(newText));
    String converted =
        encoding == TextEncoding.SINGLE_BYTE ? TextEncoding.reinterpret(newRaw, actual) : newRaw;
    return decode(converted.getBytes(StandardCharsets.UTF_8));
  }

  /** The raw form of another text: this one's, with the changes between the two applied. */
  private String splice(String newText) {
    int[] rawOffsets = rawOffsets();
    String lineEnd = usualLineEnd();
    Map<String, String> rawLines = new HashMap<>();
    raw.substring(rawOffsets[0]).lines().forEach(one -> rawLines.put(encoding.unescape(one), one));
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (TextChange change : TextDiff.of(text, newText).changes()) {
      append(out, raw.substring(copied, rawOffsets[change.start()]));
      // A line that was only moved or copied keeps its bytes too.
      append(
          out,
          Stream.of(change.inserted().split("\n", -1))
              .map(line -> rawLines.getOrDefault(line, line))
              .collect(Collectors.joining(lineEnd)));
      copied = rawOffsets[change.removedEnd()];
    }
    append(out, raw.substring(copied));
    return out.toString();
  }

  /** Keeps a line that ends in CR and an empty one that ends in LF from reading as one CRLF. */
  private static void append(StringBuilder out, String part) {
    if (part.startsWith("\n") && !out.isEmpty() && out.charAt(out.length() - 1) == '\r') {
      out.append('\r');
    }
    out.append(part);
  }

  /** For each offset in the text, the one in the raw form. */
  private int[] rawOffsets() {
    int[] offsets = new int[text.length() + 1];
    offsets[0] = raw.equals(text) ? 0 : markLength(raw);
    for (int i = 0; i < text.length(); i++) {
      offsets[i + 1] = offsets[i] + (raw.startsWith("\r\n", offsets[i]) ? 2 : 1);
    }
    return offsets;
  }

  private String usualLineEnd() {
    int pairs = raw.length() - raw.replace("\r\n", "\n").length();
    long feeds = raw.chars().filter(c -> c == '\n').count() - pairs;
    long returns = raw.chars().filter(c -> c == '\r').count() - pairs;
    return feeds >= Math.max(pairs, returns) ? "\n" : pairs >= returns ? "\r\n" : "\r";
  }

  /** Replaces a file in one step; if that fails, the old one is whole. */
  public void write(Path file) throws IOException {
    StagedFiles.write(file, out -> out.write(bytes()));
  }
}
