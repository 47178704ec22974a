package org.psml.engine.compile.operator;

import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.code.ExecutionContext;
import org.psml.engine.code.Frame;
import org.psml.engine.code.LongCode;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.ValueEquality;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.parse.UnsupportedJava;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;

/** Compiles unary and binary operators. */
public final class Operators {
  private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
  private static final int STEPS_PER_JOIN = 3;

  /** Copying this many chars is charged as one loop step. */
  private static final int CHARS_PER_STEP = 64;

  private Operators() {}

  public static TypedCode unary(Expr.Unary unary, CompileContext context) {
    if (unary.operator().equals("!")) {
      NumberCode condition = context.condition(unary.operand());
      return TypedCode.ofBoolean(frame -> condition.run(frame) == 0);
    }
    TypedCode operand =
        numeric(context.expression(unary.operand()), unary.operand().span(), context);
    NumberCode code = operand.number();
    Type type = operand.type();
    if (unary.operator().equals("+")) {
      return TypedCode.number(type, code);
    }
    if (type.equals(Type.LONG)) {
      LongCode whole = LongCode.of(code);
      return TypedCode.ofLong(
          unary.operator().equals("-")
              ? frame -> -whole.runLong(frame)
              : frame -> ~whole.runLong(frame));
    }
    if (unary.operator().equals("-")) {
      return TypedCode.number(
          type, type.isWhole() ? frame -> -(int) code.run(frame) : frame -> -code.run(frame));
    }
    if (!type.isWhole()) {
      throw new SourceError(
          unary.span(),
          "'~' cannot work on a double here",
          "a floating size stands at the start of a size in split or repeat");
    }
    return TypedCode.number(type, frame -> -1 - code.run(frame));
  }

  /** An operand that must be a number; an attribute is taken as a double. */
  public static TypedCode numeric(TypedCode operand, Span span, CompileContext context) {
    if (operand.type().equals(Type.BOOLEAN)) {
      return TypeRules.assign(operand, Type.INT, span, context);
    }
    return operand.type().isNumber()
        ? operand
        : TypeRules.assign(operand, Type.DOUBLE, span, context);
  }

  public static TypedCode binary(Expr.Binary binary, CompileContext context) {
    String sign = binary.operator().text();
    if (sign.equals("&&") || sign.equals("||")) {
      NumberCode first = context.condition(binary.left());
      NumberCode second = context.condition(binary.right());
      double decisive = sign.equals("&&") ? 0 : 1;
      return TypedCode.number(
          Type.BOOLEAN, frame -> first.run(frame) == decisive ? decisive : second.run(frame));
    }
    TypedCode left = context.expression(binary.left());
    TypedCode right = context.expression(binary.right());
    checkChainedComparison(binary, left.type(), right.type(), context);
    if (sign.equals("==") || sign.equals("!=")) {
      return equality(left, right, sign.equals("=="), binary.span(), context);
    }
    checkCharArithmetic(binary, left.type(), right.type(), context);
    if (sign.equals("+") && (left.type().equals(Type.STRING) || right.type().equals(Type.STRING))) {
      CodeSite site = context.site(binary.span());
      Function<Frame, TextValue> head = left.asText(site);
      Function<Frame, TextValue> tail = right.asText(site);
      return TypedCode.value(
          Type.STRING, frame -> join(head.apply(frame), tail.apply(frame), frame.execution, site));
    }
    if (sign.equals("+") && (left.type().equals(Type.ANY) || right.type().equals(Type.ANY))) {
      return sumOrJoin(left, right, context.site(binary.span()));
    }
    if ("&|^".contains(sign)
        && (left.type().equals(Type.BOOLEAN) || right.type().equals(Type.BOOLEAN))) {
      return arithmetic(
          TypeRules.assign(left, Type.BOOLEAN, binary.left().span(), context),
          binary.operator(),
          TypeRules.assign(right, Type.BOOLEAN, binary.right().span(), context),
          context);
    }
    return arithmetic(
        numeric(left, binary.left().span(), context),
        binary.operator(),
        numeric(right, binary.right().span(), context),
        context);
  }

  private static void checkChainedComparison(
      Expr.Binary binary, Type left, Type right, CompileContext context) {
    boolean chained =
        (isComparison(binary.left())
                && binary.left().span().start() == binary.span().start()
                && (right.isNumber() || !binary.operator().text().matches("[=!]=")))
            || (isComparison(binary.right())
                && binary.right().span().end() == binary.span().end()
                && left.isNumber());
    if (chained && isComparison(binary)) {
      context.warn(
          binary.span(),
          "a chained comparison compares true or false, as 1 or 0; join two comparisons with &&",
          "write  a < x && x < b  for  a < x < b");
    }
  }

  private static boolean isComparison(Expr expression) {
    return expression instanceof Expr.Binary binary
        && COMPARISONS.contains(binary.operator().text());
  }

  /**
   * {@code charAt} gives a String here, so a sum that Java would compute must not become a join.
   */
  private static void checkCharArithmetic(
      Expr.Binary binary, Type left, Type right, CompileContext context) {
    boolean first = isCharAt(binary.left(), context);
    boolean second = isCharAt(binary.right(), context);
    if ((first && (second || right.isNumber())) || (second && left.isNumber())) {
      throw UnsupportedJava.refuse(
          "arithmetic on a char",
          "charAt gives a String of one character; write Integer.parseInt(c) for a digit, and \"\" + c to join",
          binary.span());
    }
  }

  private static boolean isCharAt(Expr expression, CompileContext context) {
    return expression instanceof Expr.Call call
        && call.name().text().equals("charAt")
        && call.owner() != null
        && NameResolver.qualifier(call.owner(), context) == null;
  }

  private static TypedCode arithmetic(
      TypedCode left, Name operator, TypedCode right, CompileContext context) {
    if (left.type().isWhole()
        && right.type().isWhole()
        && (left.type().equals(Type.LONG) || right.type().equals(Type.LONG))) {
      return Arithmetic.ofLongs(left, operator, right, context);
    }
    NumberCode a = left.number();
    NumberCode b = right.number();
    return switch (operator.text()) {
      case "<" -> TypedCode.number(Type.BOOLEAN, frame -> a.run(frame) < b.run(frame) ? 1 : 0);
      case "<=" -> TypedCode.number(Type.BOOLEAN, frame -> a.run(frame) <= b.run(frame) ? 1 : 0);
      case ">" -> TypedCode.number(Type.BOOLEAN, frame -> a.run(frame) > b.run(frame) ? 1 : 0);
      case ">=" -> TypedCode.number(Type.BOOLEAN, frame -> a.run(frame) >= b.run(frame) ? 1 : 0);
      default -> {
        Arithmetic arithmetic = Arithmetic.of(operator, left.type(), right.type(), context);
        yield TypedCode.number(arithmetic.result(), arithmetic.on(a, operator, b));
      }
    };
  }

  /** {@code +} beside an attribute, which only the run can tell to be a number or a text. */
  private static TypedCode sumOrJoin(TypedCode left, TypedCode right, CodeSite site) {
    return TypedCode.value(
        Type.ANY,
        frame -> {
          Object a = left.value().run(frame);
          Object b = right.value().run(frame);
          if (a instanceof TextValue || b instanceof TextValue) {
            return join(spell(a, left.type()), spell(b, right.type()), frame.execution, site);
          }
          return Values.number(a, site) + Values.number(b, site);
        });
  }

  private static TextValue spell(@Nullable Object value, Type type) {
    return Values.toText(value instanceof Double number ? Values.toText(number, type) : value);
  }

  static TextValue join(
      TextValue head, TextValue tail, ExecutionContext executionContext, CodeSite site) {
    if (head.length() + tail.length() > TextValue.MAX_CHARS) {
      throw executionContext.limitError(site, "makes a string of more than 20,000,000 characters");
    }
    executionContext.chargeSteps(
        STEPS_PER_JOIN + (head.costToExtend() + tail.length()) / CHARS_PER_STEP, site);
    return head.plus(tail);
  }

  public static TypedCode equality(
      TypedCode left, TypedCode right, boolean wanted, Span span, CompileContext context) {
    Type one = left.declared().type();
    Type other = right.declared().type();
    if (left.type().isHeldAsDouble()
        && right.type().isHeldAsDouble()
        && !(one.isBoxed() && other.isBoxed())) {
      if (one.equals(Type.LONG) && other.equals(Type.LONG)) {
        return Arithmetic.ofLongs(left, new Name(wanted ? "==" : "!=", span), right, context);
      }
      NumberCode a = left.number();
      NumberCode b = right.number();
      return TypedCode.number(
          Type.BOOLEAN, frame -> (a.run(frame) == b.run(frame)) == wanted ? 1 : 0);
    }
    if (Math.min(TypeRules.cost(one, other), TypeRules.cost(other, one)) == TypeRules.NEVER) {
      throw new SourceError(
          span, one.withArticle() + " cannot be compared with " + other.withArticle());
    }
    ValueCode a = left.declared().value();
    ValueCode b = right.declared().value();
    CodeSite site = context.site(span);
    return TypedCode.ofBoolean(
        frame -> ValueEquality.same(a.run(frame), b.run(frame), frame.execution, site) == wanted);
  }
}
