package org.psml.engine.exchange.input;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Streams the lines of a text, in UTF-8, UTF-16 with a byte-order mark, or Windows-1252. Each line
 * is decoded by itself, so binary data may follow the lines that were asked for.
 */
public final class LineReader {
  private static final int LONGEST_LINE = 16 << 20;
  private static final Charset SINGLE_BYTE = Charset.forName("windows-1252");

  private final InputStream stream;
  private final @Nullable BufferedReader wide;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private int number;

  public LineReader(InputStream stream) throws IOException {
    this.stream = stream;
    end = stream.readNBytes(buffer, 0, buffer.length);
    int mark = (buffer[0] & 0xFF) << 8 | (buffer[1] & 0xFF);
    wide =
        mark == 0xFFFE || mark == 0xFEFF
            ? new BufferedReader(new InputStreamReader(rest(), StandardCharsets.UTF_16))
            : null;
  }

  /** The next line without its ending, or null after the last. */
  public @Nullable String next() throws IOException {
    number++;
    if (wide != null) {
      return wide.readLine();
    }
    int length = 0;
    int bits = 0;
    // Plain ASCII that is already in the buffer is passed over quickly.
    while (start + length < end && buffer[start + length] >= ' ') {
      length++;
    }
    for (;
        has(length) && buffer[start + length] != '\n' && buffer[start + length] != '\r';
        length++) {
      bits |= buffer[start + length];
    }
    if (!has(0)) {
      return null;
    }
    String line =
        bits >= 0 ? new String(buffer, start, length, StandardCharsets.ISO_8859_1) : decode(length);
    boolean twoBytes =
        has(length)
            && buffer[start + length] == '\r'
            && has(length + 1)
            && buffer[start + length + 1] == '\n';
    start = Math.min(end, start + length + (twoBytes ? 2 : 1));
    return line;
  }

  /** The number of the line last read, from 1. */
  public int number() {
    return number;
  }

  /** All that follows the line last read. */
  public InputStream rest() {
    return new SequenceInputStream(new ByteArrayInputStream(buffer, start, end - start), stream);
  }

  private String decode(int length) {
    try {
      return StandardCharsets.UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(buffer, start, length))
          .toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(buffer, start, length, SINGLE_BYTE);
    }
  }

  /** Whether there is a byte at an offset from the start of the line; reads more if need be. */
  private boolean has(int offset) throws IOException {
    if (start + offset < end) {
      return true;
    }
    if (offset > LONGEST_LINE) {
      throw new IOException("line " + number + " is longer than 16 MB");
    }
    byte[] roomy = start == 0 && end == buffer.length ? new byte[2 * end] : buffer;
    System.arraycopy(buffer, start, roomy, 0, end - start);
    buffer = roomy;
    end -= start;
    start = 0;
    end += stream.readNBytes(buffer, end, buffer.length - end);
    return offset < end;
  }
}
