package org.psml.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Site;
import org.psml.engine.base.Spelling;
import org.psml.engine.code.Frame;
import org.psml.engine.code.Invocation;
import org.psml.engine.code.Text;
import org.psml.engine.code.Type;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.Values;
import org.psml.engine.syntax.Expr;
import org.psml.engine.syntax.Name;

/** Compiles calls: of built-in functions, of the members of values, and of methods. */
final class Calls {
  static final List<String> BUILT_IN = List.of("print", "instances", "terminals", "remove");

  private Calls() {}

  static Typed compile(Expr.Call call, Context context, boolean resultUsed) {
    Expr owner = call.owner();
    String name = call.name().text();
    if (owner == null) {
      return BUILT_IN.contains(name) && context.owner().methods(name).isEmpty()
          ? builtIn(call, context)
          : method(null, call, context, resultUsed);
    }
    Name qualifier = Names.qualifier(owner, context);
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
      throw new Mistake(
          call.span(),
          qualifier.text() + "." + name + " is not part of PSML",
          "of Java's own classes, PSML has only Math and System.out.println");
    }
    return method(qualifier, call, context, resultUsed);
  }

  private static Typed method(
      @Nullable Name qualifier, Expr.Call call, Context context, boolean resultUsed) {
    Overloads.Resolved resolved =
        Overloads.resolve(qualifier, call.name(), call.arguments(), context);
    Invocation invocation = resolved.invocation();
    if (!resultUsed || resolved.result().equals(Type.VOID)) {
      return Typed.effect(frame -> frame.machine.perform(invocation, frame));
    }
    return resolved.result().isHeldAsDouble()
        ? Typed.number(
            resolved.result(), frame -> frame.machine.call(invocation, frame).numberResult)
        : Typed.value(
            resolved.result(), frame -> frame.machine.call(invocation, frame).valueResult);
  }

  private static Typed builtIn(Expr.Call call, Context context) {
    if (call.name().text().equals("print")) {
      return print(call, context);
    }
    requireCount(call, 1);
    Site site = context.site(call.span());
    ValueCode code = context.expression(call.arguments().get(0), Type.STRING).value();
    Function<Frame, String> path = frame -> Values.text(code.run(frame), site).toString();
    Type shapes = Type.SHAPE.array();
    return switch (call.name().text()) {
      case "instances" ->
          Typed.value(
              shapes,
              frame ->
                  ArrayExpressions.ofShapes(
                      frame.machine.shapes().instances(path.apply(frame), site), frame));
      case "terminals" ->
          Typed.value(
              shapes,
              frame ->
                  ArrayExpressions.ofShapes(
                      frame.machine.shapes().terminals(path.apply(frame), site), frame));
      default -> Typed.effect(frame -> frame.machine.shapes().remove(path.apply(frame), site));
    };
  }

  private static Typed print(Expr.Call call, Context context) {
    Site site = context.site(call.span());
    if (call.arguments().isEmpty()) {
      return Typed.effect(frame -> frame.machine.print("", site));
    }
    requireCount(call, 1);
    Function<Frame, Text> line = context.expression(call.arguments().get(0)).spelled();
    return Typed.effect(frame -> frame.machine.print(line.apply(frame).toString(), site));
  }

  private static Typed member(Typed owner, Expr.Call call, Context context) {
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
    throw new Mistake(
        call.name().span(),
        type.withArticle() + " has no method '" + name + "'",
        text ? "a String has only length() and equals(other)" : null);
  }

  static void requireCount(Expr.Call call, int count) {
    if (call.arguments().size() != count) {
      throw new Mistake(
          call.span(),
          call.name().text()
              + " takes "
              + Spelling.count(count, "argument")
              + ", not "
              + call.arguments().size());
    }
  }

  /** The error for a call of a name that is neither a method nor a class. */
  static Mistake unknown(Name name, Context context) {
    List<String> names = new ArrayList<>(BUILT_IN);
    names.addAll(context.owner().methodNames());
    String hint = context.compiler().finder.hint(name.text(), context.owner().file, names);
    if (MathLibrary.has(name.text())) {
      hint = "did you mean 'Math." + name.text() + "'?";
    } else if (RuleFunctions.NAMES.contains(name.text())) {
      hint = name.text() + " is a rule function, and stands only in a rule, before the successors";
    }
    return new Mistake(name.span(), "there is no method or class '" + name.text() + "'", hint);
  }
}
