package org.psml.engine.derive.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.code.Program;
import org.psml.engine.model.Origin;

/** The rules and methods from the root down to a node; the root has depth 0. */
public record RuleTrace(Origin origin, @Nullable RuleTrace above, int depth) {

  /** The part of this trail from a depth on, hung below another trail. */
  public RuleTrace moved(int fromDepth, @Nullable RuleTrace newAbove) {
    RuleTrace moved = newAbove;
    for (Origin each : origins(fromDepth)) {
      moved = new RuleTrace(each, moved, moved == null ? 0 : moved.depth + 1);
    }
    return requireNonNull(moved);
  }

  private Deque<Origin> origins(int fromDepth) {
    Deque<Origin> origins = new ArrayDeque<>();
    for (RuleTrace at = this; at != null && at.depth >= fromDepth; at = at.above) {
      origins.push(at.origin);
    }
    return origins;
  }

  /** The chain for a message: without the root, and with a rule that follows itself given once. */
  public List<Diagnostic.TraceEntry> chain(Program program) {
    List<Diagnostic.TraceEntry> steps = new ArrayList<>();
    Origin previous = null;
    for (Origin each : origins(1)) {
      int times = each.equals(previous) ? steps.remove(steps.size() - 1).times() + 1 : 1;
      steps.add(
          new Diagnostic.TraceEntry(each.name(), program.locate(each.site()).orElseThrow(), times));
      previous = each;
    }
    return List.copyOf(steps);
  }
}
