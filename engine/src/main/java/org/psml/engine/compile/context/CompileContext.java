package org.psml.engine.compile.context;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.value.Type;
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

  public void warn(Span span, String message, @Nullable String hint) {
    compiler.report(Diagnostic.warning(span, message, hint));
  }

  public Path sourceFile() {
    return owner.file.source().path();
  }

  /** Compiles an expression that must have a value. */
  public TypedCode expression(Expr expression) {
    compiler.codeWeight++;
    TypedCode typed = compiler.generator.expression(expression, this);
    if (typed.type().equals(Type.VOID)) {
      throw new SourceError(expression.span(), "this call gives no value");
    }
    return typed.type().isBoxed() ? typed.unboxed(site(expression.span())) : typed;
  }

  /** Compiles an expression as if it were assigned to a variable of a type. */
  public TypedCode expression(Expr expression, Type wanted) {
    TypedCode typed =
        expression instanceof Expr.ArrayInitializer list && list.type() == null && wanted.isArray()
            ? compiler.generator.array(list, wanted, this)
            : expression(expression);
    return TypeRules.assign(typed, wanted, expression.span(), this);
  }

  public NumberCode number(Expr expression) {
    return expression(expression, Type.DOUBLE).number();
  }

  /** Code that gives 0 for false and anything else for true. */
  public NumberCode condition(Expr expression) {
    if (expression instanceof Expr.Assignment assignment
        && assignment.operator().text().equals("=")) {
      warn(
          assignment.operator().span(),
          "this condition is an assignment: '=' assigns, and '==' compares",
          "write ==, or assign in a statement of its own");
    }
    return expression(expression, Type.BOOLEAN).number();
  }
}
