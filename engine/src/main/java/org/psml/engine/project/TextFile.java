package org.psml.engine.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Storage;
import org.psml.engine.exchange.output.StagedFiles;

/**
 * A text with the way it was stored, so that it can be stored the same way again.
 *
 * @param text with a line feed alone at the end of each line
 * @param hasByteOrderMark whether the file starts with a byte-order mark
 * @param lineEnd the line end that the file uses most
 */
public record TextFile(String text, Charset charset, boolean hasByteOrderMark, String lineEnd) {
  private static final int MOST_BYTES = 64 << 20;
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** A new file: UTF-8 with line feeds. */
  public static TextFile of(String text) {
    return new TextFile(text, StandardCharsets.UTF_8, false, "\n");
  }

  /** Reads UTF-8, UTF-16 with a byte-order mark, or else Windows-1252. */
  public static TextFile read(Path file) throws IOException {
    try (InputStream stream = Storage.open(file)) {
      byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new IOException("it is larger than 64 MB");
      }
      return decode(bytes);
    }
  }

  static TextFile decode(byte[] bytes) throws IOException {
    Charset charset = utf16Of(bytes);
    String raw = charset == null ? asUtf8(bytes) : new String(bytes, charset);
    if (raw == null) {
      charset = WINDOWS;
      raw = new String(bytes, WINDOWS);
    } else if (charset == null) {
      charset = StandardCharsets.UTF_8;
    }
    if (raw.indexOf('\0') >= 0) {
      throw new IOException(
          "it is not text in UTF-8, in UTF-16 with a byte-order mark, or in Windows-1252");
    }
    boolean hasByteOrderMark = raw.startsWith(BYTE_ORDER_MARK);
    String joined = raw.replace("\r\n", "\n");
    int pairs = raw.length() - joined.length();
    long feeds = joined.chars().filter(c -> c == '\n').count() - pairs;
    long returns = joined.chars().filter(c -> c == '\r').count();
    String lineEnd = feeds >= Math.max(pairs, returns) ? "\n" : pairs >= returns ? "\r\n" : "\r";
    return new TextFile(
        joined.replace('\r', '\n').substring(hasByteOrderMark ? 1 : 0),
        charset,
        hasByteOrderMark,
        lineEnd);
  }

  private static @Nullable Charset utf16Of(byte[] bytes) {
    int start = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (start == 0xFFFE || start == 0xFEFF) {
      return start == 0xFFFE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return null;
  }

  /**
   * Bytes as UTF-8, with those that do not fit read as Windows-1252, as where an old editor has
   * added a word; null if they are not fewer than the characters beyond ASCII that do fit.
   */
  private static @Nullable String asUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    long strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS));
      strays++;
    }
    String text = out.flip().toString();
    return strays == 0 || strays < text.chars().filter(c -> c > 127).count() - strays ? text : null;
  }

  /** Another text stored this way, or as UTF-8 if this encoding lacks one of its characters. */
  public TextFile withText(String newText) {
    boolean fits = charset.newEncoder().canEncode(newText);
    return new TextFile(
        newText, fits ? charset : StandardCharsets.UTF_8, hasByteOrderMark, lineEnd);
  }

  /** Replaces a file in one step; if that fails, the old one is whole. */
  public void write(Path file) throws IOException {
    StagedFiles.write(
        file,
        out ->
            out.write(
                ((hasByteOrderMark ? BYTE_ORDER_MARK : "") + text.replace("\n", lineEnd))
                    .getBytes(charset)));
  }
}
