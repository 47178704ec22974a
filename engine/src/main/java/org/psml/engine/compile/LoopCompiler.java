package org.psml.engine.compile;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.base.Span;
import org.psml.engine.code.Binding;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.SlowWork;
import org.psml.engine.code.StatementCode;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.value.ArrayValue;
import org.psml.engine.code.value.AttributeList;
import org.psml.engine.code.value.ListValue;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Type;
import org.psml.engine.code.value.Values;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.NameResolver;
import org.psml.engine.compile.context.TypeResolver;
import org.psml.engine.compile.context.TypeRules;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Stmt;

/** Compiles loops, and holds each to the step limit. */
final class LoopCompiler {
  /** A loop that counts off no more rounds than this is no runaway, however slow each one is. */
  private static final int MOST_COUNTED_ROUNDS = 100_000;

  private final CompileContext context;
  private final Function<List<Stmt>, StatementCode> sequence;
  private final Function<Stmt, StatementCode> nested;

  LoopCompiler(
      CompileContext context,
      Function<List<Stmt>, StatementCode> sequence,
      Function<Stmt, StatementCode> nested) {
    this.context = context;
    this.sequence = sequence;
    this.nested = nested;
  }

  StatementCode loop(Stmt.Loop loop, JumpTargets.Target target) {
    CodeSite site = context.site(loop.span());
    StatementCode first = sequence.apply(loop.first());
    NumberCode condition =
        loop.condition() == null ? frame -> 1 : context.condition(loop.condition());
    NumberCode expectedRounds = expectedRounds(loop);
    StatementCode next = sequence.apply(loop.next());
    StatementCode body = nested.apply(loop.body());
    return frame -> {
      first.run(frame);
      boolean again = loop.bodyFirst() || condition.run(frame) != 0;
      double expected = again ? expectedRounds.run(frame) : 0;
      long counted = expected <= MOST_COUNTED_ROUNDS ? (long) expected + 1 : 1;
      SlowWork slowWork = frame.execution.slowWork();
      long start = 0;
      for (long round = 0; again; round++) {
        frame.execution.chargeSteps(1, site);
        if (round <= counted) {
          start = slowWork.total();
        } else {
          slowWork.checkLoop(start, site);
        }
        int ending = body.run(frame);
        if (ending != StatementCode.COMPLETED && ending != target.onContinue()) {
          return ending;
        }
        next.run(frame);
        again = condition.run(frame) != 0;
      }
      return StatementCode.COMPLETED;
    };
  }

  /**
   * For a loop such as {@code for (…; i < n; i++)}, how many rounds it sets out to make; else 0.
   * The code runs right after the condition, and reads nothing that the condition has not.
   */
  private NumberCode expectedRounds(Stmt.Loop loop) {
    if (!(loop.condition() instanceof Expr.Binary test
        && test.operator().text().matches("[<>]=?")
        && test.left() instanceof Expr.Reference counter
        && hasNoEffect(test.right()))) {
      return frame -> 0;
    }
    for (Stmt each : loop.next()) {
      Expr step = ((Stmt.Evaluation) each).expression();
      if (step instanceof Expr.Increment increment && isSame(increment.target(), counter)) {
        return rounds(test, frame -> 1);
      }
      if (step instanceof Expr.Assignment change
          && change.operator().text().matches("[+-]=")
          && isSame(change.target(), counter)
          && isNumberAtHand(change.value())) {
        return rounds(test, context.number(change.value()));
      }
    }
    return frame -> 0;
  }

  private NumberCode rounds(Expr.Binary test, NumberCode step) {
    NumberCode from = context.number(test.left());
    NumberCode to = context.number(test.right());
    return frame -> Math.abs((to.run(frame) - from.run(frame)) / step.run(frame));
  }

  private static boolean isSame(Expr target, Expr.Reference counter) {
    return target instanceof Expr.Reference reference && reference.name().equals(counter.name());
  }

  /** Whether reading a step before its time cannot fail. */
  private boolean isNumberAtHand(Expr step) {
    Binding variable =
        step instanceof Expr.Reference name ? NameResolver.binding(name.name(), context) : null;
    return step instanceof Expr.NumberLiteral || (variable != null && variable.type().isNumber());
  }

  private boolean hasNoEffect(Expr expression) {
    if (expression instanceof Expr.Binary binary) {
      return hasNoEffect(binary.left()) && hasNoEffect(binary.right());
    }
    if (expression instanceof Expr.Access access) {
      return hasNoEffect(access.owner());
    }
    if (expression instanceof Expr.Index index) {
      return hasNoEffect(index.array()) && hasNoEffect(index.index());
    }
    if (expression instanceof Expr.Call call) {
      return call.name().text().matches("size|length")
          && call.owner() != null
          && NameResolver.qualifier(call.owner(), context) == null
          && hasNoEffect(call.owner());
    }
    return expression instanceof Expr.Reference
        || expression instanceof Expr.NumberLiteral
        || expression instanceof Expr.Attribute;
  }

  StatementCode forEach(Stmt.ForEach loop, JumpTargets.Target target) {
    CodeSite site = context.site(loop.span());
    Span span = loop.array().span();
    TypedCode given = context.expression(loop.array());
    Type held = entryType(given.type(), span);
    Type type =
        loop.variable().type().isVar() ? held : TypeResolver.resolve(loop.variable().type());
    boolean isAttribute = given.type().equals(Type.ANY);
    if (!isAttribute && TypeRules.cost(held, type) == TypeRules.NEVER) {
      throw new SourceError(
          span,
          "expected " + type.array().withArticle() + ", but this is " + given.type().withArticle(),
          "declare the loop's variable as " + held.unboxed() + " or var");
    }
    ValueCode entries =
        (isAttribute && !type.equals(Type.ANY)
                ? TypeRules.assign(given, type.array(), span, context)
                : given)
            .value();
    int slot = context.locals().declare(loop.variable().name(), type, false).slot();
    StatementCode body = nested.apply(loop.body());
    boolean numbers = type.isHeldAsDouble();
    boolean converts = !isAttribute && !held.equals(type) && !held.unboxed().equals(type);
    return frame -> {
      List<? extends @Nullable Object> items = items(entries.run(frame), site);
      int size = items.size();
      for (int i = 0; i < size; i++) {
        frame.execution.chargeSteps(1, site);
        Object item = converts ? converted(items.get(i), type, site) : items.get(i);
        if (numbers) {
          frame.locals.numbers[slot] = Values.number(item, site);
        } else {
          frame.locals.values[slot] = item;
        }
        int ending = body.run(frame);
        if (ending != StatementCode.COMPLETED && ending != target.onContinue()) {
          return ending;
        }
        if (items.size() != size) {
          throw new ModelRuntimeError(
              site,
              "the list grew or shrank while this loop ran over it",
              "run over a copy, as new ArrayList<>(list), or count with an index");
        }
      }
      return StatementCode.COMPLETED;
    };
  }

  private static Type entryType(Type whole, Span span) {
    if (whole.isArray()) {
      return whole.element();
    }
    if (whole.is(Type.Base.LIST)) {
      return whole.arguments().get(0);
    }
    if (whole.equals(Type.ANY)) {
      return whole;
    }
    throw new SourceError(
        span,
        "expected an array or a List, but this is " + whole.withArticle(),
        whole.is(Type.Base.MAP)
            ? "run over its keySet(), values() or entrySet()"
            : whole.equals(Type.STRING) ? "split(\"\") gives its characters" : null);
  }

  private static List<? extends @Nullable Object> items(@Nullable Object value, CodeSite site) {
    if (value instanceof ListValue list) {
      return list.items();
    }
    if (value instanceof ArrayValue array) {
      return array.asList();
    }
    if (value instanceof AttributeList list) {
      return list.items();
    }
    throw Values.expected("an array or a list", value, site);
  }

  private static @Nullable Object converted(@Nullable Object item, Type type, CodeSite site) {
    if (item instanceof ListValue list && type.isArray()) {
      return ArrayValue.of(type.element(), list.items(), list.createdAt, site);
    }
    if (type.equals(Type.STRING) && item != null) {
      return Values.toText(item);
    }
    return item != null && type.unboxed().isHeldAsDouble()
        ? Values.box(Values.number(item, site), type.unboxed())
        : item;
  }
}
