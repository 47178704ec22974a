package org.psml.engine.compile.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Invocation;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.compile.library.CollectionFactories;
import org.psml.engine.compile.library.JavaLibrary;
import org.psml.engine.compile.library.MathLibrary;
import org.psml.engine.compile.library.OutlineFunctions;
import org.psml.engine.compile.library.Printing;
import org.psml.engine.compile.operator.ArrayExpressions;
import org.psml.engine.compile.operator.Operators;
import org.psml.engine.syntax.parse.UnsupportedJava;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;
import org.psml.engine.syntax.tree.TypeName;

/** Compiles calls: of built-in functions, of the members of values, and of methods. */
public final class CallCompiler {
  public static final List<String> BUILT_IN =
      List.of(
          "print",
          "instances",
          "terminals",
          "remove",
          "error",
          "warning",
          "report",
          "loadOutlines",
          "loadValues");

  /** The built-in functions that give way to a class of their name, and not only to a method. */
  private static final Set<String> YIELDING =
      Set.of("error", "warning", "report", "loadOutlines", "loadValues");

  private CallCompiler() {}

  public static TypedCode compile(Expr.Call call, CompileContext context, boolean resultUsed) {
    Expr owner = call.owner();
    String name = call.name().text();
    if (owner == null) {
      if (name.matches("ArrayList|HashMap|List|Map|Integer|Double")
          && !NameResolver.isOwnCallable(call.name(), context)) {
        return CollectionFactories.construct(
            new Expr.NewCollection(new TypeName(call.name(), 0), call.arguments(), call.span()),
            context);
      }
      return isBuiltIn(call.name(), context)
          ? builtIn(call, context)
          : method(null, call, context, resultUsed);
    }
    TypedCode cut = resultUsed ? null : CutStatement.compile(call, context);
    if (cut != null) {
      return cut;
    }
    Name qualifier = NameResolver.qualifier(owner, context);
    if (qualifier == null) {
      return member(context.expression(owner), call, context);
    }
    return JavaLibrary.isMeant(qualifier, name, context)
        ? JavaLibrary.ofClass(qualifier, call, context)
        : method(qualifier, call, context, resultUsed);
  }

  /** Whether a call without a qualifier means a built-in function. */
  public static boolean isBuiltIn(Name name, CompileContext context) {
    return YIELDING.contains(name.text())
        ? !NameResolver.isOwnCallable(name, context)
        : BUILT_IN.contains(name.text()) && context.owner().methods(name.text()).isEmpty();
  }

  private static TypedCode method(
      @Nullable Name qualifier, Expr.Call call, CompileContext context, boolean resultUsed) {
    OverloadResolver.Resolved resolved =
        OverloadResolver.resolve(qualifier, call.name(), call.arguments(), context);
    Invocation invocation = resolved.invocation();
    if (!resultUsed || resolved.result().equals(Type.VOID)) {
      return TypedCode.effect(frame -> frame.execution.perform(invocation, frame));
    }
    return resolved.result().isHeldAsDouble()
        ? TypedCode.number(
            resolved.result(), frame -> frame.execution.call(invocation, frame).numberResult)
        : TypedCode.value(
            resolved.result(), frame -> frame.execution.call(invocation, frame).valueResult);
  }

  private static TypedCode builtIn(Expr.Call call, CompileContext context) {
    return switch (call.name().text()) {
      case "print" -> Printing.line(call, context);
      case "error", "warning" -> Printing.problem(call, context);
      case "report" -> Printing.report(call, context);
      case "loadOutlines", "loadValues" -> OutlineFunctions.call(call, context);
      default -> query(call, context);
    };
  }

  private static TypedCode query(Expr.Call call, CompileContext context) {
    call.requireCount(1);
    if (call.arguments().get(0) instanceof Expr.StringLiteral written) {
      context.compiler().queryPaths.addQuery(written.value(), written.span());
    }
    CodeSite site = context.site(call.span());
    ValueCode code = context.expression(call.arguments().get(0), Type.STRING).value();
    Function<Frame, String> path = frame -> Values.text(code.run(frame), site).toString();
    Type shapes = Type.SHAPE.array();
    return switch (call.name().text()) {
      case "instances" ->
          TypedCode.value(
              shapes,
              frame ->
                  ArrayExpressions.ofShapes(
                      frame.execution.shapes().instances(null, path.apply(frame), site), frame));
      case "terminals" ->
          TypedCode.value(
              shapes,
              frame ->
                  ArrayExpressions.ofShapes(
                      frame.execution.shapes().terminals(null, path.apply(frame), site), frame));
      default ->
          TypedCode.effect(frame -> frame.execution.shapes().remove(path.apply(frame), site));
    };
  }

  private static TypedCode member(TypedCode owner, Expr.Call call, CompileContext context) {
    String name = call.name().text();
    Type type = owner.type();
    if (name.equals("equals")
        && !type.isHeldAsDouble()
        && (type.isArray() || type.arguments().isEmpty())) {
      call.requireCount(1);
      return Operators.equality(
          owner, context.expression(call.arguments().get(0)), true, call.span(), context);
    }
    if (type.base() == Type.Base.SHAPE
        && type.dimensions() <= 1
        && !name.matches("toString|clone|length|size")) {
      return ShapeMembers.call(owner, call, context);
    }
    if (name.equals("length") && (type.equals(Type.STRING) || type.equals(Type.ANY))) {
      call.requireCount(0);
      return ArrayExpressions.length(owner, context.site(call.span()));
    }
    return type.equals(Type.SHAPE) && !name.equals("toString")
        ? ShapeMembers.call(owner, call, context)
        : JavaLibrary.member(owner, call, context);
  }

  /** The error for a call of a name that is neither a method nor a class. */
  static SourceError unknown(Name name, CompileContext context) {
    SourceError refusal = UnsupportedJava.named(name.text(), name.span());
    if (refusal != null) {
      return refusal;
    }
    List<String> names = new ArrayList<>(BUILT_IN);
    names.addAll(context.owner().methodNames());
    String hint = context.compiler().finder.hint(name.text(), context.owner().file, names);
    if (MathLibrary.has(name.text())) {
      hint = "did you mean 'Math." + name.text() + "'?";
    } else if (context.compiler().generator.isRuleFunction(name.text())) {
      hint = name.text() + " is a rule function, and stands only in a rule, before the successors";
    }
    return new SourceError(name.span(), "there is no method or class '" + name.text() + "'", hint);
  }
}
