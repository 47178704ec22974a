package org.psml.engine.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Mistake;
import org.psml.engine.base.Site;
import org.psml.engine.code.ArrayValue;
import org.psml.engine.code.Fault;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.StatementCode;
import org.psml.engine.code.Type;
import org.psml.engine.code.ValueCode;
import org.psml.engine.code.Values;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.Expr;
import org.psml.engine.syntax.Stmt;
import org.psml.engine.syntax.Variable;

/** Compiles the body of one method. */
final class Statements {
  private static final StatementCode NOTHING = frame -> StatementCode.ONWARD;

  private final DeclaredMethod method;
  private final Context context;
  private final Jumps jumps = new Jumps();
  private int blockCount;

  private Statements(DeclaredMethod method, Context context) {
    this.method = method;
    this.context = context;
  }

  static void compileBody(DeclaredMethod method, Compiler compiler) {
    ClassFile.Method syntax = method.syntax();
    UnitBuilder unit = new UnitBuilder(syntax.name(), method.code().input, syntax.digest());
    Locals locals = new Locals(compiler.inputs);
    Context context = new Context(compiler, method.owner(), unit, locals, Context.Mode.SEQUENTIAL);
    for (Variable parameter : syntax.parameters()) {
      compiler.attempt(
          parameter.name().span(),
          () ->
              locals.declare(
                  parameter.name(), Types.resolve(parameter.type()), parameter.isFinal()));
    }
    StatementCode body = new Statements(method, context).sequence(syntax.body().statements());
    Site end = unit.site(syntax.name().span());
    method.code().body =
        method.result().equals(Type.VOID)
            ? body
            : frame -> {
              if (body.run(frame) != StatementCode.RETURNED) {
                throw new Fault(
                    end,
                    "'"
                        + method.name()
                        + "' ended without returning "
                        + method.result().withArticle());
              }
              return StatementCode.RETURNED;
            };
    method.code().slotCount = locals.slotCount();
    compiler.add(unit);
  }

  private StatementCode sequence(List<Stmt> statements) {
    List<StatementCode> codes = new ArrayList<>();
    for (Stmt statement : statements) {
      context.compiler().attempt(statement.span(), () -> codes.add(statement(statement, null)));
    }
    return inOrder(codes);
  }

  private static StatementCode inOrder(List<StatementCode> list) {
    if (list.size() <= 1) {
      return list.isEmpty() ? NOTHING : list.get(0);
    }
    StatementCode[] codes = list.toArray(new StatementCode[0]);
    return frame -> {
      for (StatementCode code : codes) {
        int ending = code.run(frame);
        if (ending != StatementCode.ONWARD) {
          return ending;
        }
      }
      return StatementCode.ONWARD;
    };
  }

  private StatementCode nested(Stmt statement) {
    return context
        .locals()
        .nested(
            () ->
                sequence(
                    statement instanceof Stmt.Block block
                        ? block.statements()
                        : List.of(statement)));
  }

  private StatementCode statement(Stmt statement, @Nullable String label) {
    if (statement instanceof Stmt.Rules s) {
      return RuleBlocks.compile(s, method.code().input.name(), "#" + blockCount++, context);
    } else if (statement instanceof Stmt.Locals s) {
      List<StatementCode> codes = new ArrayList<>();
      s.variables()
          .forEach(v -> context.compiler().attempt(v.name().span(), () -> codes.add(local(v))));
      return inOrder(codes);
    } else if (statement instanceof Stmt.Evaluation s) {
      return evaluation(s.expression());
    } else if (statement instanceof Stmt.If s) {
      NumberCode condition = context.condition(s.condition());
      StatementCode yes = nested(s.yes());
      StatementCode no = s.no() == null ? NOTHING : nested(s.no());
      return frame -> (condition.run(frame) != 0 ? yes : no).run(frame);
    } else if (statement instanceof Stmt.Loop s) {
      return context
          .locals()
          .nested(() -> jumps.around(label, Jumps.Kind.LOOP, target -> loop(s, target)));
    } else if (statement instanceof Stmt.ForEach s) {
      return context
          .locals()
          .nested(() -> jumps.around(label, Jumps.Kind.LOOP, target -> forEach(s, target)));
    } else if (statement instanceof Stmt.Switch s) {
      return context
          .locals()
          .nested(() -> jumps.around(label, Jumps.Kind.SWITCH, target -> cases(s, target)));
    } else if (statement instanceof Stmt.Jump s) {
      return jumps.jump(s);
    } else if (statement instanceof Stmt.Labelled s) {
      String name = s.label().text();
      return jumps.around(name, Jumps.Kind.OTHER, target -> statement(s.body(), name));
    } else if (statement instanceof Stmt.Return s) {
      return returning(s);
    }
    return nested(statement);
  }

  private StatementCode local(Variable variable) {
    Type type = Types.resolve(variable.type());
    Expr initial = variable.initial();
    int slot =
        context
            .locals()
            .declare(variable.name(), type, variable.isFinal() && initial != null)
            .slot();
    Typed value =
        initial != null
            ? context.expression(initial, type)
            : new Typed(type, frame -> 0, frame -> null);
    return frame -> {
      value.store(frame, frame.locals, slot);
      return StatementCode.ONWARD;
    };
  }

  private StatementCode evaluation(Expr expression) {
    if (expression instanceof Expr.Call call) {
      return Calls.compile(call, context, false).asStatement();
    }
    if (expression instanceof Expr.Assignment || expression instanceof Expr.Increment) {
      return context.expression(expression).asStatement();
    }
    throw new Mistake(
        expression.span(), "this is not a statement: it computes a value and does nothing with it");
  }

  private StatementCode loop(Stmt.Loop loop, Jumps.Target target) {
    Site site = context.site(loop.span());
    StatementCode first = sequence(loop.first());
    NumberCode condition =
        loop.condition() == null ? frame -> 1 : context.condition(loop.condition());
    StatementCode next = sequence(loop.next());
    StatementCode body = nested(loop.body());
    return frame -> {
      first.run(frame);
      boolean again = loop.bodyFirst() || condition.run(frame) != 0;
      while (again) {
        frame.machine.spend(1, site);
        int ending = body.run(frame);
        if (ending != StatementCode.ONWARD && ending != target.onContinue()) {
          return ending;
        }
        next.run(frame);
        again = condition.run(frame) != 0;
      }
      return StatementCode.ONWARD;
    };
  }

  private StatementCode forEach(Stmt.ForEach loop, Jumps.Target target) {
    Site site = context.site(loop.span());
    Type type = Types.resolve(loop.variable().type());
    Typed given = context.expression(loop.array());
    boolean widens = given.type().equals(Type.INT.array()) && type.equals(Type.DOUBLE);
    ValueCode entries =
        (widens ? given : Types.assign(given, type.array(), loop.array().span(), context)).value();
    int slot = context.locals().declare(loop.variable().name(), type, false).slot();
    StatementCode body = nested(loop.body());
    boolean numbers = type.isHeldAsDouble();
    return frame -> {
      ArrayValue array = Values.array(entries.run(frame), site);
      for (int i = 0; i < array.length(); i++) {
        frame.machine.spend(1, site);
        if (numbers) {
          frame.locals.numbers[slot] = array.numbers[i];
        } else {
          frame.locals.values[slot] = array.values[i];
        }
        int ending = body.run(frame);
        if (ending != StatementCode.ONWARD && ending != target.onContinue()) {
          return ending;
        }
      }
      return StatementCode.ONWARD;
    };
  }

  private StatementCode cases(Stmt.Switch statement, Jumps.Target target) {
    List<Stmt.Case> cases = statement.cases();
    Selector selector =
        Selector.of(statement.subject(), cases.stream().map(Stmt.Case::labels).toList(), context);
    List<StatementCode> bodies = cases.stream().map(each -> sequence(each.statements())).toList();
    return frame -> {
      for (int i = selector.select(frame); i >= 0 && i < bodies.size(); i++) {
        int ending = bodies.get(i).run(frame);
        if (ending != StatementCode.ONWARD) {
          return ending;
        }
        if (!cases.get(i).fallsThrough()) {
          return target.onBreak();
        }
      }
      return StatementCode.ONWARD;
    };
  }

  private StatementCode returning(Stmt.Return statement) {
    Expr expression = statement.value();
    Type result = method.result();
    if ((expression == null) != result.equals(Type.VOID)) {
      String wanted =
          expression == null
              ? "must return " + result.withArticle()
              : "is void, so it cannot return a value";
      throw new Mistake(statement.span(), "'" + method.name() + "' " + wanted);
    }
    if (expression == null) {
      return frame -> StatementCode.RETURNED;
    }
    Typed value = context.expression(expression, result);
    boolean number = result.isHeldAsDouble();
    return frame -> {
      if (number) {
        frame.numberResult = value.number().run(frame);
      } else {
        frame.valueResult = value.value().run(frame);
      }
      return StatementCode.RETURNED;
    };
  }
}
