package org.psml.engine.compile.rule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.base.Wording;
import org.psml.engine.code.Binding;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.Rule;
import org.psml.engine.code.RuleBlock;
import org.psml.engine.code.StatementCode;
import org.psml.engine.code.Symbol;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.input.Input;
import org.psml.engine.code.value.Type;
import org.psml.engine.compile.context.CodeUnitBuilder;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.expression.CallCompiler;
import org.psml.engine.compile.expression.OverloadResolver;
import org.psml.engine.compile.library.Printing;
import org.psml.engine.compile.lint.RuleChecks;
import org.psml.engine.model.Origin;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;
import org.psml.engine.syntax.tree.Production;
import org.psml.engine.syntax.tree.Stmt;

/** Compiles one block of rules: its symbols, and each rule's condition and successors. */
public final class RuleBlockCompiler {
  private static final Set<String> TERMINAL = Set.of("terminal", "j3d.terminal");

  private final Map<String, Symbol> symbols = new LinkedHashMap<>();

  private RuleBlockCompiler() {}

  public static StatementCode compile(
      Stmt.Rules rules, String method, String tag, CompileContext context) {
    if (rules.productions().isEmpty()) {
      return frame -> StatementCode.COMPLETED;
    }
    Name first = rules.productions().get(0).predecessor();
    Symbol axiom =
        requireNonNull(
            new RuleBlockCompiler().symbols(rules, method + tag, context).get(first.text()));
    context.compiler().queryPaths.addEdge(context.unit().name(), first.text());
    Binding variable = NameResolver.binding(first.text(), context);
    boolean injected =
        variable != null
            && variable.type().base() == Type.Base.SHAPE
            && variable.type().dimensions() <= 1;
    ValueCode start =
        injected
            ? context.expression(new Expr.Reference(first.text(), first.span())).value()
            : null;
    RuleBlock block = new RuleBlock(tag, axiom, start, context.site(first.span()));
    return frame -> {
      frame.execution.derive(block, frame);
      return StatementCode.COMPLETED;
    };
  }

  private Map<String, Symbol> symbols(Stmt.Rules rules, String block, CompileContext context) {
    Map<String, List<Production>> byName = new LinkedHashMap<>();
    Map<String, Binding> locals = Map.copyOf(context.locals().visible());
    for (Production production : rules.productions()) {
      String name = production.predecessor().text();
      byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(production);
      symbols.computeIfAbsent(
          name,
          unused ->
              new Symbol(
                  context.owner().code,
                  context.compiler().inputs.of(Input.Kind.CODE, block + name),
                  locals));
    }
    byName.forEach(
        (name, productions) -> symbol(requireNonNull(symbols.get(name)), productions, context));
    return symbols;
  }

  private void symbol(Symbol symbol, List<Production> productions, CompileContext outer) {
    Hasher tokens = new Hasher();
    productions.forEach(production -> tokens.add(production.digest()));
    CodeUnitBuilder unit =
        new CodeUnitBuilder(productions.get(0).predecessor(), symbol.input, tokens.digest());
    for (Production production : productions) {
      outer
          .compiler()
          .attempt(production.span(), () -> symbol.rules.add(rule(production, outer.inRule(unit))));
    }
    symbol.worthCaching = symbol.rules.stream().anyMatch(RuleBlockCompiler::isWorthCaching);
    outer.compiler().add(unit);
  }

  private static boolean isWorthCaching(Rule rule) {
    return rule.pairing() == Rule.Pairing.CYCLE
        || !rule.successors().stream().allMatch(Rule.ToTerminal.class::isInstance);
  }

  private Rule rule(Production production, CompileContext context) {
    Name predecessor = production.predecessor();
    if (predecessor.text().equals("terminal")) {
      throw new SourceError(
          predecessor.span(), "'terminal' ends a branch, so it cannot have a rule");
    }
    Origin origin = new Origin(predecessor.text(), context.site(production.span()));
    RuleChecks.warnings(production).forEach(context.compiler()::report);
    NumberCode condition =
        production.condition() == null ? null : condition(production.condition(), context);
    RuleFunctionCompiler functions = new RuleFunctionCompiler(production.functions(), context);
    List<Production.Successor> written = production.successors();
    if (written == null) {
      if (!functions.makesVoid()) {
        throw new SourceError(
            production.span(),
            "the rule for '" + predecessor.text() + "' has no successors",
            "end it with {terminal} to keep the shape, or with {} to drop it");
      }
      return new Rule(
          origin,
          condition,
          functions.steps(),
          List.of(new Rule.ToTerminal()),
          functions.pairing(),
          origin.site());
    }
    Span span =
        written.isEmpty()
            ? production.span()
            : written.get(0).span().to(written.get(written.size() - 1).span());
    functions.checkCount(written.size(), span);
    List<Rule.Successor> successors = new ArrayList<>();
    for (Production.Successor successor : written) {
      context
          .compiler()
          .attempt(successor.span(), () -> successors.add(successor(successor, context)));
    }
    return new Rule(
        origin,
        condition,
        functions.steps(),
        List.copyOf(successors),
        functions.pairing(),
        context.site(span));
  }

  /**
   * A variable or an attribute shows only when it runs whether it holds a fraction, as a chance
   * would.
   */
  private static NumberCode condition(Expr condition, CompileContext context) {
    if (!(condition instanceof Expr.Reference || condition instanceof Expr.Attribute)) {
      return context.condition(condition);
    }
    NumberCode value = context.number(condition);
    CodeSite site = context.site(condition.span());
    String message = RuleChecks.chanceMessage(condition);
    return frame -> {
      double number = value.run(frame);
      if (number > 0 && number < 1) {
        frame.execution.warn(site, message, RuleChecks.CHANCE_HINT);
      }
      return number;
    };
  }

  private Rule.Successor successor(Production.Successor successor, CompileContext context) {
    Name name = successor.name();
    List<Expr> arguments = successor.arguments();
    if (arguments == null) {
      return TERMINAL.contains(name.text())
          ? new Rule.ToTerminal()
          : new Rule.ToSymbol(symbolNamed(name, context));
    }
    if (name.text().matches("(j3d\\.)?loadModel")
        && context.owner().methods(name.text()).isEmpty()) {
      new Expr.Call(null, name, arguments, successor.span()).requireCount(1);
      return new Rule.ToMesh(
          WordArguments.text(arguments.get(0), context),
          context.sourceFile(),
          context.site(successor.span()));
    }
    if (name.text().matches("error|warning") && CallCompiler.isBuiltIn(name, context)) {
      return new Rule.ToStatement(
          Printing.problem(new Expr.Call(null, name, arguments, successor.span()), context)
              .asStatement());
    }
    int dot = name.text().lastIndexOf('.');
    Name qualifier = dot < 0 ? null : new Name(name.text().substring(0, dot), name.span());
    Name last = new Name(name.text().substring(dot + 1), name.span());
    return new Rule.ToMethod(
        OverloadResolver.resolve(qualifier, last, arguments, context).invocation());
  }

  private Symbol symbolNamed(Name name, CompileContext context) {
    Symbol symbol = symbols.get(name.text());
    if (symbol != null) {
      context.compiler().queryPaths.addEdge(context.unit().name(), name.text());
      return symbol;
    }
    List<String> names = new ArrayList<>(symbols.keySet());
    names.add("terminal");
    boolean callable =
        !context.owner().methods(name.text()).isEmpty()
            || context.compiler().finder.find(name.text(), context.owner().file) != null;
    String near =
        callable
            ? "to call it, write " + name.text() + "()"
            : Wording.didYouMean(name.text(), names);
    throw new SourceError(
        name.span(),
        "there is no rule for '" + name.text() + "' in this block",
        near != null ? near : "add one, such as  " + name.text() + "::{terminal};");
  }
}
