package org.psml.engine.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.base.Wording;

/** An expression. */
public sealed interface Expr {
  Span span();

  /** A number; {@code whole} if it is an int. */
  record NumberLiteral(double value, boolean whole, Span span) implements Expr {}

  /** {@code true} or {@code false}. */
  record BooleanLiteral(boolean value, Span span) implements Expr {}

  /** Text in quotes, with its escapes resolved. */
  record StringLiteral(String value, Span span) implements Expr {}

  /** {@code null}. */
  record NullLiteral(Span span) implements Expr {}

  /** A lone name. */
  record Reference(String name, Span span) implements Expr {}

  /** A name after an at sign. */
  record Attribute(String name, Span span) implements Expr {}

  /** {@code attribute ?? value}: the value stands in if nothing loaded the attribute. */
  record Fallback(Expr attribute, Expr value, Span span) implements Expr {}

  /** {@code owner.name}. */
  record Access(Expr owner, Name name, Span span) implements Expr {}

  /** {@code name(arguments)}, with or without an owner before a dot. */
  record Call(@Nullable Expr owner, Name name, List<Expr> arguments, Span span) implements Expr {
    /** Throws a {@link SourceError} unless there are so many arguments. */
    public void requireCount(int count) {
      if (arguments.size() != count) {
        throw new SourceError(
            span,
            name.text()
                + " takes "
                + Wording.count(count, "argument")
                + ", not "
                + arguments.size());
      }
    }
  }

  /** {@code array[index]}. */
  record Index(Expr array, Expr index, Span span) implements Expr {}

  /** {@code + - ! ~} before an operand. */
  record Unary(String operator, Expr operand, Span span) implements Expr {}

  /** {@code ++} or {@code --}, before or after its target. */
  record Increment(Expr target, int by, boolean prefix, Span span) implements Expr {}

  /** Two operands around an operator. */
  record Binary(Expr left, Name operator, Expr right, Span span) implements Expr {}

  /** {@code target = value}, or with a compound operator such as {@code +=}. */
  record Assignment(Expr target, Name operator, Expr value, Span span) implements Expr {}

  /** {@code condition ? yes : no}. */
  record Conditional(Expr condition, Expr yes, Expr no, Span span) implements Expr {}

  /** A {@code switch} that gives a value. */
  record SwitchExpression(Expr subject, List<SwitchArm> options, Span span) implements Expr {}

  /** One arm of a {@link SwitchExpression}; {@code default} has no labels. */
  record SwitchArm(List<Expr> labels, Expr value) {}

  /** {@code (type) operand}. */
  record Cast(TypeName type, Expr operand, Span span) implements Expr {}

  /** {@code operand instanceof type}. */
  record InstanceOf(Expr operand, Name type, Span span) implements Expr {}

  /** Items in braces, with their array type if {@code new} gave one. */
  record ArrayInitializer(@Nullable TypeName type, List<Expr> items, Span span) implements Expr {}

  /** {@code new type[length]...}; the type counts every bracket pair. */
  record NewArray(TypeName type, List<Expr> lengths, Span span) implements Expr {}

  /** {@code new type<...>(arguments)}. Without angle brackets, {@code new} gives a {@link Call}. */
  record NewCollection(TypeName type, List<Expr> arguments, Span span) implements Expr {}
}
