package org.psml.engine.compile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.SourceError;
import org.psml.engine.code.StatementCode;
import org.psml.engine.syntax.tree.Name;
import org.psml.engine.syntax.tree.Stmt;

/** The statements that a {@code break} or {@code continue} at some point could leave. */
final class JumpTargets {
  /** A loop, a switch or a labelled statement, with the endings that jumps to it give. */
  record Target(@Nullable String label, Kind kind, int onBreak, int onContinue) {}

  enum Kind {
    LOOP,
    SWITCH,
    OTHER
  }

  private final Deque<Target> targets = new ArrayDeque<>();

  /** Compiles a statement that jumps can leave. */
  StatementCode around(@Nullable String label, Kind kind, Function<Target, StatementCode> compile) {
    int first = StatementCode.RETURNED + 1 + 2 * targets.size();
    Target target = new Target(label, kind, first, first + 1);
    targets.push(target);
    try {
      StatementCode code = compile.apply(target);
      return frame -> {
        int ending = code.run(frame);
        return ending == first ? StatementCode.COMPLETED : ending;
      };
    } finally {
      targets.pop();
    }
  }

  StatementCode jump(Stmt.Jump jump) {
    Name label = jump.label();
    for (Target target : targets) {
      boolean meant =
          label == null ? target.kind() != Kind.OTHER : label.text().equals(target.label());
      if (meant && (!jump.continues() || target.kind() == Kind.LOOP)) {
        int ending = jump.continues() ? target.onContinue() : target.onBreak();
        return frame -> ending;
      }
    }
    throw new SourceError(
        jump.span(),
        "'"
            + jump.span().text()
            + "' is not inside a loop"
            + (label == null ? "" : " labelled '" + label.text() + "'"));
  }
}
