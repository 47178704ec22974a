package org.psml.engine.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psml.engine.base.Hasher;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Span;
import org.psml.engine.base.Spelling;
import org.psml.engine.code.Binding;
import org.psml.engine.code.Block;
import org.psml.engine.code.Input;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.Rule;
import org.psml.engine.code.StatementCode;
import org.psml.engine.code.Symbol;
import org.psml.engine.code.Type;
import org.psml.engine.code.ValueCode;
import org.psml.engine.model.Origin;
import org.psml.engine.syntax.Expr;
import org.psml.engine.syntax.Name;
import org.psml.engine.syntax.Production;
import org.psml.engine.syntax.Stmt;

/** Compiles one block of rules: its symbols, and each rule's condition and successors. */
final class RuleBlocks {
  private static final Set<String> TERMINAL = Set.of("terminal", "j3d.terminal");

  private final Map<String, Symbol> symbols = new LinkedHashMap<>();

  private RuleBlocks() {}

  static StatementCode compile(Stmt.Rules rules, String method, String tag, Context context) {
    if (rules.productions().isEmpty()) {
      return frame -> StatementCode.ONWARD;
    }
    Name first = rules.productions().get(0).predecessor();
    Symbol axiom =
        requireNonNull(new RuleBlocks().symbols(rules, method + tag, context).get(first.text()));
    Binding variable = Names.binding(first.text(), context);
    boolean injected =
        variable != null
            && variable.type().base() == Type.Base.SHAPE
            && variable.type().dimensions() <= 1;
    ValueCode start =
        injected
            ? context.expression(new Expr.Reference(first.text(), first.span())).value()
            : null;
    Block block = new Block(tag, axiom, start, context.site(first.span()));
    return frame -> {
      frame.machine.derive(block, frame);
      return StatementCode.ONWARD;
    };
  }

  private Map<String, Symbol> symbols(Stmt.Rules rules, String block, Context context) {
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

  private void symbol(Symbol symbol, List<Production> productions, Context outer) {
    Hasher tokens = new Hasher();
    productions.forEach(production -> tokens.add(production.digest()));
    UnitBuilder unit =
        new UnitBuilder(productions.get(0).predecessor(), symbol.input, tokens.digest());
    for (Production production : productions) {
      outer
          .compiler()
          .attempt(production.span(), () -> symbol.rules.add(rule(production, outer.inRule(unit))));
    }
    symbol.worthCaching = symbol.rules.stream().anyMatch(RuleBlocks::isWorthCaching);
    outer.compiler().add(unit);
  }

  private static boolean isWorthCaching(Rule rule) {
    return rule.pairing() == Rule.Pairing.CYCLE
        || !rule.successors().stream().allMatch(Rule.End.class::isInstance);
  }

  private Rule rule(Production production, Context context) {
    Name predecessor = production.predecessor();
    if (predecessor.text().equals("terminal")) {
      throw new Mistake(predecessor.span(), "'terminal' ends a branch, so it cannot have a rule");
    }
    Origin origin = new Origin(predecessor.text(), context.site(production.span()));
    NumberCode condition =
        production.condition() == null ? null : context.condition(production.condition());
    RuleFunctions functions = new RuleFunctions(production.functions(), context);
    List<Production.Successor> written = production.successors();
    if (written == null) {
      if (!functions.makesVoid()) {
        throw new Mistake(
            production.span(),
            "the rule for '" + predecessor.text() + "' has no successors",
            "end it with {terminal} to keep the shape, or with {} to drop it");
      }
      return new Rule(
          origin,
          condition,
          functions.steps(),
          List.of(new Rule.End()),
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

  private Rule.Successor successor(Production.Successor successor, Context context) {
    Name name = successor.name();
    List<Expr> arguments = successor.arguments();
    if (arguments == null) {
      return TERMINAL.contains(name.text())
          ? new Rule.End()
          : new Rule.Next(symbolNamed(name, context));
    }
    if (name.text().matches("(j3d\\.)?loadModel")
        && context.owner().methods(name.text()).isEmpty()) {
      Calls.requireCount(new Expr.Call(null, name, arguments, successor.span()), 1);
      return new Rule.Load(
          Words.text(arguments.get(0), context), context.home(), context.site(successor.span()));
    }
    int dot = name.text().lastIndexOf('.');
    Name qualifier = dot < 0 ? null : new Name(name.text().substring(0, dot), name.span());
    Name last = new Name(name.text().substring(dot + 1), name.span());
    return new Rule.Call(Overloads.resolve(qualifier, last, arguments, context).invocation());
  }

  private Symbol symbolNamed(Name name, Context context) {
    Symbol symbol = symbols.get(name.text());
    if (symbol != null) {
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
            : Spelling.didYouMean(name.text(), names);
    throw new Mistake(
        name.span(),
        "there is no rule for '" + name.text() + "' in this block",
        near != null ? near : "add one, such as  " + name.text() + "::{terminal};");
  }
}
