package org.psml.engine.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value as an attribute file or the command line writes it. */
public sealed interface Literal {
  /**
   * A number. Two are equal if their values are.
   *
   * @param written its text, which a String field keeps; null if it was never written
   */
  record OfNumber(double value, @Nullable String written) implements Literal {
    public OfNumber(double value) {
      this(value, null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof OfNumber number && Double.compare(value, number.value) == 0;
    }

    @Override
    public int hashCode() {
      return Double.hashCode(value);
    }
  }

  /** {@code true} or {@code false}. */
  record OfBoolean(boolean value) implements Literal {}

  /** Text, quoted or bare. */
  record OfText(String value) implements Literal {}

  /** A list in braces. */
  record OfList(List<Literal> items) implements Literal {}

  /** Reads one value, or throws a {@link Mistake}. */
  static Literal parse(String text) {
    return AttributeFileReader.parseValue(text);
  }
}
