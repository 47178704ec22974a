package org.psml.engine.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.CodeSite;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.NumberCode;
import org.psml.engine.code.StatementCode;
import org.psml.engine.code.value.ModelRuntimeError;
import org.psml.engine.code.value.Type;
import org.psml.engine.compile.context.CodeUnitBuilder;
import org.psml.engine.compile.context.CompileContext;
import org.psml.engine.compile.context.DeclaredMethod;
import org.psml.engine.compile.context.LocalScope;
import org.psml.engine.compile.context.ProgramBuilder;
import org.psml.engine.compile.context.TypeResolver;
import org.psml.engine.compile.context.TypedCode;
import org.psml.engine.compile.expression.CallCompiler;
import org.psml.engine.compile.library.Printing;
import org.psml.engine.compile.operator.BranchSelector;
import org.psml.engine.compile.rule.RuleBlockCompiler;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.tree.Expr;
import org.psml.engine.syntax.tree.Stmt;
import org.psml.engine.syntax.tree.Variable;

/** Compiles the body of one method. */
final class StatementCompiler {
  private static final StatementCode NOTHING = frame -> StatementCode.COMPLETED;

  /** A block with more expressions than one loop step stands for counts as slow work. */
  private static final int WEIGHT_PER_STEP = 50;

  private static final int WORK_PER_WEIGHT = 4;

  private final DeclaredMethod method;
  private final CompileContext context;
  private final JumpTargets jumps = new JumpTargets();
  private final LoopCompiler loops;
  private int blockCount;

  private StatementCompiler(DeclaredMethod method, CompileContext context) {
    this.method = method;
    this.context = context;
    this.loops = new LoopCompiler(context, this::sequence, this::nested);
  }

  static void compileBody(DeclaredMethod method, ProgramBuilder builder) {
    ClassFile.Method syntax = method.syntax();
    CodeUnitBuilder unit = new CodeUnitBuilder(syntax.name(), method.code().input, syntax.digest());
    LocalScope locals = new LocalScope(builder.inputs);
    CompileContext context =
        new CompileContext(builder, method.owner(), unit, locals, CompileContext.Mode.SEQUENTIAL);
    for (Variable parameter : syntax.parameters()) {
      builder.attempt(
          parameter.name().span(),
          () ->
              locals.declare(
                  parameter.name(), TypeResolver.resolve(parameter.type()), parameter.isFinal()));
    }
    StatementCode body =
        new StatementCompiler(method, context).sequence(syntax.body().statements());
    CodeSite end = unit.site(syntax.name().span());
    method.code().body =
        method.result().equals(Type.VOID)
            ? body
            : frame -> {
              if (body.run(frame) != StatementCode.RETURNED) {
                throw new ModelRuntimeError(
                    end,
                    "'"
                        + method.name()
                        + "' ended without returning "
                        + method.result().withArticle());
              }
              return StatementCode.RETURNED;
            };
    method.code().slotCount = locals.slotCount();
    builder.add(unit);
  }

  private StatementCode sequence(List<Stmt> statements) {
    List<StatementCode> codes = new ArrayList<>();
    long weight = 0;
    for (Stmt statement : statements) {
      long before = context.compiler().codeWeight;
      context.compiler().attempt(statement.span(), () -> codes.add(statement(statement, null)));
      boolean runsWhole =
          statement instanceof Stmt.Evaluation
              || statement instanceof Stmt.Locals
              || statement instanceof Stmt.Return;
      weight += runsWhole ? context.compiler().codeWeight - before : 0;
    }
    if (weight > WEIGHT_PER_STEP) {
      long work = WORK_PER_WEIGHT * (weight - WEIGHT_PER_STEP);
      codes.add(
          0,
          frame -> {
            frame.execution.slowWork().add(work);
            return StatementCode.COMPLETED;
          });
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
        if (ending != StatementCode.COMPLETED) {
          return ending;
        }
      }
      return StatementCode.COMPLETED;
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
      return RuleBlockCompiler.compile(s, method.code().input.name(), "#" + blockCount++, context);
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
          .nested(
              () -> jumps.around(label, JumpTargets.Kind.LOOP, target -> loops.loop(s, target)));
    } else if (statement instanceof Stmt.ForEach s) {
      return context
          .locals()
          .nested(
              () -> jumps.around(label, JumpTargets.Kind.LOOP, target -> loops.forEach(s, target)));
    } else if (statement instanceof Stmt.Switch s) {
      return context
          .locals()
          .nested(() -> jumps.around(label, JumpTargets.Kind.SWITCH, target -> cases(s, target)));
    } else if (statement instanceof Stmt.Jump s) {
      return jumps.jump(s);
    } else if (statement instanceof Stmt.Labelled s) {
      String name = s.label().text();
      return jumps.around(name, JumpTargets.Kind.OTHER, target -> statement(s.body(), name));
    } else if (statement instanceof Stmt.Return s) {
      return returning(s);
    } else if (statement instanceof Stmt.Assert s) {
      return Printing.assertion(s, context);
    }
    return nested(statement);
  }

  private StatementCode local(Variable variable) {
    try {
      return variable.type().isVar() ? inferred(variable) : declared(variable);
    } catch (SourceError error) {
      context.locals().declarationFailed(variable.name(), error);
      throw error;
    }
  }

  private StatementCode declared(Variable variable) {
    Type type = TypeResolver.resolve(variable.type());
    Expr initial = variable.initial();
    int slot =
        context
            .locals()
            .declare(variable.name(), type, variable.isFinal() && initial != null)
            .slot();
    return store(
        initial != null
            ? context.expression(initial, type)
            : new TypedCode(type, frame -> 0, frame -> null, null),
        slot);
  }

  private StatementCode inferred(Variable variable) {
    if (variable.initial() == null) {
      throw new SourceError(
          variable.name().span(),
          "'var' needs a value to take its type from",
          "give it one, or write the type");
    }
    TypedCode value = context.expression(variable.initial()).declared();
    if (value.type().isOpen()) {
      throw new SourceError(
          variable.initial().span(),
          "'var' cannot tell a type from this",
          "write the type, as in  List<Double> spans = new ArrayList<>();");
    }
    return store(
        value, context.locals().declare(variable.name(), value.type(), variable.isFinal()).slot());
  }

  private static StatementCode store(TypedCode value, int slot) {
    return frame -> {
      value.store(frame, frame.locals, slot);
      return StatementCode.COMPLETED;
    };
  }

  private StatementCode evaluation(Expr expression) {
    if (expression instanceof Expr.Call call) {
      return CallCompiler.compile(call, context, false).asStatement();
    }
    if (expression instanceof Expr.Assignment || expression instanceof Expr.Increment) {
      return context.expression(expression).asStatement();
    }
    throw new SourceError(
        expression.span(), "this is not a statement: it computes a value and does nothing with it");
  }

  private StatementCode cases(Stmt.Switch statement, JumpTargets.Target target) {
    List<Stmt.Case> cases = statement.cases();
    BranchSelector selector =
        BranchSelector.of(
            statement.subject(), cases.stream().map(Stmt.Case::labels).toList(), context);
    List<StatementCode> bodies = cases.stream().map(each -> sequence(each.statements())).toList();
    return frame -> {
      for (int i = selector.select(frame); i >= 0 && i < bodies.size(); i++) {
        int ending = bodies.get(i).run(frame);
        if (ending != StatementCode.COMPLETED) {
          return ending;
        }
        if (!cases.get(i).fallsThrough()) {
          return target.onBreak();
        }
      }
      return StatementCode.COMPLETED;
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
      throw new SourceError(statement.span(), "'" + method.name() + "' " + wanted);
    }
    if (expression == null) {
      return frame -> StatementCode.RETURNED;
    }
    TypedCode value = context.expression(expression, result);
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
