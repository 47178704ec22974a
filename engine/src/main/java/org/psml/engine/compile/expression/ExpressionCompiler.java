package org.psml.engine.compile.expression;

import java.util.List;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.context.TypeResolver;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.compile.library.CollectionFactories;
import org.psml.engine.compile.library.JavaLibrary;
import org.psml.engine.compile.operator.ArrayExpressions;
import org.psml.engine.compile.operator.Assignments;
import org.psml.engine.compile.operator.AttributeExpressions;
import org.psml.engine.compile.operator.BranchSelector;
import org.psml.engine.compile.operator.Operators;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;

/** Compiles an expression, by its kind. */
public final class ExpressionCompiler {
  private ExpressionCompiler() {}

  public static TypedCode compile(Expr expression, CompileContext context) {
    if (expression instanceof Expr.NumberLiteral e) {
      double value = e.value();
      return TypedCode.number(e.whole() ? Type.INT : Type.DOUBLE, frame -> value);
    } else if (expression instanceof Expr.BooleanLiteral e) {
      return TypedCode.ofBoolean(frame -> e.value());
    } else if (expression instanceof Expr.StringLiteral e) {
      return text(e.value(), context);
    } else if (expression instanceof Expr.Reference e) {
      return NameResolver.read(e, context);
    } else if (expression instanceof Expr.Attribute e) {
      return AttributeExpressions.read(e, context);
    } else if (expression instanceof Expr.Fallback e) {
      return AttributeExpressions.fallback(e, context);
    } else if (expression instanceof Expr.Access e) {
      return access(e, context);
    } else if (expression instanceof Expr.Call e) {
      return CallCompiler.compile(e, context, true);
    } else if (expression instanceof Expr.Index e) {
      return ArrayExpressions.index(e, context);
    } else if (expression instanceof Expr.Unary e) {
      return Operators.unary(e, context);
    } else if (expression instanceof Expr.Binary e) {
      return Operators.binary(e, context);
    } else if (expression instanceof Expr.Increment e) {
      return Assignments.increment(e, context);
    } else if (expression instanceof Expr.Assignment e) {
      return Assignments.assignment(e, context);
    } else if (expression instanceof Expr.Conditional e) {
      NumberCode condition = context.condition(e.condition());
      return oneOf(
          List.of(e.yes(), e.no()), frame -> condition.run(frame) != 0 ? 0 : 1, e.span(), context);
    } else if (expression instanceof Expr.SwitchExpression e) {
      return choice(e, context);
    } else if (expression instanceof Expr.Cast e) {
      return TypeRules.cast(
          context.expression(e.operand()), TypeResolver.resolve(e.type()), e.span(), context);
    } else if (expression instanceof Expr.InstanceOf e) {
      return ShapeMembers.instanceOf(e, context);
    } else if (expression instanceof Expr.ArrayInitializer e) {
      return ArrayExpressions.items(
          e, e.type() == null ? null : TypeResolver.resolve(e.type()), context);
    } else if (expression instanceof Expr.NewArray e) {
      return ArrayExpressions.newArray(e, context);
    } else if (expression instanceof Expr.NewCollection e) {
      return CollectionFactories.construct(e, context);
    }
    return TypedCode.value(Type.NULL, frame -> null);
  }

  public static TypedCode text(String value, CompileContext context) {
    TextValue text = new TextValue(value, context.sourceFile());
    return TypedCode.value(Type.STRING, frame -> text);
  }

  private static TypedCode access(Expr.Access access, CompileContext context) {
    Name qualifier = NameResolver.qualifier(access.owner(), context);
    if (qualifier != null) {
      return JavaLibrary.isMeant(qualifier, access.name().text(), context)
          ? JavaLibrary.constant(qualifier, access.name())
          : NameResolver.field(qualifier, access.name(), context, false).read();
    }
    TypedCode component = ShapeMembers.component(access, context);
    if (component != null) {
      return component;
    }
    TypedCode owner = context.expression(access.owner());
    if (owner.type().equals(Type.SHAPE)) {
      return ShapeMembers.property(owner, access.name(), context);
    }
    if (!owner.type().isArray() && !owner.type().arguments().isEmpty()) {
      throw new SourceError(
          access.name().span(),
          owner.type().withArticle() + " has no '" + access.name().text() + "'",
          "it has only methods, such as size()");
    }
    if (access.name().text().equals("length") && !owner.type().isHeldAsDouble()) {
      return ArrayExpressions.length(owner, context.site(access.span()));
    }
    throw new SourceError(
        access.name().span(),
        owner.type().withArticle() + " has no '" + access.name().text() + "'",
        owner.type().isArray()
            ? "an array has a length; take one entry, as with [0], to ask it for more"
            : null);
  }

  private static TypedCode choice(Expr.SwitchExpression switchExpression, CompileContext context) {
    if (switchExpression.options().stream().noneMatch(arm -> arm.labels().isEmpty())) {
      throw new SourceError(switchExpression.span(), "a switch that gives a value needs a default");
    }
    BranchSelector selector =
        BranchSelector.of(
            switchExpression.subject(),
            switchExpression.options().stream().map(Expr.SwitchArm::labels).toList(),
            context);
    return oneOf(
        switchExpression.options().stream().map(Expr.SwitchArm::value).toList(),
        selector,
        switchExpression.span(),
        context);
  }

  private static TypedCode oneOf(
      List<Expr> options, BranchSelector selector, Span span, CompileContext context) {
    List<TypedCode> compiled = options.stream().map(context::expression).toList();
    Type type = TypeRules.common(compiled, span);
    TypedCode[] values =
        compiled.stream()
            .map(value -> TypeRules.assign(value, type, span, context))
            .toArray(TypedCode[]::new);
    return type.isHeldAsDouble()
        ? TypedCode.number(type, frame -> values[selector.select(frame)].number().run(frame))
        : TypedCode.value(type, frame -> values[selector.select(frame)].value().run(frame));
  }
}
