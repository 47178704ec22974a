package org.psml.engine.compile.context;

import java.nio.file.Path;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.value.Type;
import org.psml.engine.compile.expression.ExpressionCompiler;
import org.psml.engine.compile.operator.ArrayExpressions;
import org.psml.engine.syntax.tree.Expr;

/** Where in the program the code being compiled stands. */
public record CompileContext(
    ProgramBuilder compiler,
    DeclaredClass owner,
    CodeUnitBuilder unit,
    LocalScope locals,
    Mode mode) {
  /** The kinds of place. */
  public enum Mode {
    SEQUENTIAL,
    RULE,
    /** The initializer of a static field. */
    STATIC
  }

  public CompileContext inRule(CodeUnitBuilder symbol) {
    return new CompileContext(compiler, owner, symbol, locals, Mode.RULE);
  }

  public CodeSite site(Span span) {
    return unit.site(span);
  }

  public Path sourceFile() {
    return owner.file.source().path();
  }

  /** Compiles an expression that must have a value. */
  public TypedCode expression(Expr expression) {
    TypedCode typed = ExpressionCompiler.compile(expression, this);
    if (typed.type().equals(Type.VOID)) {
      throw new SourceError(expression.span(), "this call gives no value");
    }
    return typed;
  }

  /** Compiles an expression as if it were assigned to a variable of a type. */
  public TypedCode expression(Expr expression, Type wanted) {
    TypedCode typed =
        expression instanceof Expr.ArrayInitializer list && list.type() == null && wanted.isArray()
            ? ArrayExpressions.items(list, wanted, this)
            : expression(expression);
    return TypeRules.assign(typed, wanted, expression.span(), this);
  }

  public NumberCode number(Expr expression) {
    return expression(expression, Type.DOUBLE).number();
  }

  /** Code that gives 0 for false and anything else for true. */
  public NumberCode condition(Expr expression) {
    return expression(expression, Type.BOOLEAN).number();
  }
}
