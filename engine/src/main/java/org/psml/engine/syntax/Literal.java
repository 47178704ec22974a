package org.psml.engine.syntax;

import java.util.List;

/** A value as an attribute file or the command line writes it. */
public sealed interface Literal {
  /** A number. */
  record OfNumber(double value) implements Literal {}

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
