package org.psml.engine.compile;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Site;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Text;
import org.psml.engine.code.Type;
import org.psml.engine.code.Values;
import org.psml.engine.syntax.Expr;
import org.psml.engine.syntax.Name;

/** Compiles {@code =}, the compound operators, {@code ++} and {@code --}. */
final class Assignments {
  private Assignments() {}

  static Typed assignment(Expr.Assignment assignment, Context context) {
    Location target = target(assignment.target(), context);
    String spelled = assignment.operator().text();
    if (spelled.equals("=")) {
      return target.assign(context.expression(assignment.value(), target.type()));
    }
    Name operator =
        new Name(spelled.substring(0, spelled.length() - 1), assignment.operator().span());
    Typed value = context.expression(assignment.value());
    if (target.type().equals(Type.STRING) && operator.text().equals("+")) {
      Site site = context.site(assignment.span());
      Function<Frame, Text> tail = value.spelled();
      return target.update(
          (frame, old) ->
              Operators.join(Values.spell(old), tail.apply(frame), frame.machine, site));
    }
    Typed operand =
        target.type().equals(Type.BOOLEAN)
            ? Types.assign(value, Type.BOOLEAN, assignment.value().span(), context)
            : Operators.numeric(value, assignment.value().span(), context);
    return update(target, operator, operand, false, context);
  }

  static Typed increment(Expr.Increment increment, Context context) {
    Typed by = Typed.number(Type.INT, frame -> increment.by());
    return update(
        target(increment.target(), context),
        new Name("+", increment.span()),
        by,
        !increment.prefix(),
        context);
  }

  private static Typed update(
      Location target, Name operator, Typed operand, boolean givesOld, Context context) {
    Arithmetic arithmetic = Arithmetic.of(operator, target.type(), operand.type(), context);
    DoubleBinaryOperator plain = arithmetic.operator();
    boolean narrows = target.type().equals(Type.INT) && !arithmetic.result().equals(Type.INT);
    return target.update(
        narrows ? (a, b) -> (int) plain.applyAsDouble(a, b) : plain, operand.number(), givesOld);
  }

  private static Location target(Expr target, Context context) {
    if (target instanceof Expr.Reference reference) {
      return Names.variable(reference, context, true);
    }
    if (target instanceof Expr.Index index) {
      return ArrayExpressions.entry(context.expression(index.array()), index, context);
    }
    if (target instanceof Expr.Access access) {
      Name owner = Names.qualifier(access.owner(), context);
      if (owner != null && !owner.text().equals("Math")) {
        return Names.field(owner, access.name(), context, true);
      }
    }
    throw new Mistake(target.span(), "only a variable or an array's entry can be assigned");
  }
}
