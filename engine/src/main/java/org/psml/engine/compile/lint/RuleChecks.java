package org.psml.engine.compile.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Production;

/** Finds, in the text of a rule, a number used as a chance and a tilde within a size. */
public final class RuleChecks {
  public static final String CHANCE_HINT =
      "a number counts as true unless it is 0, so no chance is involved";

  private RuleChecks() {}

  public static List<Diagnostic> warnings(Production rule) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Expr condition : alternatives(rule.condition())) {
      if (isConstantChance(condition)) {
        warnings.add(Diagnostic.warning(condition.span(), chanceMessage(condition), CHANCE_HINT));
      } else if (isRandom(condition)) {
        warnings.add(
            Diagnostic.warning(
                condition.span(),
                "Math.random() alone is as good as always true; compare it, as in Math.random() < 0.5",
                CHANCE_HINT));
      }
    }
    for (Expr.Call function : rule.functions()) {
      boolean cuts =
          function.name().text().equals("split") || function.name().text().equals("repeat");
      if (cuts
          && function.arguments().size() > 1
          && function.arguments().get(1) instanceof Expr.ArrayInitializer sizes) {
        sizes.items().forEach(size -> findTildes(size, true, warnings));
      }
    }
    return warnings;
  }

  public static String chanceMessage(Expr condition) {
    String text =
        condition instanceof Expr.Attribute attribute
            ? "@" + attribute.name()
            : condition instanceof Expr.Reference reference
                ? reference.name()
                : condition.span().text();
    return "the condition "
        + text
        + " is a number, not a chance; for a chance, write Math.random() < "
        + text;
  }

  /** The parts of a condition that each count as true or false. */
  private static List<Expr> alternatives(@Nullable Expr condition) {
    if (condition instanceof Expr.Binary both && both.operator().text().matches("&&|\\|\\|")) {
      return Stream.concat(alternatives(both.left()).stream(), alternatives(both.right()).stream())
          .toList();
    }
    return condition == null ? List.of() : List.of(condition);
  }

  /**
   * Whether a condition is a constant number. A lone 0 or 1 is not counted, since it is a switch.
   */
  public static boolean isConstantChance(Expr condition) {
    return condition instanceof Expr.NumberLiteral number
        ? number.value() != 0 && number.value() != 1
        : isConstant(condition);
  }

  private static boolean isConstant(Expr expression) {
    return expression instanceof Expr.NumberLiteral
        || (expression instanceof Expr.Binary binary
            && "+-*/".contains(binary.operator().text())
            && isConstant(binary.left())
            && isConstant(binary.right()));
  }

  private static boolean isRandom(Expr condition) {
    return condition instanceof Expr.Call call
        && call.name().text().equals("random")
        && call.owner() instanceof Expr.Reference owner
        && owner.name().equals("Math");
  }

  private static void findTildes(Expr part, boolean startsSize, List<Diagnostic> warnings) {
    if (part instanceof Expr.Unary unary) {
      if (unary.operator().equals("~") && !startsSize) {
        warnings.add(
            Diagnostic.warning(
                unary.span(),
                "a ~ inside a size does not float: it flips the bits of an int, so ~1 is -2",
                "a size floats only if it starts with ~, as in ~(a + b)"));
      }
      findTildes(unary.operand(), false, warnings);
    } else if (part instanceof Expr.Binary binary && !"&|^".contains(binary.operator().text())) {
      findTildes(binary.left(), startsSize, warnings);
      findTildes(binary.right(), false, warnings);
    } else if (part instanceof Expr.Conditional choice) {
      findTildes(choice.yes(), false, warnings);
      findTildes(choice.no(), false, warnings);
    } else if (part instanceof Expr.Call call) {
      call.arguments().forEach(argument -> findTildes(argument, false, warnings));
    } else if (part instanceof Expr.Cast cast) {
      findTildes(cast.operand(), false, warnings);
    } else if (part instanceof Expr.Fallback fallback) {
      findTildes(fallback.value(), false, warnings);
    } else if (part instanceof Expr.SwitchExpression choice) {
      choice.options().forEach(arm -> findTildes(arm.value(), false, warnings));
    }
  }
}
