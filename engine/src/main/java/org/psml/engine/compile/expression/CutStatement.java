package org.psml.engine.compile.expression;

import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;

/**
 * The statement {@code terminals(path).geometricBoolean(cutters, "-")}. Nothing sees the terminals
 * that it finds, so the search can pass over those that no cutter comes near: most of any wall.
 */
final class CutStatement {
  private CutStatement() {}

  /** The code of a call whose result is not used; null if it is not of this form. */
  static @Nullable TypedCode compile(Expr.Call call, CompileContext context) {
    if (!(call.name().text().equals("geometricBoolean")
        && call.arguments().size() == 2
        && call.arguments().get(1) instanceof Expr.StringLiteral operator
        && operator.value().equals("-")
        && call.owner() instanceof Expr.Call query
        && isQuery(query, "terminals", context)
        && hasNoEffect(call.arguments().get(0), context))) {
      return null;
    }
    Expr.StringLiteral path = (Expr.StringLiteral) query.arguments().get(0);
    context.compiler().queryPaths.addQuery(path.value(), path.span());
    CodeSite querySite = context.site(query.span());
    CodeSite site = context.site(call.name().span());
    ValueCode cutters = ShapeMembers.shapeOrShapes(call.arguments().get(0), context);
    return TypedCode.effect(
        frame ->
            frame
                .execution
                .shapes()
                .cut(path.value(), querySite, Values.shapes(cutters.run(frame), site), site));
  }

  /** The cutters are found first, though they are written second. */
  private static boolean hasNoEffect(Expr cutters, CompileContext context) {
    return cutters instanceof Expr.Reference
        || (cutters instanceof Expr.Call call && isQuery(call, "terminals|instances", context));
  }

  private static boolean isQuery(Expr.Call call, String names, CompileContext context) {
    return call.owner() == null
        && call.name().text().matches(names)
        && CallCompiler.isBuiltIn(call.name(), context)
        && call.arguments().size() == 1
        && call.arguments().get(0) instanceof Expr.StringLiteral;
  }
}
