package org.psml.engine.derive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.code.Input;
import org.psml.engine.code.Program;
import org.psml.engine.code.Unit;

/** Counts, and on request times, the work of each symbol and method. */
final class Meter {
  private static final class Line {
    final Input code;
    long runs;
    long hits;
    long nanos;

    Line(Input code) {
      this.code = code;
    }
  }

  private final boolean timed;
  private final Deque<Line> running = new ArrayDeque<>();
  private @Nullable Line[] lines = new Line[64];
  private long lastTick;
  private long derived;
  private long reused;

  Meter(boolean timed) {
    this.timed = timed;
  }

  void enter(Input code) {
    Line line = line(code);
    line.runs++;
    derived++;
    if (timed) {
      tick();
      running.push(line);
    }
  }

  void leave() {
    if (timed) {
      tick();
      running.pop();
    }
  }

  void hit(Input code, long nodes) {
    line(code).hits++;
    reused += nodes;
  }

  private void tick() {
    long now = System.nanoTime();
    if (!running.isEmpty()) {
      running.element().nanos += now - lastTick;
    }
    lastTick = now;
  }

  private Line line(Input code) {
    if (code.id() >= lines.length) {
      lines = Arrays.copyOf(lines, 2 * code.id());
    }
    Line line = lines[code.id()];
    if (line == null) {
      line = new Line(code);
      lines[code.id()] = line;
    }
    return line;
  }

  Work work(Program program) {
    List<Work.RuleWork> rules = new ArrayList<>();
    for (Line line : lines) {
      if (line != null) {
        Unit unit = requireNonNull(program.units().get(line.code.name()));
        rules.add(
            new Work.RuleWork(unit.name(), unit.spans().get(0), line.runs, line.hits, line.nanos));
      }
    }
    return new Work(derived, reused, List.copyOf(rules));
  }
}
