package org.psml.engine.code.value;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Digest;
import org.psml.engine.base.Hasher;

/**
 * A string, with the file in which it was written, so that a file name is looked for beside the
 * file that names it however far the string has travelled.
 *
 * <p>A text that is joined to another shares a buffer with the result, which makes building a long
 * string in a loop take linear time.
 */
public final class TextValue {
  public static final int MAX_CHARS = 20_000_000;

  private static final int SHORT = 64;

  private final @Nullable Path sourceFile;
  private final int length;
  private final @Nullable StringBuilder buffer;
  private @Nullable String chars;
  private @Nullable Digest digest;

  public TextValue(String chars, @Nullable Path sourceFile) {
    this.sourceFile = sourceFile;
    this.length = chars.length();
    this.buffer = null;
    this.chars = chars;
  }

  private TextValue(StringBuilder buffer, @Nullable Path sourceFile) {
    this.sourceFile = sourceFile;
    this.length = buffer.length();
    this.buffer = buffer;
  }

  /** The file in which the start of this text was written, if it was written in one. */
  public @Nullable Path sourceFile() {
    return sourceFile;
  }

  public int length() {
    return length;
  }

  /** The chars that {@link #plus} would copy, besides those of its argument. */
  public int costToExtend() {
    return buffer != null && buffer.length() == length ? 0 : length;
  }

  public TextValue plus(TextValue tail) {
    Path joinedHome = sourceFile != null && length > 0 ? sourceFile : tail.sourceFile;
    if (length + tail.length <= SHORT) {
      return new TextValue(toString().concat(tail.toString()), joinedHome);
    }
    StringBuilder joined =
        buffer != null && buffer.length() == length ? buffer : new StringBuilder(toString());
    return new TextValue(joined.append(tail.toString()), joinedHome);
  }

  public Digest digest() {
    if (digest == null) {
      digest = new Hasher().add(toString()).add(String.valueOf(sourceFile)).digest();
    }
    return digest;
  }

  @Override
  public String toString() {
    if (chars == null) {
      chars = requireNonNull(buffer).substring(0, length);
    }
    return chars;
  }
}
