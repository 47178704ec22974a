package org.psml.engine.compile;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Site;
import org.psml.engine.base.Span;
import org.psml.engine.code.ArrayValue;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Listing;
import org.psml.engine.code.Machine;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.Shape;
import org.psml.engine.code.Text;
import org.psml.engine.code.Type;
import org.psml.engine.code.Values;
import org.psml.engine.syntax.Expr;
import org.psml.engine.syntax.Name;

/** Compiles unary and binary operators. */
final class Operators {
  /** Copying this many chars is charged as one loop step. */
  private static final int STEPS_PER_JOIN = 3;

  private static final int CHARS_PER_STEP = 64;

  private Operators() {}

  static Typed unary(Expr.Unary unary, Context context) {
    if (unary.operator().equals("!")) {
      NumberCode condition = context.condition(unary.operand());
      return Typed.truth(frame -> condition.run(frame) == 0);
    }
    Typed operand = numeric(context.expression(unary.operand()), unary.operand().span(), context);
    NumberCode code = operand.number();
    Type type = operand.type();
    if (unary.operator().equals("+")) {
      return operand;
    }
    if (unary.operator().equals("-")) {
      return Typed.number(
          type,
          type.isWhole()
              ? frame -> Values.narrow(0 - code.run(frame), type)
              : frame -> -code.run(frame));
    }
    if (!type.isWhole()) {
      throw new Mistake(
          unary.span(),
          "'~' cannot work on a double here",
          "a floating size stands at the start of a size in split or repeat");
    }
    return Typed.number(type, frame -> -1 - code.run(frame));
  }

  /** An operand that must be a number; an attribute is taken as a double. */
  static Typed numeric(Typed operand, Span span, Context context) {
    if (operand.type().equals(Type.BOOLEAN)) {
      return Types.assign(operand, Type.INT, span, context);
    }
    return operand.type().isNumber() ? operand : Types.assign(operand, Type.DOUBLE, span, context);
  }

  static Typed binary(Expr.Binary binary, Context context) {
    String sign = binary.operator().text();
    if (sign.equals("&&") || sign.equals("||")) {
      NumberCode first = context.condition(binary.left());
      NumberCode second = context.condition(binary.right());
      double decisive = sign.equals("&&") ? 0 : 1;
      return Typed.number(
          Type.BOOLEAN, frame -> first.run(frame) == decisive ? decisive : second.run(frame));
    }
    Typed left = context.expression(binary.left());
    Typed right = context.expression(binary.right());
    if (sign.equals("==") || sign.equals("!=")) {
      return equality(left, right, sign.equals("=="), binary.span());
    }
    if (sign.equals("+") && (left.type().equals(Type.STRING) || right.type().equals(Type.STRING))) {
      Site site = context.site(binary.span());
      Function<Frame, Text> head = left.spelled();
      Function<Frame, Text> tail = right.spelled();
      return Typed.value(
          Type.STRING, frame -> join(head.apply(frame), tail.apply(frame), frame.machine, site));
    }
    if (sign.equals("+") && (left.type().equals(Type.ANY) || right.type().equals(Type.ANY))) {
      return sumOrJoin(left, right, context.site(binary.span()));
    }
    if ("&|^".contains(sign)
        && (left.type().equals(Type.BOOLEAN) || right.type().equals(Type.BOOLEAN))) {
      return arithmetic(
          Types.assign(left, Type.BOOLEAN, binary.left().span(), context),
          binary.operator(),
          Types.assign(right, Type.BOOLEAN, binary.right().span(), context),
          context);
    }
    return arithmetic(
        numeric(left, binary.left().span(), context),
        binary.operator(),
        numeric(right, binary.right().span(), context),
        context);
  }

  private static Typed arithmetic(Typed left, Name operator, Typed right, Context context) {
    NumberCode a = left.number();
    NumberCode b = right.number();
    return switch (operator.text()) {
      case "<" -> Typed.number(Type.BOOLEAN, frame -> a.run(frame) < b.run(frame) ? 1 : 0);
      case "<=" -> Typed.number(Type.BOOLEAN, frame -> a.run(frame) <= b.run(frame) ? 1 : 0);
      case ">" -> Typed.number(Type.BOOLEAN, frame -> a.run(frame) > b.run(frame) ? 1 : 0);
      case ">=" -> Typed.number(Type.BOOLEAN, frame -> a.run(frame) >= b.run(frame) ? 1 : 0);
      default -> {
        Arithmetic arithmetic = Arithmetic.of(operator, left.type(), right.type(), context);
        DoubleBinaryOperator function = arithmetic.operator();
        yield Typed.number(
            arithmetic.result(), frame -> function.applyAsDouble(a.run(frame), b.run(frame)));
      }
    };
  }

  /** {@code +} beside an attribute, which only the run can tell to be a number or a text. */
  private static Typed sumOrJoin(Typed left, Typed right, Site site) {
    return Typed.value(
        Type.ANY,
        frame -> {
          Object a = left.value().run(frame);
          Object b = right.value().run(frame);
          if (a instanceof Text || b instanceof Text) {
            return join(spell(a, left.type()), spell(b, right.type()), frame.machine, site);
          }
          return Values.number(a, site) + Values.number(b, site);
        });
  }

  private static Text spell(@Nullable Object value, Type type) {
    return Values.spell(value instanceof Double number ? Values.spell(number, type) : value);
  }

  static Text join(Text head, Text tail, Machine machine, Site site) {
    if (head.length() + tail.length() > Text.MOST_CHARS) {
      throw machine.pastLimit(site, "makes a string of more than 20,000,000 characters");
    }
    machine.spend(STEPS_PER_JOIN + (head.costToExtend() + tail.length()) / CHARS_PER_STEP, site);
    return head.plus(tail);
  }

  static Typed equality(Typed left, Typed right, boolean wanted, Span span) {
    if (left.type().isHeldAsDouble() && right.type().isHeldAsDouble()) {
      NumberCode a = left.number();
      NumberCode b = right.number();
      return Typed.number(Type.BOOLEAN, frame -> (a.run(frame) == b.run(frame)) == wanted ? 1 : 0);
    }
    if (Math.min(Types.cost(left.type(), right.type()), Types.cost(right.type(), left.type()))
        == Types.NEVER) {
      throw new Mistake(
          span,
          left.type().withArticle() + " cannot be compared with " + right.type().withArticle());
    }
    return Typed.truth(
        frame -> same(left.value().run(frame), right.value().run(frame), frame.machine) == wanted);
  }

  /** Compares boxed values: numbers and texts by content, arrays and shapes by identity. */
  static boolean same(@Nullable Object a, @Nullable Object b, Machine machine) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    if (a instanceof Text x && b instanceof Text y) {
      return x.length() == y.length() && x.toString().equals(y.toString());
    }
    if (a instanceof Listing x && b instanceof Listing y) {
      return x.items().size() == y.items().size()
          && IntStream.range(0, x.items().size())
              .allMatch(i -> same(x.items().get(i), y.items().get(i), machine));
    }
    if (a instanceof ArrayValue || a instanceof Shape) {
      machine.touched(0); // the cache knows values by content, and cannot tell twins apart
      return a.equals(b);
    }
    return numberOf(a) == numberOf(b);
  }

  private static double numberOf(Object value) {
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return value instanceof Double number ? number : Double.NaN;
  }
}
