package org.psml.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Span;
import org.psml.engine.syntax.grammar.PsmlParser;
import org.psml.engine.syntax.parse.TokenList;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;
import org.psml.engine.syntax.tree.Production;
import org.psml.engine.syntax.tree.Stmt;
import org.psml.engine.syntax.tree.Variable;

/** Turns the parse trees of one method's statements and rules into syntax trees. */
final class StatementReader {
  private final TokenList tokens;
  private final ExpressionReader expressions;
  private final List<Stmt.Rules> blocksOfRules = new ArrayList<>();

  StatementReader(TokenList tokens, ExpressionReader expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  /** The blocks of rules read so far. */
  List<Stmt.Rules> blocksOfRules() {
    return List.copyOf(blocksOfRules);
  }

  Stmt.Block block(PsmlParser.BlockContext block) {
    return new Stmt.Block(statements(block.statement()), tokens.span(block));
  }

  private List<Stmt> statements(List<PsmlParser.StatementContext> statements) {
    return statements.stream().map(this::statement).toList();
  }

  private Stmt statement(PsmlParser.StatementContext context) {
    Span span = tokens.span(context);
    Span keyword = tokens.span(context.start);
    if (context instanceof PsmlParser.NestedContext s) {
      return block(s.block());
    } else if (context instanceof PsmlParser.RulesContext s) {
      Stmt.Rules rules =
          new Stmt.Rules(s.production().stream().map(this::production).toList(), keyword);
      blocksOfRules.add(rules);
      return rules;
    } else if (context instanceof PsmlParser.DeclarationContext s) {
      return locals(s.declarators());
    } else if (context instanceof PsmlParser.IfContext s) {
      return new Stmt.If(
          expressions.read(s.expression()),
          statement(s.statement(0)),
          s.statement().size() > 1 ? statement(s.statement(1)) : null,
          keyword);
    } else if (context instanceof PsmlParser.ForEachContext s) {
      Variable variable =
          new Variable(expressions.type(s.type(), 0), tokens.name(s.name()), null, false);
      return new Stmt.ForEach(
          variable, expressions.read(s.expression()), statement(s.statement()), keyword);
    } else if (context instanceof PsmlParser.ForContext s) {
      List<Stmt> first =
          s.declarators() != null ? List.of(locals(s.declarators())) : evaluations(s.first);
      return new Stmt.Loop(
          first,
          expressions.optional(s.expression()),
          evaluations(s.next),
          statement(s.statement()),
          false,
          keyword);
    } else if (context instanceof PsmlParser.WhileContext s) {
      return new Stmt.Loop(
          List.of(),
          expressions.read(s.expression()),
          List.of(),
          statement(s.statement()),
          false,
          keyword);
    } else if (context instanceof PsmlParser.DoContext s) {
      return new Stmt.Loop(
          List.of(),
          expressions.read(s.expression()),
          List.of(),
          statement(s.statement()),
          true,
          keyword);
    } else if (context instanceof PsmlParser.SwitchContext s) {
      return new Stmt.Switch(
          expressions.read(s.expression()),
          s.switchCase().stream().map(this::switchCase).toList(),
          keyword);
    } else if (context instanceof PsmlParser.JumpContext s) {
      return new Stmt.Jump(
          s.jump.getText().equals("continue"),
          s.name() == null ? null : tokens.name(s.name()),
          keyword);
    } else if (context instanceof PsmlParser.ReturnContext s) {
      return new Stmt.Return(expressions.optional(s.expression()), keyword);
    } else if (context instanceof PsmlParser.AssertContext s) {
      return new Stmt.Assert(
          expressions.read(s.expression(0)), expressions.optional(s.expression(1)), keyword);
    } else if (context instanceof PsmlParser.LabelledContext s) {
      return new Stmt.Labelled(tokens.name(s.name()), statement(s.statement()), keyword);
    } else if (context instanceof PsmlParser.EvaluationContext s) {
      return new Stmt.Evaluation(expressions.read(s.expression()), span);
    }
    return new Stmt.Block(List.of(), span);
  }

  private Stmt locals(PsmlParser.DeclaratorsContext locals) {
    boolean isFinal = locals.start.getText().equals("final");
    return new Stmt.Locals(
        locals.variable().stream()
            .map(v -> expressions.variable(locals.type(), v, isFinal))
            .toList(),
        tokens.span(locals));
  }

  private List<Stmt> evaluations(PsmlParser.@Nullable ExpressionsContext list) {
    return expressions.all(list).stream().<Stmt>map(e -> new Stmt.Evaluation(e, e.span())).toList();
  }

  private Stmt.Case switchCase(PsmlParser.SwitchCaseContext context) {
    return new Stmt.Case(
        expressions.all(context.caseLabel().expressions()),
        statements(context.statement()),
        context.arrow == null);
  }

  private Production production(PsmlParser.ProductionContext rule) {
    return new Production(
        tokens.name(rule.word()),
        expressions.optional(rule.expression()),
        rule.function().stream().map(this::function).toList(),
        rule.successors() == null
            ? null
            : rule.successors().successor().stream().map(this::successor).toList(),
        tokens.digest(rule),
        tokens.span(rule));
  }

  private Expr.Call function(PsmlParser.FunctionContext function) {
    return new Expr.Call(
        null,
        tokens.name(function.word()),
        function.functionArgument().stream().map(this::functionArgument).toList(),
        tokens.span(function));
  }

  private Expr functionArgument(PsmlParser.FunctionArgumentContext argument) {
    if (argument.initializer() != null) {
      return expressions.initializer(argument.initializer());
    }
    Name word = tokens.name(argument.qualified());
    return new Expr.Reference(word.text(), word.span());
  }

  private Production.Successor successor(PsmlParser.SuccessorContext successor) {
    return new Production.Successor(
        tokens.name(successor.qualified()),
        successor.arguments() == null ? null : expressions.arguments(successor.arguments()),
        tokens.span(successor));
  }
}
