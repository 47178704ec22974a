package org.psml.engine.compile.library;

import java.util.List;
import java.util.function.LongBinaryOperator;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.LongCode;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Type;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.compile.operator.Arithmetic;
import org.psml.engine.syntax.tree.Expr;

/** The functions of {@code Math} on ints and longs. They overflow, or refuse to, as Java's do. */
final class WholeMath {
  private WholeMath() {}

  /** {@code abs}, {@code min}, {@code max} or {@code clamp}. */
  static TypedCode bounded(String name, Type type, List<TypedCode> arguments) {
    List<LongCode> codes = arguments.stream().map(each -> LongCode.of(each.number())).toList();
    LongCode a = codes.get(0);
    LongCode last = codes.get(codes.size() - 1);
    return typed(
        type,
        switch (name) {
          case "abs" -> frame -> Math.abs(a.runLong(frame));
          case "min" -> frame -> Math.min(a.runLong(frame), last.runLong(frame));
          case "max" -> frame -> Math.max(a.runLong(frame), last.runLong(frame));
          default ->
              frame ->
                  Math.min(
                      Math.max(a.runLong(frame), codes.get(1).runLong(frame)), last.runLong(frame));
        });
  }

  private static TypedCode typed(Type type, LongCode code) {
    return type.equals(Type.LONG)
        ? TypedCode.ofLong(code)
        : TypedCode.number(type, frame -> (int) code.runLong(frame));
  }

  /** {@code floorDiv}, {@code floorMod}, and those whose names end in {@code Exact}. */
  static TypedCode exact(Expr.Call call, CompileContext context) {
    String name = call.name().text();
    CodeSite site = context.site(call.span());
    List<TypedCode> arguments =
        call.arguments().stream().map(argument -> whole(argument, context)).toList();
    LongCode a = LongCode.of(arguments.get(0).number());
    LongCode b = arguments.size() > 1 ? LongCode.of(arguments.get(1).number()) : frame -> 1;
    Type type =
        switch (name) {
          case "toIntExact" -> Type.INT;
          case "floorMod" -> arguments.get(1).type();
          default -> TypeRules.common(arguments, call.span());
        };
    LongBinaryOperator function =
        switch (name) {
          case "floorDiv" -> (x, y) -> Math.floorDiv(x, Arithmetic.divisor(y, site));
          case "floorMod" -> (x, y) -> Math.floorMod(x, Arithmetic.divisor(y, site));
          case "addExact", "incrementExact" -> Math::addExact;
          case "subtractExact", "decrementExact" -> Math::subtractExact;
          case "negateExact" -> (x, y) -> Math.negateExact(x);
          default -> Math::multiplyExact;
        };
    boolean mustFitInt = type.equals(Type.INT) && name.endsWith("Exact");
    return typed(
        type,
        frame -> {
          try {
            long result = function.applyAsLong(a.runLong(frame), b.runLong(frame));
            return mustFitInt ? TypeRules.toInt(result, site) : result;
          } catch (ArithmeticException overflow) {
            throw new ModelRuntimeError(site, "the result is too large for a long");
          }
        });
  }

  private static TypedCode whole(Expr argument, CompileContext context) {
    TypedCode given = context.expression(argument);
    return given.type().isWhole()
        ? given
        : TypeRules.assign(given, Type.INT, argument.span(), context);
  }
}
