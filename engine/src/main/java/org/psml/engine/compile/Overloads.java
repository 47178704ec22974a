package org.psml.engine.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Span;
import org.psml.engine.base.Spelling;
import org.psml.engine.code.Invocation;
import org.psml.engine.code.MethodCode;
import org.psml.engine.code.Type;
import org.psml.engine.syntax.Expr;
import org.psml.engine.syntax.Name;

/** Picks the method or constructor that a call means, and compiles its arguments. */
final class Overloads {
  /** A call, with the type of its result. */
  record Resolved(Invocation invocation, Type result) {}

  /** A way to read a call: as one of a method, with {@code skipped} leading parameters left out. */
  private record Reading(DeclaredMethod method, int skipped) {
    Type parameter(int argument) {
      return method.parameters().get(argument + skipped);
    }
  }

  private Overloads() {}

  static Resolved resolve(
      @Nullable Name qualifier, Name name, List<Expr> arguments, Context context) {
    List<DeclaredMethod> candidates = candidates(qualifier, name, context);
    List<Reading> readings = new ArrayList<>();
    for (DeclaredMethod method : candidates) {
      int skipped = method.parameters().size() - arguments.size();
      boolean leading = skipped == 1 && method.parameters().get(0).equals(Type.SHAPE);
      if (skipped == 0 || leading) {
        readings.add(new Reading(method, skipped));
      }
    }
    // Lists in braces take their type from the parameter, so they wait until that is known.
    List<@Nullable Typed> compiled = new ArrayList<>();
    for (Expr argument : arguments) {
      compiled.add(
          argument instanceof Expr.Items list && list.type() == null
              ? null
              : context.expression(argument));
    }
    Reading best =
        readings.stream()
            .min(Comparator.comparingInt(reading -> cost(reading, compiled)))
            .orElse(null);
    if (best == null || (readings.size() > 1 && cost(best, compiled) >= Types.NEVER)) {
      throw new Mistake(
          name.span(),
          "'"
              + name.text()
              + "' cannot be called with "
              + (best == null ? Spelling.count(arguments.size(), "argument") : "these arguments"),
          "there is " + Spelling.list(candidates.stream().map(DeclaredMethod::signature).toList()));
    }
    List<Invocation.Argument> passes = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Typed given = compiled.get(i);
      Typed value =
          given == null
              ? context.expression(arguments.get(i), best.parameter(i))
              : Types.assign(given, best.parameter(i), arguments.get(i).span(), context);
      int slot = MethodCode.MY_SHAPE + 1 + best.skipped() + i;
      passes.add((caller, parameters) -> value.store(caller, parameters, slot));
    }
    return resolved(best, passes, name.span(), context);
  }

  private static Resolved resolved(
      Reading reading, List<Invocation.Argument> passes, Span span, Context context) {
    DeclaredMethod method = reading.method();
    context.compiler().reach(method);
    context
        .unit()
        .dependsOn(method.code().input.name() + method.result() + method.code().holdsRules);
    boolean fresh =
        method.isConstructor()
            || !method.owner().equals(context.owner())
            || context.mode() == Context.Mode.STATIC;
    return new Resolved(
        new Invocation(
            method.code(), List.copyOf(passes), fresh, reading.skipped() == 1, context.site(span)),
        method.result());
  }

  private static int cost(Reading reading, List<@Nullable Typed> arguments) {
    int cost = reading.skipped();
    for (int i = 0; i < arguments.size(); i++) {
      Typed argument = arguments.get(i);
      Type wanted = reading.parameter(i);
      cost +=
          argument != null
              ? Types.cost(argument.type(), wanted)
              : wanted.isArray() ? 0 : Types.NEVER;
    }
    return cost;
  }

  private static List<DeclaredMethod> candidates(
      @Nullable Name qualifier, Name name, Context context) {
    DeclaredClass owner =
        qualifier == null
            ? context.owner()
            : context.compiler().classNamed(qualifier, context.owner());
    if (qualifier != null && qualifier.text().equals("this")) {
      owner = context.owner();
    }
    if (owner != null && !owner.methods(name.text()).isEmpty()) {
      return owner.methods(name.text());
    }
    Name whole =
        qualifier == null ? name : new Name(qualifier.text() + "." + name.text(), name.span());
    DeclaredClass constructed = context.compiler().classNamed(whole, context.owner());
    if (constructed != null) {
      if (constructed.methods(constructed.name()).isEmpty()) {
        throw new Mistake(
            name.span(),
            "the class " + constructed.name() + " has no constructor",
            "give it one, or call a method of it, as " + constructed.name() + ".method()");
      }
      return constructed.methods(constructed.name());
    }
    if (qualifier == null) {
      throw Calls.unknown(name, context);
    }
    DeclaredClass named = Names.classNamed(qualifier, context);
    throw new Mistake(
        name.span(),
        named.name() + " has no method '" + name.text() + "'",
        Spelling.nearestOrAll(name.text(), named.methodNames(), "it has"));
  }
}
