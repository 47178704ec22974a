package org.psml.engine.compile.operator;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.Frame;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.Assignable;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;

/** Compiles {@code =}, the compound operators, {@code ++} and {@code --}. */
public final class Assignments {
  private Assignments() {}

  public static TypedCode assignment(Expr.Assignment assignment, CompileContext context) {
    Assignable target = target(assignment.target(), context);
    String spelled = assignment.operator().text();
    if (spelled.equals("=")) {
      return target.assign(context.expression(assignment.value(), target.type()));
    }
    Name operator =
        new Name(spelled.substring(0, spelled.length() - 1), assignment.operator().span());
    TypedCode value = context.expression(assignment.value());
    if (target.type().equals(Type.STRING) && operator.text().equals("+")) {
      CodeSite site = context.site(assignment.span());
      Function<Frame, TextValue> tail = value.asText(site);
      return target.update(
          (frame, old) ->
              Operators.join(Values.toText(old), tail.apply(frame), frame.execution, site));
    }
    TypedCode operand =
        target.type().unboxed().equals(Type.BOOLEAN)
            ? TypeRules.assign(value, Type.BOOLEAN, assignment.value().span(), context)
            : Operators.numeric(value, assignment.value().span(), context);
    return update(target, operator, operand, false, context);
  }

  public static TypedCode increment(Expr.Increment increment, CompileContext context) {
    TypedCode by = TypedCode.number(Type.INT, frame -> increment.by());
    return update(
        target(increment.target(), context),
        new Name("+", increment.span()),
        by,
        !increment.prefix(),
        context);
  }

  private static TypedCode update(
      Assignable target,
      Name operator,
      TypedCode operand,
      boolean givesOld,
      CompileContext context) {
    Type type = target.type().equals(Type.ANY) ? Type.DOUBLE : target.type().unboxed();
    Arithmetic arithmetic = Arithmetic.of(operator, type, operand.type(), context);
    DoubleBinaryOperator function = narrowed(arithmetic, type, context.site(operator.span()));
    if (target.type().isHeldAsDouble()) {
      return target.update(function, operand.number(), givesOld);
    }
    return target.updateBoxed(
        type, function, operand.number(), givesOld, context.site(operator.span()));
  }

  /** As in Java, an int drops the fraction of a double; a long that it cannot hold is an error. */
  private static DoubleBinaryOperator narrowed(Arithmetic arithmetic, Type target, CodeSite site) {
    DoubleBinaryOperator plain = arithmetic.operator();
    if (!target.isWhole() || arithmetic.result().equals(target)) {
      return plain;
    } else if (target.equals(Type.LONG)) {
      return (a, b) -> (double) (long) plain.applyAsDouble(a, b);
    }
    return arithmetic.result().equals(Type.LONG)
        ? (a, b) -> TypeRules.toInt((long) plain.applyAsDouble(a, b), site)
        : (a, b) -> (int) plain.applyAsDouble(a, b);
  }

  private static Assignable target(Expr target, CompileContext context) {
    if (target instanceof Expr.Reference reference) {
      return NameResolver.variable(reference, context, true);
    }
    if (target instanceof Expr.Index index) {
      return ArrayExpressions.entry(context.expression(index.array()), index, context);
    }
    if (target instanceof Expr.Access access) {
      Name owner = NameResolver.qualifier(access.owner(), context);
      if (owner != null && !owner.text().equals("Math")) {
        return NameResolver.field(owner, access.name(), context, true);
      }
    }
    throw new SourceError(
        target.span(),
        "only a variable or an array's entry can be assigned",
        target instanceof Expr.Call
            ? "change a list with set(index, value), and a map with put(key, value)"
            : null);
  }
}
