package org.psml.engine.compile.library;

import static org.psml.engine.code.value.Type.BOOLEAN;
import static org.psml.engine.code.value.Type.DOUBLE;
import static org.psml.engine.code.value.Type.INT;
import static org.psml.engine.code.value.Type.STRING;

import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Wording;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;

/** {@code Integer}, {@code Double}, {@code Float} and {@code Boolean}. */
final class NumberClasses {
  private static final Map<String, Number> INTEGER_CONSTANTS =
      Map.of("MAX_VALUE", Integer.MAX_VALUE, "MIN_VALUE", Integer.MIN_VALUE);
  private static final Map<String, Map<String, Number>> CONSTANTS =
      Map.of(
          "Integer", INTEGER_CONSTANTS,
          "Double", fractional(Double.MAX_VALUE, Double.MIN_VALUE),
          "Float", fractional(Float.MAX_VALUE, Float.MIN_VALUE));
  private static final Map<String, MethodTable> CLASSES =
      Map.of(
          "Integer",
          integers(),
          "Double",
          doubles("Double"),
          "Float",
          doubles("Float"),
          "Boolean",
          booleans());
  private static final int WORK_PER_PARSE = 100;

  private NumberClasses() {}

  private static Map<String, Number> fractional(double most, double least) {
    return Map.of(
        "MAX_VALUE",
        most,
        "MIN_VALUE",
        least,
        "NaN",
        Double.NaN,
        "POSITIVE_INFINITY",
        Double.POSITIVE_INFINITY,
        "NEGATIVE_INFINITY",
        Double.NEGATIVE_INFINITY);
  }

  private static MethodTable integers() {
    return new MethodTable("Integer")
        .add(INT, "parseInt", call -> parseInt(call, 10), STRING)
        .add(INT, "parseInt", call -> parseInt(call, radix(call)), STRING, INT)
        .add(INT.boxed(), "valueOf", call -> call.whole(0), INT)
        .add(INT.boxed(), "valueOf", call -> parseInt(call, 10), STRING)
        .add(STRING, "toString", call -> Integer.toString(call.whole(0)), INT)
        .add(STRING, "toString", call -> Integer.toString(call.whole(0), call.whole(1)), INT, INT)
        .add(STRING, "toHexString", call -> Integer.toHexString(call.whole(0)), INT)
        .add(STRING, "toBinaryString", call -> Integer.toBinaryString(call.whole(0)), INT)
        .add(INT, "compare", call -> Integer.compare(call.whole(0), call.whole(1)), INT, INT)
        .add(INT, "min", call -> Math.min(call.whole(0), call.whole(1)), INT, INT)
        .add(INT, "max", call -> Math.max(call.whole(0), call.whole(1)), INT, INT)
        .add(INT, "sum", call -> call.whole(0) + call.whole(1), INT, INT)
        .add(INT, "signum", call -> Integer.signum(call.whole(0)), INT)
        .add(INT, "bitCount", call -> Integer.bitCount(call.whole(0)), INT);
  }

  private static MethodTable doubles(String name) {
    return new MethodTable(name)
        .add(DOUBLE, "parse" + name, NumberClasses::parseDouble, STRING)
        .add(DOUBLE.boxed(), "valueOf", call -> call.number(0), DOUBLE)
        .add(DOUBLE.boxed(), "valueOf", NumberClasses::parseDouble, STRING)
        .add(STRING, "toString", call -> Double.toString(call.number(0)), DOUBLE)
        .add(INT, "compare", call -> Double.compare(call.number(0), call.number(1)), DOUBLE, DOUBLE)
        .add(DOUBLE, "min", call -> Math.min(call.number(0), call.number(1)), DOUBLE, DOUBLE)
        .add(DOUBLE, "max", call -> Math.max(call.number(0), call.number(1)), DOUBLE, DOUBLE)
        .add(DOUBLE, "sum", call -> call.number(0) + call.number(1), DOUBLE, DOUBLE)
        .add(BOOLEAN, "isNaN", call -> Double.isNaN(call.number(0)), DOUBLE)
        .add(BOOLEAN, "isInfinite", call -> Double.isInfinite(call.number(0)), DOUBLE)
        .add(BOOLEAN, "isFinite", call -> Double.isFinite(call.number(0)), DOUBLE);
  }

  private static MethodTable booleans() {
    return new MethodTable("Boolean")
        .add(BOOLEAN, "parseBoolean", call -> Boolean.parseBoolean(call.text(0)), STRING)
        .add(BOOLEAN.boxed(), "valueOf", call -> call.number(0) != 0, BOOLEAN)
        .add(BOOLEAN.boxed(), "valueOf", call -> Boolean.parseBoolean(call.text(0)), STRING)
        .add(STRING, "toString", call -> Boolean.toString(call.number(0) != 0), BOOLEAN)
        .add(
            INT,
            "compare",
            call -> Double.compare(call.number(0), call.number(1)),
            BOOLEAN,
            BOOLEAN);
  }

  static boolean has(String name) {
    return CLASSES.containsKey(name);
  }

  static TypedCode ofClass(String name, Expr.Call call, CompileContext context) {
    return Objects.requireNonNull(CLASSES.get(name)).call(null, call, context);
  }

  static TypedCode constant(String owner, Name name) {
    if (owner.equals("Boolean") && name.text().matches("TRUE|FALSE")) {
      boolean truth = name.text().equals("TRUE");
      return TypedCode.ofBoolean(frame -> truth);
    }
    Map<String, Number> constants = CONSTANTS.getOrDefault(owner, Map.of());
    Number value = constants.get(name.text());
    if (value == null) {
      throw new SourceError(
          name.span(),
          owner + " has no constant '" + name.text() + "' in PSML",
          constants.isEmpty()
              ? null
              : Wording.nearestOrAll(name.text(), new TreeSet<>(constants.keySet()), "it has"));
    }
    return TypedCode.number(value instanceof Integer ? INT : DOUBLE, frame -> value.doubleValue());
  }

  /** A method of an {@code Integer}, a {@code Double} or a {@code Boolean}. */
  static TypedCode member(TypedCode value, Expr.Call call, CompileContext context) {
    MethodTable methods =
        new MethodTable(value.declared().type().withArticle())
            .add(
                INT,
                "compareTo",
                run -> Double.compare(run.number(0), run.number(1)),
                value.type());
    if (value.type().equals(BOOLEAN)) {
      methods.add(BOOLEAN, "booleanValue", run -> run.number(0));
    } else {
      methods
          .add(INT, "intValue", run -> run.whole(0))
          .add(DOUBLE, "doubleValue", run -> run.number(0))
          .add(DOUBLE, "floatValue", run -> run.number(0))
          .add(BOOLEAN, "isNaN", run -> Double.isNaN(run.number(0)))
          .add(BOOLEAN, "isInfinite", run -> Double.isInfinite(run.number(0)));
    }
    return methods.call(value, call, context);
  }

  private static int radix(Arguments call) {
    int radix = call.whole(1);
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw call.error("a radix must be from 2 to 36, not " + radix, null);
    }
    return radix;
  }

  private static int parseInt(Arguments call, int radix) {
    String text = call.text(0);
    try {
      return Integer.parseInt(text, radix);
    } catch (NumberFormatException notAnInt) {
      throw call.error(
          Arguments.quoted(text) + " is not an int",
          text.equals(text.strip())
              ? "Double.parseDouble reads fractions and larger numbers"
              : "trim() takes off the spaces");
    }
  }

  private static double parseDouble(Arguments call) {
    String text = call.text(0);
    call.charge(WORK_PER_PARSE);
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException notANumber) {
      throw call.error(
          Arguments.quoted(text) + " is not a number",
          text.contains(",") ? "write it with a point and no commas, as 1234.5" : null);
    }
  }
}
