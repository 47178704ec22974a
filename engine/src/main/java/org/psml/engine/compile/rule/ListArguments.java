package org.psml.engine.compile.rule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.Type;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.compile.operator.ArrayExpressions;
import org.psml.engine.syntax.tree.Expr;

/** Compiles arguments where a rule function expects a list: sizes, parameters and outlines. */
final class ListArguments {
  private ListArguments() {}

  /** One ring of points or several. An attribute's list is told apart only when it is read. */
  static ValueCode outline(Expr expression, CompileContext context) {
    if (expression instanceof Expr.ArrayInitializer list && list.type() == null) {
      boolean nested =
          !list.items().isEmpty()
              && (list.items().get(0) instanceof Expr.ArrayInitializer
                  || context.expression(list.items().get(0)).type().isArray());
      Type ring = Type.DOUBLE.array();
      return context.expression(list, nested ? ring.array() : ring).value();
    }
    TypedCode given = context.expression(expression);
    Type type = given.type();
    boolean numbers = new Type(type.base(), 0).isNumber();
    if (!type.equals(Type.ANY) && !(numbers && type.isArray() && type.dimensions() <= 2)) {
      throw new SourceError(
          expression.span(),
          "expected an outline, which is a double[] or a double[][], but this is "
              + type.withArticle(),
          numbers && type.dimensions() == 3
              ? "this holds many outlines; take one, as in " + expression.span().text() + "[0]"
              : "write its points as pairs: {0,0, 4,0, 0,3}");
    }
    return given.value();
  }

  /** A list of numbers. Where {@code floating} is given, tildes are taken off and marked in it. */
  static ValueCode numbers(Expr expression, @Nullable BitSet floating, CompileContext context) {
    if (expression instanceof Expr.ArrayInitializer list) {
      List<TypedCode> items = new ArrayList<>();
      for (Expr item : list.items()) {
        Expr weight = floating == null ? null : withoutTilde(item);
        if (floating != null && weight != null) {
          floating.set(items.size());
        }
        items.add(context.expression(weight != null ? weight : item, Type.DOUBLE));
      }
      return ArrayExpressions.of(items, Type.DOUBLE).value();
    }
    TypedCode given = context.expression(expression);
    if (given.type().isNumber()) {
      throw new SourceError(
          expression.span(),
          "expected a list of numbers",
          "put it in braces: {" + expression.span().text() + "}");
    }
    return given.type().equals(Type.INT.array())
        ? given.value()
        : TypeRules.assign(given, Type.DOUBLE.array(), expression.span(), context).value();
  }

  /** The rest of a size that starts with a tilde, which binds to all of it; else null. */
  private static @Nullable Expr withoutTilde(Expr size) {
    if (size instanceof Expr.Unary unary) {
      return unary.operator().equals("~") ? unary.operand() : null;
    }
    if (size instanceof Expr.Binary binary) {
      Expr left = withoutTilde(binary.left());
      return left == null
          ? null
          : new Expr.Binary(left, binary.operator(), binary.right(), size.span());
    }
    if (size instanceof Expr.Conditional choice) {
      Expr condition = withoutTilde(choice.condition());
      return condition == null
          ? null
          : new Expr.Conditional(condition, choice.yes(), choice.no(), size.span());
    }
    return null;
  }
}
