package org.psml.engine.compile.context;

import org.psml.engine.code.value.Type;
import org.psml.engine.syntax.tree.Expr;

/** How the parts of the compiler have a nested piece of syntax compiled, whatever its kind. */
public interface CodeGenerator {
  TypedCode expression(Expr expression, CompileContext context);

  /** A list in braces, as an array of a type. */
  TypedCode array(Expr.ArrayInitializer items, Type type, CompileContext context);

  void methodBody(DeclaredMethod method, ProgramBuilder program);

  boolean isRuleFunction(String name);
}
