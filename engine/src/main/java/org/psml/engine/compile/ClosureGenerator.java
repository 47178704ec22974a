package org.psml.engine.compile;

import org.psml.engine.code.value.Type;
import org.psml.engine.compile.context.CodeGenerator;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.DeclaredMethod;
import org.psml.engine.compile.context.ProgramBuilder;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.compile.expression.ExpressionCompiler;
import org.psml.engine.compile.operator.ArrayExpressions;
import org.psml.engine.compile.rule.RuleFunctionCompiler;
import org.psml.engine.syntax.tree.Expr;

/** Hands each kind of syntax to the class that compiles it. */
final class ClosureGenerator implements CodeGenerator {
  @Override
  public TypedCode expression(Expr expression, CompileContext context) {
    return ExpressionCompiler.compile(expression, context);
  }

  @Override
  public TypedCode array(Expr.ArrayInitializer items, Type type, CompileContext context) {
    return ArrayExpressions.items(items, type, context);
  }

  @Override
  public void methodBody(DeclaredMethod method, ProgramBuilder program) {
    StatementCompiler.compileBody(method, program);
  }

  @Override
  public boolean isRuleFunction(String name) {
    return RuleFunctionCompiler.NAMES.contains(name);
  }
}
