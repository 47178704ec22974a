package org.psml.engine.code;

import java.nio.file.Path;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.geometry.operation.FaceSelector;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.OutlineForm;
import org.psml.engine.geometry.primitive.ShapeType;

/**
 * A rule function. Code for a word gives a {@link TextValue}, and code for numbers an {@link
 * ArrayValue}.
 */
public sealed interface RuleFunction {
  CodeSite site();

  /** A word that stands for one of a fixed set of things, known at once or only when it runs. */
  @FunctionalInterface
  interface Word<T> {
    T run(Frame frame);
  }

  /** {@code I}. */
  record Instance(Word<ShapeType> type, ValueCode parameters, CodeSite site)
      implements RuleFunction {}

  /** {@code I} with an outline, whose code gives an array or an attribute's list. */
  record OutlineInstance(
      Word<OutlineForm> form,
      ValueCode parameters,
      ValueCode outline,
      CodeSite outlineSite,
      CodeSite site)
      implements RuleFunction {}

  /** Which of {@code T}, {@code R} and {@code S}. */
  enum TransformKind {
    MOVE,
    TURN,
    SCALE
  }

  /** {@code T}, {@code R} or {@code S}; it acts on the next instance if {@code awaitsInstance}. */
  record Transform(
      TransformKind motion,
      NumberCode x,
      NumberCode y,
      NumberCode z,
      boolean awaitsInstance,
      CodeSite site)
      implements RuleFunction {}

  /** {@code split}, or with an offset {@code repeat}; {@code floating} marks sizes with a tilde. */
  record Cut(
      Word<Axis> axis, ValueCode sizes, BitSet floating, @Nullable NumberCode offset, CodeSite site)
      implements RuleFunction {}

  /** {@code mirror}; it acts on the next instance if {@code awaitsInstance}. */
  record Mirror(Word<Axis> axis, boolean awaitsInstance, CodeSite site) implements RuleFunction {}

  /** {@code sides}. */
  record Sides(NumberCode thickness, CodeSite site) implements RuleFunction {}

  /** {@code roof}, perhaps with the numbers of the edges that have gables. */
  record Roof(NumberCode pitch, @Nullable ValueCode gables, CodeSite site)
      implements RuleFunction {}

  /** {@code faces}. */
  record Faces(Word<FaceSelector> which, NumberCode thickness, CodeSite site)
      implements RuleFunction {}

  /** {@code clip}; the code gives a shape or an array of them. */
  record Clip(ValueCode shapes, CodeSite site) implements RuleFunction {}

  /** {@code appearance}; the value is boxed as an attribute's, or is an array. */
  record SetAppearance(Word<AppearanceKey> key, ValueCode value, Path home, CodeSite site)
      implements RuleFunction {}

  /** {@code property}. */
  record SetProperty(ValueCode key, ValueCode value, CodeSite site) implements RuleFunction {}

  /** {@code report}. */
  record AddReport(ValueCode name, NumberCode figure, CodeSite site) implements RuleFunction {}

  /** {@code void}. */
  record MakeVoid(CodeSite site) implements RuleFunction {}

  /** {@code useAttributes}. */
  record UseAttributes(ValueCode file, ValueCode group, Path home, CodeSite site)
      implements RuleFunction {}
}
