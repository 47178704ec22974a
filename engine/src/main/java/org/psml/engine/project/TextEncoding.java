package org.psml.engine.project;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The ways in which text is stored. Encoding what was decoded gives the same bytes again. */
enum TextEncoding {
  /**
   * A byte that is no part of a UTF-8 sequence, as an old editor may have added, is decoded to a
   * lone low surrogate that holds it, as Python's surrogateescape does.
   */
  UTF_8,
  UTF_16LE,
  UTF_16BE,
  /** Windows-1252, with its five undefined bytes as the control characters of the same number. */
  SINGLE_BYTE;

  private static final int ESCAPE = 0xDC00;
  private static final String SINGLE_BYTE_CHARS = singleByteChars();

  private static String singleByteChars() {
    StringBuilder chars = new StringBuilder();
    for (int code = 0; code < 256; code++) {
      char c = new String(new byte[] {(byte) code}, Charset.forName("windows-1252")).charAt(0);
      chars.append(c == '\uFFFD' ? (char) code : c);
    }
    return chars.toString();
  }

  /** UTF-8 unless there are as many stray bytes as characters beyond ASCII that are valid. */
  static TextEncoding of(byte[] bytes) {
    int start = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (start == 0xFFFE || start == 0xFEFF) {
      return start == 0xFFFE ? UTF_16LE : UTF_16BE;
    }
    if (new String(bytes, StandardCharsets.UTF_8).indexOf('\uFFFD') < 0) {
      return UTF_8;
    }
    String text = decodeUtf8(bytes);
    long strays = text.codePoints().filter(TextEncoding::isEscape).count();
    return strays == 0 || strays < text.chars().filter(c -> c > 127).count() - strays
        ? UTF_8
        : SINGLE_BYTE;
  }

  String decode(byte[] bytes) {
    return switch (this) {
      case UTF_8 -> decodeUtf8(bytes);
      case UTF_16LE -> new String(bytes, StandardCharsets.UTF_16LE);
      case UTF_16BE -> new String(bytes, StandardCharsets.UTF_16BE);
      case SINGLE_BYTE -> {
        char[] chars = new char[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
          chars[i] = SINGLE_BYTE_CHARS.charAt(bytes[i] & 0xFF);
        }
        yield new String(chars);
      }
    };
  }

  byte[] encode(String raw) {
    if (this == UTF_16LE || this == UTF_16BE) {
      return raw.getBytes(this == UTF_16LE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(raw.length());
    raw.codePoints()
        .forEach(
            c -> {
              if (c < 128 || isEscape(c)) {
                out.write(c);
              } else if (this == SINGLE_BYTE) {
                out.write(SINGLE_BYTE_CHARS.indexOf(c));
              } else {
                out.writeBytes(Character.toString(c).getBytes(StandardCharsets.UTF_8));
              }
            });
    return out.toByteArray();
  }

  private static boolean hasSurrogates(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Decoded text with its stray bytes shown as Windows-1252. The length stays the same. */
  String unescape(String raw) {
    if (this != UTF_8 || !hasSurrogates(raw)) {
      return raw;
    }
    int[] shown =
        raw.codePoints().map(c -> isEscape(c) ? SINGLE_BYTE_CHARS.charAt(c - ESCAPE) : c).toArray();
    return new String(shown, 0, shown.length);
  }

  /** The offset of the first character that {@link #SINGLE_BYTE} lacks, or -1. */
  static int firstBeyondSingleByte(String text) {
    return IntStream.range(0, text.length())
        .filter(i -> text.charAt(i) > 127 && SINGLE_BYTE_CHARS.indexOf(text.charAt(i)) < 0)
        .findFirst()
        .orElse(-1);
  }

  /** Text that was decoded as {@link #SINGLE_BYTE}, read again in its real encoding. */
  static String reinterpret(String text, Charset actual) {
    return Pattern.compile("[\\x00-\\x7F" + SINGLE_BYTE_CHARS.substring(128) + "]+")
        .matcher(text)
        .replaceAll(
            run -> Matcher.quoteReplacement(new String(SINGLE_BYTE.encode(run.group()), actual)));
  }

  private static boolean isEscape(int codePoint) {
    return codePoint >= ESCAPE + 128 && codePoint < ESCAPE + 256;
  }

  private static String decodeUtf8(byte[] bytes) {
    String plain = new String(bytes, StandardCharsets.UTF_8);
    if (plain.indexOf('\uFFFD') < 0) {
      return plain;
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE + (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }
}
