package org.psml.engine.compile.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Wording;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Invocation;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.compile.library.MathLibrary;
import org.psml.engine.compile.operator.ArrayExpressions;
import org.psml.engine.compile.operator.Operators;
import org.psml.engine.compile.rule.RuleFunctionCompiler;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Name;

/** Compiles calls: of built-in functions, of the members of values, and of methods. */
public final class CallCompiler {
  public static final List<String> BUILT_IN = List.of("print", "instances", "terminals", "remove");

  private CallCompiler() {}

  public static TypedCode compile(Expr.Call call, CompileContext context, boolean resultUsed) {
    Expr owner = call.owner();
    String name = call.name().text();
    if (owner == null) {
      return BUILT_IN.contains(name) && context.owner().methods(name).isEmpty()
          ? builtIn(call, context)
          : method(null, call, context, resultUsed);
    }
    Name qualifier = NameResolver.qualifier(owner, context);
    if (qualifier == null) {
      return member(context.expression(owner), call, context);
    }
    if (qualifier.text().equals("Math")) {
      return MathLibrary.call(call, context);
    }
    if (qualifier.text().equals("System.out") && name.equals("println")) {
      return print(call, context);
    }
    if (qualifier.text().matches("(System|String|java)(\\..*)?")) {
      throw new SourceError(
          call.span(),
          qualifier.text() + "." + name + " is not part of PSML",
          "of Java's own classes, PSML has only Math and System.out.println");
    }
    return method(qualifier, call, context, resultUsed);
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
    if (call.name().text().equals("print")) {
      return print(call, context);
    }
    requireCount(call, 1);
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
                      frame.execution.shapes().instances(path.apply(frame), site), frame));
      case "terminals" ->
          TypedCode.value(
              shapes,
              frame ->
                  ArrayExpressions.ofShapes(
                      frame.execution.shapes().terminals(path.apply(frame), site), frame));
      default ->
          TypedCode.effect(frame -> frame.execution.shapes().remove(path.apply(frame), site));
    };
  }

  private static TypedCode print(Expr.Call call, CompileContext context) {
    CodeSite site = context.site(call.span());
    if (call.arguments().isEmpty()) {
      return TypedCode.effect(frame -> frame.execution.print("", site));
    }
    requireCount(call, 1);
    Function<Frame, TextValue> line = context.expression(call.arguments().get(0)).asText();
    return TypedCode.effect(frame -> frame.execution.print(line.apply(frame).toString(), site));
  }

  private static TypedCode member(TypedCode owner, Expr.Call call, CompileContext context) {
    String name = call.name().text();
    Type type = owner.type();
    if (name.equals("equals") && !type.isHeldAsDouble()) {
      requireCount(call, 1);
      return Operators.equality(
          owner, context.expression(call.arguments().get(0)), true, call.span());
    }
    if (type.base() == Type.Base.SHAPE && type.dimensions() <= 1) {
      return ShapeMembers.call(owner, call, context);
    }
    boolean text = type.equals(Type.STRING) || type.equals(Type.ANY);
    if (name.equals("length") && text) {
      requireCount(call, 0);
      return ArrayExpressions.length(owner, context.site(call.span()));
    }
    throw new SourceError(
        call.name().span(),
        type.withArticle() + " has no method '" + name + "'",
        text ? "a String has only length() and equals(other)" : null);
  }

  public static void requireCount(Expr.Call call, int count) {
    if (call.arguments().size() != count) {
      throw new SourceError(
          call.span(),
          call.name().text()
              + " takes "
              + Wording.count(count, "argument")
              + ", not "
              + call.arguments().size());
    }
  }

  /** The error for a call of a name that is neither a method nor a class. */
  static SourceError unknown(Name name, CompileContext context) {
    List<String> names = new ArrayList<>(BUILT_IN);
    names.addAll(context.owner().methodNames());
    String hint = context.compiler().finder.hint(name.text(), context.owner().file, names);
    if (MathLibrary.has(name.text())) {
      hint = "did you mean 'Math." + name.text() + "'?";
    } else if (RuleFunctionCompiler.NAMES.contains(name.text())) {
      hint = name.text() + " is a rule function, and stands only in a rule, before the successors";
    }
    return new SourceError(name.span(), "there is no method or class '" + name.text() + "'", hint);
  }
}
