package org.psml.engine.compile.library;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Wording;
import org.psml.engine.code.LongCode;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.value.Type;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.compile.operator.Operators;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;

/** {@code Math}. It computes as {@link StrictMath} does, so every machine gets the same model. */
public final class MathLibrary {
  private static final List<String> ONE =
      List.of(
          "abs",
          "acos",
          "asin",
          "atan",
          "cbrt",
          "ceil",
          "cos",
          "cosh",
          "decrementExact",
          "exp",
          "expm1",
          "floor",
          "getExponent",
          "incrementExact",
          "log",
          "log10",
          "log1p",
          "negateExact",
          "nextDown",
          "nextUp",
          "rint",
          "round",
          "signum",
          "sin",
          "sinh",
          "sqrt",
          "tan",
          "tanh",
          "toDegrees",
          "toIntExact",
          "toRadians",
          "ulp");
  private static final List<String> TWO =
      List.of(
          "IEEEremainder",
          "addExact",
          "atan2",
          "copySign",
          "floorDiv",
          "floorMod",
          "hypot",
          "max",
          "min",
          "multiplyExact",
          "nextAfter",
          "pow",
          "scalb",
          "subtractExact");
  private static final List<String> THREE = List.of("clamp", "fma");
  private static final Set<String> KEEP_TYPE = Set.of("abs", "max", "min", "clamp");

  private static final Set<String> SLOW =
      Set.of(
          "acos",
          "asin",
          "atan",
          "atan2",
          "cbrt",
          "cos",
          "cosh",
          "exp",
          "expm1",
          "hypot",
          "IEEEremainder",
          "log",
          "log10",
          "log1p",
          "pow",
          "sin",
          "sinh",
          "tan",
          "tanh");
  private static final int SLOW_WEIGHT = 10;

  private MathLibrary() {}

  public static TypedCode constant(Name name) {
    double value =
        switch (name.text()) {
          case "PI" -> Math.PI;
          case "E" -> Math.E;
          case "TAU" -> 2 * Math.PI;
          default ->
              throw new SourceError(
                  name.span(),
                  "Math has no constant '" + name.text() + "'",
                  Wording.nearestOrAll(
                      name.text(), List.of("PI", "E", "TAU"), "its constants are"));
        };
    return TypedCode.number(Type.DOUBLE, frame -> value);
  }

  public static boolean has(String name) {
    return name.equals("random")
        || ONE.contains(name)
        || TWO.contains(name)
        || THREE.contains(name);
  }

  public static TypedCode call(Expr.Call call, CompileContext context) {
    String name = call.name().text();
    if (!has(name)) {
      List<String> names =
          Stream.of(List.of("random"), ONE, TWO, THREE).flatMap(List::stream).toList();
      throw new SourceError(
          call.name().span(),
          "Math has no function '" + name + "'",
          Wording.didYouMean(name, names));
    }
    call.requireCount(
        ONE.contains(name) ? 1 : TWO.contains(name) ? 2 : THREE.contains(name) ? 3 : 0);
    if (name.equals("random")) {
      return TypedCode.number(Type.DOUBLE, frame -> frame.execution.random());
    }
    if (name.endsWith("Exact") || name.equals("floorDiv") || name.equals("floorMod")) {
      return WholeMath.exact(call, context);
    }
    List<TypedCode> arguments =
        call.arguments().stream()
            .map(a -> Operators.numeric(context.expression(a), a.span(), context))
            .toList();
    if (SLOW.contains(name)) {
      context.compiler().codeWeight += SLOW_WEIGHT;
    }
    if (name.equals("round")) {
      TypedCode x = arguments.get(0);
      NumberCode code = x.number();
      return x.type().equals(Type.INT)
          ? TypedCode.number(Type.INT, code)
          : TypedCode.ofLong(
              x.type().isWhole() ? LongCode.of(code) : frame -> Math.round(code.run(frame)));
    }
    Type type =
        name.equals("getExponent")
            ? Type.INT
            : KEEP_TYPE.contains(name) ? TypeRules.common(arguments, call.span()) : Type.DOUBLE;
    if (type.isWhole() && KEEP_TYPE.contains(name)) {
      return WholeMath.bounded(name, type, arguments);
    }
    return TypedCode.number(type, apply(name, arguments.stream().map(TypedCode::number).toList()));
  }

  private static NumberCode apply(String name, List<NumberCode> arguments) {
    NumberCode a = arguments.get(0);
    if (arguments.size() == 1) {
      return frame -> one(name, a.run(frame));
    }
    NumberCode b = arguments.get(1);
    if (arguments.size() == 2) {
      return frame -> two(name, a.run(frame), b.run(frame));
    }
    NumberCode c = arguments.get(2);
    return name.equals("fma")
        ? frame -> Math.fma(a.run(frame), b.run(frame), c.run(frame))
        : frame -> Math.min(Math.max(a.run(frame), b.run(frame)), c.run(frame));
  }

  private static double one(String name, double x) {
    return switch (name) {
      case "abs" -> Math.abs(x);
      case "acos" -> StrictMath.acos(x);
      case "asin" -> StrictMath.asin(x);
      case "atan" -> StrictMath.atan(x);
      case "cbrt" -> StrictMath.cbrt(x);
      case "ceil" -> Math.ceil(x);
      case "cos" -> StrictMath.cos(x);
      case "cosh" -> StrictMath.cosh(x);
      case "exp" -> StrictMath.exp(x);
      case "expm1" -> StrictMath.expm1(x);
      case "floor" -> Math.floor(x);
      case "getExponent" -> Math.getExponent(x);
      case "log" -> StrictMath.log(x);
      case "log10" -> StrictMath.log10(x);
      case "log1p" -> StrictMath.log1p(x);
      case "nextDown" -> Math.nextDown(x);
      case "nextUp" -> Math.nextUp(x);
      case "rint" -> Math.rint(x);

      case "signum" -> Math.signum(x);
      case "sin" -> StrictMath.sin(x);
      case "sinh" -> StrictMath.sinh(x);
      case "sqrt" -> Math.sqrt(x);
      case "tan" -> StrictMath.tan(x);
      case "tanh" -> StrictMath.tanh(x);
      case "toDegrees" -> StrictMath.toDegrees(x);
      case "toRadians" -> StrictMath.toRadians(x);
      case "ulp" -> Math.ulp(x);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static double two(String name, double x, double y) {
    return switch (name) {
      case "IEEEremainder" -> StrictMath.IEEEremainder(x, y);
      case "atan2" -> StrictMath.atan2(x, y);
      case "copySign" -> StrictMath.copySign(x, y);
      case "hypot" -> StrictMath.hypot(x, y);
      case "max" -> Math.max(x, y);
      case "min" -> Math.min(x, y);
      case "nextAfter" -> Math.nextAfter(x, y);
      case "pow" -> StrictMath.pow(x, y);
      case "scalb" -> Math.scalb(x, (int) y);
      default -> throw new IllegalArgumentException(name);
    };
  }
}
