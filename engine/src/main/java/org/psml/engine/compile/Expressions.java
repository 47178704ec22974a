package org.psml.engine.compile;

import java.util.List;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Span;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.Text;
import org.psml.engine.code.Type;
import org.psml.engine.syntax.Expr;
import org.psml.engine.syntax.Name;

/** Compiles an expression, by its kind. */
final class Expressions {
  private Expressions() {}

  static Typed compile(Expr expression, Context context) {
    if (expression instanceof Expr.Numeral e) {
      double value = e.value();
      return Typed.number(e.whole() ? Type.INT : Type.DOUBLE, frame -> value);
    } else if (expression instanceof Expr.Truth e) {
      return Typed.truth(frame -> e.value());
    } else if (expression instanceof Expr.Quoted e) {
      return text(e.value(), context);
    } else if (expression instanceof Expr.Reference e) {
      return Names.read(e, context);
    } else if (expression instanceof Expr.Attribute e) {
      return AttributeExpressions.read(e, context);
    } else if (expression instanceof Expr.Fallback e) {
      return AttributeExpressions.fallback(e, context);
    } else if (expression instanceof Expr.Access e) {
      return access(e, context);
    } else if (expression instanceof Expr.Call e) {
      return Calls.compile(e, context, true);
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
    } else if (expression instanceof Expr.Choice e) {
      return choice(e, context);
    } else if (expression instanceof Expr.Cast e) {
      return Types.cast(
          context.expression(e.operand()), Types.resolve(e.type()), e.span(), context);
    } else if (expression instanceof Expr.InstanceOf e) {
      return ShapeMembers.instanceOf(e, context);
    } else if (expression instanceof Expr.Items e) {
      return ArrayExpressions.items(e, e.type() == null ? null : Types.resolve(e.type()), context);
    } else if (expression instanceof Expr.NewArray e) {
      return ArrayExpressions.newArray(e, context);
    }
    return Typed.value(Type.NULL, frame -> null);
  }

  static Typed text(String value, Context context) {
    Text text = new Text(value, context.home());
    return Typed.value(Type.STRING, frame -> text);
  }

  private static Typed access(Expr.Access access, Context context) {
    Name qualifier = Names.qualifier(access.owner(), context);
    if (qualifier != null) {
      return qualifier.text().equals("Math")
          ? MathLibrary.constant(access.name())
          : Names.field(qualifier, access.name(), context, false).read();
    }
    Typed component = ShapeMembers.component(access, context);
    if (component != null) {
      return component;
    }
    Typed owner = context.expression(access.owner());
    if (owner.type().equals(Type.SHAPE)) {
      return ShapeMembers.property(owner, access.name(), context);
    }
    if (access.name().text().equals("length") && !owner.type().isHeldAsDouble()) {
      return ArrayExpressions.length(owner, context.site(access.span()));
    }
    throw new Mistake(
        access.name().span(),
        owner.type().withArticle() + " has no '" + access.name().text() + "'",
        owner.type().isArray()
            ? "an array has a length; take one entry, as with [0], to ask it for more"
            : null);
  }

  private static Typed choice(Expr.Choice choice, Context context) {
    if (choice.options().stream().noneMatch(option -> option.labels().isEmpty())) {
      throw new Mistake(choice.span(), "a switch that gives a value needs a default");
    }
    Selector selector =
        Selector.of(
            choice.subject(), choice.options().stream().map(Expr.Option::labels).toList(), context);
    return oneOf(
        choice.options().stream().map(Expr.Option::value).toList(),
        selector,
        choice.span(),
        context);
  }

  private static Typed oneOf(List<Expr> options, Selector selector, Span span, Context context) {
    List<Typed> compiled = options.stream().map(context::expression).toList();
    Type type = Types.common(compiled, span);
    Typed[] values =
        compiled.stream()
            .map(value -> Types.assign(value, type, span, context))
            .toArray(Typed[]::new);
    return type.isHeldAsDouble()
        ? Typed.number(type, frame -> values[selector.select(frame)].number().run(frame))
        : Typed.value(type, frame -> values[selector.select(frame)].value().run(frame));
  }
}
