package org.psml.engine.code;

import java.nio.file.Path;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Site;
import org.psml.engine.geometry.Axis;
import org.psml.engine.geometry.ShapeType;

/**
 * A rule function. Code for a word gives a {@link Text}, and code for numbers an {@link
 * ArrayValue}.
 */
public sealed interface Step {
  Site site();

  /** A word that stands for one of a fixed set of things, known at once or only when it runs. */
  @FunctionalInterface
  interface Word<T> {
    T run(Frame frame);
  }

  /** {@code I}. */
  record Instance(Word<ShapeType> type, ValueCode parameters, Site site) implements Step {}

  /** Which of {@code T}, {@code R} and {@code S}. */
  enum Motion {
    MOVE,
    TURN,
    SCALE
  }

  /** {@code T}, {@code R} or {@code S}; it acts on the next instance if {@code awaitsInstance}. */
  record Transform(
      Motion motion, NumberCode x, NumberCode y, NumberCode z, boolean awaitsInstance, Site site)
      implements Step {}

  /** {@code split}, or with an offset {@code repeat}; {@code floating} marks sizes with a tilde. */
  record Cut(
      Word<Axis> axis, ValueCode sizes, BitSet floating, @Nullable NumberCode offset, Site site)
      implements Step {}

  /** {@code appearance}; the value is boxed as an attribute's, or is an array. */
  record Look(Word<LookKey> key, ValueCode value, Path home, Site site) implements Step {}

  /** {@code void}. */
  record MakeVoid(Site site) implements Step {}

  /** {@code useAttributes}. */
  record UseAttributes(ValueCode file, ValueCode group, Path home, Site site) implements Step {}
}
