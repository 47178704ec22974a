package org.psml.engine.compile.operator;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.LongCode;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Type;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Name;

/** What an arithmetic or bitwise operator does to numbers of two types, as in Java. */
public record Arithmetic(Type result, DoubleBinaryOperator operator) {

  static Arithmetic of(Name operator, Type left, Type right, CompileContext context) {
    String sign = operator.text();
    if (left.equals(Type.BOOLEAN) && right.equals(Type.BOOLEAN) && "&|^".contains(sign)) {
      return new Arithmetic(Type.BOOLEAN, ints(operator, context));
    }
    if (left.equals(Type.INT) && right.equals(Type.INT)) {
      return new Arithmetic(Type.INT, ints(operator, context));
    }
    if (left.isWhole() && right.isWhole()) {
      if (isIntShift(left, sign)) {
        DoubleBinaryOperator shift = ints(operator, context);
        return new Arithmetic(Type.INT, (a, b) -> shift.applyAsDouble(a, (int) (long) b));
      }
      LongBinaryOperator longs = longs(operator, context);
      return new Arithmetic(Type.LONG, (a, b) -> (double) longs.applyAsLong((long) a, (long) b));
    }
    if (left.isNumber() && right.isNumber() && "+-*/%".contains(sign)) {
      return new Arithmetic(Type.DOUBLE, doubles(sign));
    }
    throw new SourceError(
        operator.span(),
        "'" + sign + "' cannot work on " + left.withArticle() + " and " + right.withArticle(),
        sign.equals("^") ? "for a power, write Math.pow(a, b)" : null);
  }

  /** Code that applies it. The commonest operators are written out, which saves a slow call. */
  NumberCode on(NumberCode a, Name sign, NumberCode b) {
    return switch (result + sign.text()) {
      case "double+" -> frame -> a.run(frame) + b.run(frame);
      case "double-" -> frame -> a.run(frame) - b.run(frame);
      case "double*" -> frame -> a.run(frame) * b.run(frame);
      case "double/" -> frame -> a.run(frame) / b.run(frame);
      case "int+" -> frame -> (int) a.run(frame) + (int) b.run(frame);
      case "int-" -> frame -> (int) a.run(frame) - (int) b.run(frame);
      case "int*" -> frame -> ((int) a.run(frame)) * ((int) b.run(frame));
      default -> frame -> operator.applyAsDouble(a.run(frame), b.run(frame));
    };
  }

  /** An operator on two whole numbers of which one is a long, exact over all 64 bits. */
  static TypedCode ofLongs(TypedCode left, Name operator, TypedCode right, CompileContext context) {
    LongCode a = LongCode.of(left.number());
    LongCode b = LongCode.of(right.number());
    IntPredicate order = order(operator.text());
    if (order != null) {
      return TypedCode.ofBoolean(
          frame -> order.test(Long.compare(a.runLong(frame), b.runLong(frame))));
    }
    if (isIntShift(left.type(), operator.text())) {
      DoubleBinaryOperator shift = ints(operator, context);
      return TypedCode.number(
          Type.INT, frame -> shift.applyAsDouble(a.run(frame), (int) b.runLong(frame)));
    }
    LongBinaryOperator function = longs(operator, context);
    return TypedCode.ofLong(frame -> function.applyAsLong(a.runLong(frame), b.runLong(frame)));
  }

  /** A shift has the type of its left operand alone. */
  private static boolean isIntShift(Type left, String sign) {
    return left.equals(Type.INT) && (sign.equals("<<") || sign.startsWith(">>"));
  }

  private static @Nullable IntPredicate order(String sign) {
    return switch (sign) {
      case "<" -> order -> order < 0;
      case "<=" -> order -> order <= 0;
      case ">" -> order -> order > 0;
      case ">=" -> order -> order >= 0;
      case "==" -> order -> order == 0;
      case "!=" -> order -> order != 0;
      default -> null;
    };
  }

  private static DoubleBinaryOperator doubles(String sign) {
    return switch (sign) {
      case "+" -> (a, b) -> a + b;
      case "-" -> (a, b) -> a - b;
      case "*" -> (a, b) -> a * b;
      case "/" -> (a, b) -> a / b;
      default -> (a, b) -> a % b;
    };
  }

  private static DoubleBinaryOperator ints(Name operator, CompileContext context) {
    return switch (operator.text()) {
      case "+" -> (a, b) -> (int) a + (int) b;
      case "-" -> (a, b) -> (int) a - (int) b;
      case "<<" -> (a, b) -> (int) a << (int) b;
      case ">>" -> (a, b) -> (int) a >> (int) b;
      case ">>>" -> (a, b) -> (int) a >>> (int) b;
      default -> {
        LongBinaryOperator longs = longs(operator, context);
        yield (a, b) -> (int) longs.applyAsLong((long) a, (long) b);
      }
    };
  }

  private static LongBinaryOperator longs(Name operator, CompileContext context) {
    CodeSite site = context.site(operator.span());
    return switch (operator.text()) {
      case "+" -> (a, b) -> a + b;
      case "-" -> (a, b) -> a - b;
      case "*" -> (a, b) -> a * b;
      case "/" -> (a, b) -> a / divisor(b, site);
      case "%" -> (a, b) -> a % divisor(b, site);
      case "&" -> (a, b) -> a & b;
      case "|" -> (a, b) -> a | b;
      case "^" -> (a, b) -> a ^ b;
      case "<<" -> (a, b) -> a << b;
      case ">>" -> (a, b) -> a >> b;
      default -> (a, b) -> a >>> b;
    };
  }

  public static long divisor(long value, CodeSite site) {
    if (value == 0) {
      throw new ModelRuntimeError(site, "an int is divided by zero");
    }
    return value;
  }
}
