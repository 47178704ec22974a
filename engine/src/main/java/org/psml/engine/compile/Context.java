package org.psml.engine.compile;

import java.nio.file.Path;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Site;
import org.psml.engine.base.Span;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.Type;
import org.psml.engine.syntax.Expr;

/** Where in the program the code being compiled stands. */
record Context(Compiler compiler, DeclaredClass owner, UnitBuilder unit, Locals locals, Mode mode) {
  /** The kinds of place. */
  enum Mode {
    SEQUENTIAL,
    RULE,
    /** The initializer of a static field. */
    STATIC
  }

  Context inRule(UnitBuilder symbol) {
    return new Context(compiler, owner, symbol, locals, Mode.RULE);
  }

  Site site(Span span) {
    return unit.site(span);
  }

  Path home() {
    return owner.file.source().path();
  }

  /** Compiles an expression that must have a value. */
  Typed expression(Expr expression) {
    Typed typed = Expressions.compile(expression, this);
    if (typed.type().equals(Type.VOID)) {
      throw new Mistake(expression.span(), "this call gives no value");
    }
    return typed;
  }

  /** Compiles an expression as if it were assigned to a variable of a type. */
  Typed expression(Expr expression, Type wanted) {
    Typed typed =
        expression instanceof Expr.Items list && list.type() == null && wanted.isArray()
            ? ArrayExpressions.items(list, wanted, this)
            : expression(expression);
    return Types.assign(typed, wanted, expression.span(), this);
  }

  NumberCode number(Expr expression) {
    return expression(expression, Type.DOUBLE).number();
  }

  /** Code that gives 0 for false and anything else for true. */
  NumberCode condition(Expr expression) {
    return expression(expression, Type.BOOLEAN).number();
  }
}
