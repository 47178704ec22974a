package org.psml.engine.compile.expression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.base.Wording;
import org.psml.engine.code.Invocation;
import org.psml.engine.code.MethodCode;
import org.psml.engine.code.value.Type;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.DeclaredClass;
import org.psml.engine.compile.context.DeclaredMethod;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;

/** Picks the method or constructor that a call means, and compiles its arguments. */
public final class OverloadResolver {
  /** A call, with the type of its result. */
  public record Resolved(Invocation invocation, Type result) {}

  /** A way to read a call: as one of a method, with {@code skipped} leading parameters left out. */
  private record CandidateCall(DeclaredMethod method, int skipped) {
    Type parameter(int argument) {
      return method.parameters().get(argument + skipped);
    }
  }

  private OverloadResolver() {}

  public static Resolved resolve(
      @Nullable Name qualifier, Name name, List<Expr> arguments, CompileContext context) {
    List<DeclaredMethod> candidates = candidates(qualifier, name, context);
    List<CandidateCall> readings = new ArrayList<>();
    for (DeclaredMethod method : candidates) {
      int skipped = method.parameters().size() - arguments.size();
      boolean leading = skipped == 1 && method.parameters().get(0).equals(Type.SHAPE);
      if (skipped == 0 || leading) {
        readings.add(new CandidateCall(method, skipped));
      }
    }
    // Lists in braces take their type from the parameter, so they wait until that is known.
    List<@Nullable TypedCode> compiled = new ArrayList<>();
    for (Expr argument : arguments) {
      compiled.add(
          argument instanceof Expr.ArrayInitializer list && list.type() == null
              ? null
              : context.expression(argument));
    }
    CandidateCall best =
        readings.stream().min(Comparator.comparingInt(call -> cost(call, compiled))).orElse(null);
    if (best == null || (readings.size() > 1 && cost(best, compiled) >= TypeRules.NEVER)) {
      throw new SourceError(
          name.span(),
          "'"
              + name.text()
              + "' cannot be called with "
              + (best == null ? Wording.count(arguments.size(), "argument") : "these arguments"),
          "there is " + Wording.list(candidates.stream().map(DeclaredMethod::signature).toList()));
    }
    List<Invocation.Argument> passes = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      TypedCode given = compiled.get(i);
      TypedCode value =
          given == null
              ? context.expression(arguments.get(i), best.parameter(i))
              : TypeRules.assign(given, best.parameter(i), arguments.get(i).span(), context);
      int slot = MethodCode.MY_SHAPE + 1 + best.skipped() + i;
      passes.add((caller, parameters) -> value.store(caller, parameters, slot));
    }
    return resolved(best, passes, name.span(), context);
  }

  private static Resolved resolved(
      CandidateCall call, List<Invocation.Argument> passes, Span span, CompileContext context) {
    DeclaredMethod method = call.method();
    context.compiler().reach(method);
    context.compiler().queryPaths.addEdge(context.unit().name(), method.name());
    context
        .unit()
        .dependsOn(method.code().input.name() + method.result() + method.code().holdsRules);
    boolean fresh =
        method.isConstructor()
            || !method.owner().equals(context.owner())
            || context.mode() == CompileContext.Mode.STATIC;
    return new Resolved(
        new Invocation(
            method.code(), List.copyOf(passes), fresh, call.skipped() == 1, context.site(span)),
        method.result());
  }

  private static int cost(CandidateCall call, List<@Nullable TypedCode> arguments) {
    int cost = call.skipped();
    for (int i = 0; i < arguments.size(); i++) {
      TypedCode argument = arguments.get(i);
      Type wanted = call.parameter(i);
      cost +=
          argument != null
              ? TypeRules.cost(argument.declared().type(), wanted)
              : wanted.isArray() ? 0 : TypeRules.NEVER;
    }
    return cost;
  }

  private static List<DeclaredMethod> candidates(
      @Nullable Name qualifier, Name name, CompileContext context) {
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
        throw new SourceError(
            name.span(),
            "the class " + constructed.name() + " has no constructor",
            "give it one, or call a method of it, as " + constructed.name() + ".method()");
      }
      return constructed.methods(constructed.name());
    }
    if (qualifier == null) {
      throw CallCompiler.unknown(name, context);
    }
    DeclaredClass named = NameResolver.classNamed(qualifier, context);
    throw new SourceError(
        name.span(),
        named.name() + " has no method '" + name.text() + "'",
        Wording.nearestOrAll(name.text(), named.methodNames(), "it has"));
  }
}
