package org.psml.engine.compile.library;

import java.util.function.Function;
import org.psml.engine.base.CodeSite;
import org.psml.engine.code.Frame;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.StatementCode;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.TextValue;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Stmt;

/** Compiles what a model tells its user: prints, reports, warnings and errors. */
public final class Printing {
  private static final int LONGEST_MESSAGE = 1000;

  private Printing() {}

  /** {@code print} and {@code System.out.println}. */
  public static TypedCode line(Expr.Call call, CompileContext context) {
    CodeSite site = context.site(call.span());
    if (call.arguments().isEmpty()) {
      return TypedCode.effect(frame -> frame.execution.print("", site));
    }
    call.requireCount(1);
    Function<Frame, TextValue> line = context.expression(call.arguments().get(0)).asText(site);
    return TypedCode.effect(frame -> frame.execution.print(line.apply(frame).toString(), site));
  }

  /** Prints a value with only the line ends that it holds. */
  static TypedCode text(TypedCode value, Expr.Call call, CompileContext context) {
    CodeSite site = context.site(call.span());
    Function<Frame, TextValue> code = value.asText(site);
    return TypedCode.effect(
        frame -> {
          String text = code.apply(frame).toString();
          int start = 0;
          for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
            frame.execution.print(text.substring(start, end), site);
            start = end + 1;
          }
          if (start < text.length()) {
            frame.execution.printPart(text.substring(start), site);
          }
        });
  }

  /** {@code error} and {@code warning}. */
  public static TypedCode problem(Expr.Call call, CompileContext context) {
    call.requireCount(1);
    CodeSite site = context.site(call.span());
    Function<Frame, String> message = message(call.arguments().get(0), site, context);
    if (call.name().text().equals("warning")) {
      return TypedCode.effect(frame -> frame.execution.warn(site, message.apply(frame), null));
    }
    return TypedCode.effect(
        frame -> {
          throw new ModelRuntimeError(site, message.apply(frame));
        });
  }

  /** The statement {@code report}. As in a rule, its name may be a bare word. */
  public static TypedCode report(Expr.Call call, CompileContext context) {
    call.requireCount(2);
    CodeSite site = context.site(call.span());
    Expr first = call.arguments().get(0);
    boolean isWord =
        first instanceof Expr.Reference word
            && (!NameResolver.isValue(word.name(), context)
                || context.expression(word).type().isHeldAsDouble());
    TextValue bare = new TextValue(isWord ? ((Expr.Reference) first).name() : "", null);
    ValueCode name = isWord ? frame -> bare : context.expression(first, Type.STRING).value();
    NumberCode figure = context.number(call.arguments().get(1));
    return TypedCode.effect(
        frame ->
            frame.execution.report(
                Values.text(name.run(frame), site).toString(), figure.run(frame), site));
  }

  public static StatementCode assertion(Stmt.Assert statement, CompileContext context) {
    NumberCode condition = context.condition(statement.condition());
    CodeSite site = context.site(statement.condition().span());
    Function<Frame, String> message =
        statement.message() == null
            ? frame -> shortened(statement.condition().span().text())
            : message(statement.message(), site, context);
    return frame -> {
      if (condition.run(frame) == 0) {
        throw new ModelRuntimeError(site, "the assertion fails: " + message.apply(frame));
      }
      return StatementCode.COMPLETED;
    };
  }

  private static Function<Frame, String> message(Expr text, CodeSite site, CompileContext context) {
    return context.expression(text).asText(site).andThen(value -> shortened(value.toString()));
  }

  /** A message is one line, so that a program which reads them can tell where it ends. */
  private static String shortened(String text) {
    return (text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "…" : text)
        .replace('\n', ' ')
        .replace('\r', ' ');
  }
}
