package org.psml.engine.syntax;

import java.util.List;

/** A value as an attribute file or the command line writes it. */
public sealed interface Literal {
  /** A number. */
  record Numeral(double value) implements Literal {}

  /** {@code true} or {@code false}. */
  record Truth(boolean value) implements Literal {}

  /** Text, quoted or bare. */
  record Words(String value) implements Literal {}

  /** A list in braces. */
  record Items(List<Literal> items) implements Literal {}

  /** Reads one value, or throws a {@link Mistake}. */
  static Literal parse(String text) {
    return AttributeReader.lone(text);
  }
}
