package org.psml.engine.derive.context;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.psml.engine.code.Program;
import org.psml.engine.code.input.CodeUnit;
import org.psml.engine.code.input.Input;

/** Counts, and on request times, the work of each symbol and method. */
public final class WorkMeter {
  private static final class Counter {
    final Input code;
    long runs;
    long hits;
    long nanos;

    Counter(Input code) {
      this.code = code;
    }
  }

  private final boolean timed;
  private final Deque<Counter> running = new ArrayDeque<>();
  private @Nullable Counter[] lines = new Counter[64];
  private long lastTick;
  private long derived;
  private long reused;

  WorkMeter(boolean timed) {
    this.timed = timed;
  }

  public void enter(Input code) {
    Counter counter = line(code);
    counter.runs++;
    derived++;
    if (timed) {
      tick();
      running.push(counter);
    }
  }

  public void leave() {
    if (timed) {
      tick();
      running.pop();
    }
  }

  public void hit(Input code, long nodes) {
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

  private Counter line(Input code) {
    if (code.id() >= lines.length) {
      lines = Arrays.copyOf(lines, 2 * code.id());
    }
    Counter counter = lines[code.id()];
    if (counter == null) {
      counter = new Counter(code);
      lines[code.id()] = counter;
    }
    return counter;
  }

  public WorkReport work(Program program) {
    List<WorkReport.RuleWork> rules = new ArrayList<>();
    for (Counter counter : lines) {
      if (counter != null) {
        CodeUnit unit = requireNonNull(program.units().get(counter.code.name()));
        rules.add(
            new WorkReport.RuleWork(
                unit.name(), unit.spans().get(0), counter.runs, counter.hits, counter.nanos));
      }
    }
    return new WorkReport(derived, reused, List.copyOf(rules));
  }
}
