package org.psml.engine.optimize;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Wording;

/** Reads formulas and conditions, by recursive descent. A fault names its column. */
final class FormulaReader {
  private static final int LONGEST = 2000;
  private static final int DEEPEST = 100;

  /** The share by which two figures may differ and count as equal. */
  private static final double EQUAL = 1e-4;

  /** The same for the other comparisons, which need only forgive rounding. */
  private static final double ROUNDING = 1e-12;

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern NAME =
      Pattern.compile(
          "(\"[^\"]*\"|[\\p{L}_$][\\p{L}\\p{M}\\p{N}_$]*+)(\\.[\\p{L}\\p{M}\\p{N}_$]++)*+");
  private static final Map<String, DoubleUnaryOperator> OF_ONE =
      Map.of("abs", Math::abs, "sqrt", Math::sqrt, "log", StrictMath::log, "exp", StrictMath::exp);
  private static final Map<String, DoubleBinaryOperator> OF_TWO =
      Map.of("min", Math::min, "max", Math::max, "pow", StrictMath::pow);

  private final String text;
  private final Set<String> names;
  private int at;
  private int depth;

  /** A reader that adds the figures it meets to a set. */
  FormulaReader(String text, Set<String> names) {
    this.text = Normalizer.normalize(text, Normalizer.Form.NFC);
    this.names = names;
    if (text.length() > LONGEST) {
      throw new InvalidOptionException(
          "a formula may have at most " + Wording.count(LONGEST, "character"), null);
    }
  }

  Formula formula() {
    return ended(sum());
  }

  /** Conditions joined by commas or {@code &&}, as by how much they are missed: 0 if they hold. */
  Formula conditions() {
    Formula missed = comparison();
    while (take("&&") || take(",")) {
      missed = combine(missed, comparison(), Double::sum);
    }
    return ended(missed);
  }

  private Formula ended(Formula formula) {
    if (!text.substring(at).isBlank()) {
      throw fault("an operator or the end");
    }
    return formula;
  }

  private Formula comparison() {
    Formula left = sum();
    for (String operator : List.of("<=", ">=", "==", "!=", "<", ">", "=")) {
      if (take(operator)) {
        return combine(left, sum(), (a, b) -> miss(operator, a, b));
      }
    }
    return figures -> miss(">", left.value(figures), 0);
  }

  private static double miss(String operator, double a, double b) {
    double size = Math.max(Math.abs(a), Math.abs(b));
    boolean holds =
        switch (operator) {
          case "<=" -> a <= b + ROUNDING * size;
          case ">=" -> a >= b - ROUNDING * size;
          case "<" -> a < b;
          case ">" -> a > b;
          case "!=" -> Math.abs(a - b) > ROUNDING * size;
          default -> Math.abs(a - b) <= EQUAL * size;
        };
    return holds ? 0 : 1e-9 + Math.abs(a - b) / Math.max(1, Math.min(Math.abs(a), Math.abs(b)));
  }

  private Formula sum() {
    Formula sum = product();
    for (boolean adds = take("+"); adds || take("-"); adds = take("+")) {
      sum = combine(sum, product(), adds ? Double::sum : (a, b) -> a - b);
    }
    return sum;
  }

  private Formula product() {
    Formula product = signed();
    for (boolean times = take("*"); times || take("/"); times = take("*")) {
      product = combine(product, signed(), times ? (a, b) -> a * b : (a, b) -> a / b);
    }
    return product;
  }

  private Formula signed() {
    if (++depth > DEEPEST) {
      throw fault("less nesting");
    }
    Formula result;
    if (take("-")) {
      Formula inner = signed();
      result = figures -> -inner.value(figures);
    } else if (take("+")) {
      result = signed();
    } else {
      Formula base = primary();
      result = take("^") ? combine(base, signed(), StrictMath::pow) : base;
    }
    depth--;
    return result;
  }

  private Formula primary() {
    if (take("(")) {
      return before(")", sum());
    }
    String digits = take(NUMBER);
    if (digits != null) {
      double number = Double.parseDouble(digits);
      return figures -> number;
    }
    String written = take(NAME);
    if (written == null) {
      throw fault("a number, a name or (");
    }
    String name = written.replace("\"", "");
    if (take("(")) {
      return call(name.replaceFirst("^Math\\.", ""));
    }
    if (name.equals("Math.PI")) {
      return figures -> Math.PI;
    }
    names.add(name);
    return figures -> figures.applyAsDouble(name);
  }

  private Formula call(String name) {
    DoubleUnaryOperator ofOne = OF_ONE.get(name);
    DoubleBinaryOperator ofTwo = OF_TWO.get(name);
    if (ofTwo != null) {
      return combine(before(",", sum()), before(")", sum()), ofTwo);
    }
    if (ofOne == null) {
      throw new InvalidOptionException(
          "there is no function '" + name + "'", "there are abs, sqrt, log, exp, min, max and pow");
    }
    Formula argument = before(")", sum());
    return figures -> ofOne.applyAsDouble(argument.value(figures));
  }

  private Formula before(String sign, Formula formula) {
    if (!take(sign)) {
      throw fault(sign);
    }
    return formula;
  }

  private static Formula combine(Formula a, Formula b, DoubleBinaryOperator operator) {
    return figures -> operator.applyAsDouble(a.value(figures), b.value(figures));
  }

  private boolean take(String sign) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = text.startsWith(sign, at);
    at += found ? sign.length() : 0;
    return found;
  }

  private @Nullable String take(Pattern form) {
    Matcher found = form.matcher(text).region(at, text.length());
    if (!found.lookingAt()) {
      return null;
    }
    at = found.end();
    return found.group();
  }

  private InvalidOptionException fault(String expected) {
    return new InvalidOptionException(
        "in '%s', expected %s at column %d".formatted(text, expected, at + 1),
        "write it like  2 * brick.cost + wall.volume  or  room.volume >= 32");
  }
}
