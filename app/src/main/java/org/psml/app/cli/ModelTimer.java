package org.psml.app.cli;

import static java.util.Objects.requireNonNull;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.InvalidOptionException;
import org.psml.engine.base.Workers;
import org.psml.engine.derive.context.WorkReport;
import org.psml.engine.derive.input.Options;
import org.psml.engine.geometry.Solid;
import org.psml.engine.model.Model;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.syntax.ClassFile;
import org.psml.engine.syntax.Literal;
import org.psml.engine.syntax.tree.Variable;

/** Times a model in a warmed-up JVM: whole, with every cache empty, and after edits. */
final class ModelTimer {

  private static final long LONGEST_WARM_UP_NANOS = 12_000_000_000L;
  private static final long QUIET_COMPILER_MILLIS = 200;
  private static final int QUIET_ROUNDS = 2;
  private static final long MEASURE_NANOS = 1_000_000_000L;
  private static final int LEAST_WARM_UPS = 3;
  private static final int LEAST_RUNS = 5;
  private static final int EDITS = 41;
  private static final int WARM_UP_EDITS = 5000;

  /** One of the runs had an error. */
  static final class Failed extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Outcome outcome;

    Failed(Outcome outcome) {
      this.outcome = outcome;
    }

    Outcome outcome() {
      return outcome;
    }
  }

  private final Request request;
  private final Outcome first;

  ModelTimer(Request request) throws Failed {
    this.request = request;
    this.first = fresh();
  }

  Outcome first() {
    return first;
  }

  /** The median time from source text to statistics, each run in a new engine. */
  double fullMs() throws Failed {
    repeat(LEAST_WARM_UPS, 0);
    warmUp(() -> repeat(1, MEASURE_NANOS));
    return median(repeat(LEAST_RUNS, MEASURE_NANOS));
  }

  /** The median time from source text to a closed mesh of every different solid. */
  double meshedMs() throws Failed {
    List<Long> times = new ArrayList<>();
    for (long start = System.nanoTime();
        times.size() < LEAST_WARM_UPS || System.nanoTime() - start < 2 * MEASURE_NANOS; ) {
      Outcome outcome = fresh();
      Model model = requireNonNull(outcome.model());
      long derived = System.nanoTime();
      Set<Solid> solids = new HashSet<>();
      model.root().elements().forEach(element -> solids.add(element.solid()));
      Workers.forEach(List.copyOf(solids), solid -> solid.mesh(model.segments()));
      times.add(outcome.nanos() + System.nanoTime() - derived);
    }
    return median(times.subList(times.size() / 3, times.size()));
  }

  /** Up to about a second of the work that is to be timed. */
  private interface Round {
    void run() throws Failed;
  }

  /**
   * Runs until Java has all but stopped compiling, which for many Booleans takes a while. One quiet
   * round is not enough, since a long compilation counts only when it ends.
   */
  private static void warmUp(Round round) throws Failed {
    long start = System.nanoTime();
    round.run();
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    if (compiler == null || !compiler.isCompilationTimeMonitoringSupported()) {
      return;
    }
    for (int quiet = 0;
        quiet < QUIET_ROUNDS && System.nanoTime() - start < LONGEST_WARM_UP_NANOS; ) {
      long before = compiler.getTotalCompilationTime();
      round.run();
      quiet = compiler.getTotalCompilationTime() - before > QUIET_COMPILER_MILLIS ? 0 : quiet + 1;
    }
  }

  private List<Long> repeat(int leastRuns, long leastNanos) throws Failed {
    List<Long> times = new ArrayList<>();
    for (long start = System.nanoTime();
        times.size() < leastRuns || System.nanoTime() - start < leastNanos; ) {
      times.add(fresh().nanos());
    }
    return times;
  }

  /**
   * The median time to bring the statistics up to date with a value that the engine has not seen.
   */
  double editMs(VaryRange range) throws Failed {
    double[] values = values(range, EDITS);
    warmUp(() -> edits(range.name(), values(range, WARM_UP_EDITS), MEASURE_NANOS));
    List<Long> times = edits(range.name(), values, Long.MAX_VALUE);
    return median(times.subList(1, times.size()));
  }

  /** Runs one new engine through some values, or through as many as there is time for. */
  private List<Long> edits(String name, double[] values, long mostNanos) throws Failed {
    List<Long> times = new ArrayList<>();
    long start = System.nanoTime();
    try (Engine engine = new Engine()) {
      for (int i = 0; i < values.length && System.nanoTime() - start < mostNanos; i++) {
        Options options = request.options().with(name, new Literal.OfNumber(values[i]));
        times.add(succeeded(engine.run(request.with(options), new Cancellation())).nanos());
      }
    }
    return times;
  }

  /** Distinct values across a range; whole ones if it is that of an int field. */
  private double[] values(VaryRange range, int steps) {
    boolean whole =
        first.classes().stream()
            .anyMatch(
                file ->
                    file.fields().stream()
                        .map(ClassFile.Field::variable)
                        .anyMatch(field -> isIntNamed(range.name(), file, field)));
    double[] values =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> range.low() + (range.high() - range.low()) * i / steps)
            .map(value -> whole ? Math.rint(value) : value)
            .distinct()
            .toArray();
    if (values.length <= 20) {
      throw new InvalidOptionException(
          "--vary needs a range with more than 20 values, and "
              + range.name()
              + " has "
              + values.length
              + " in this one",
          null);
    }
    return values;
  }

  private boolean isIntNamed(String name, ClassFile file, Variable field) {
    String plain = field.name().text();
    boolean named =
        name.equals(file.name().text() + "." + plain)
            || (name.equals(plain) && file.equals(first.classes().get(0)));
    return named && field.type().base().text().equals("int");
  }

  /** The work of one more run, timed by rule. */
  WorkReport byRule() throws Failed {
    try (Engine engine = new Engine()) {
      return succeeded(engine.profile(request, new Cancellation())).work();
    }
  }

  private Outcome fresh() throws Failed {
    try (Engine engine = new Engine()) {
      return succeeded(engine.run(request, new Cancellation()));
    }
  }

  private static Outcome succeeded(Outcome outcome) throws Failed {
    if (outcome.model() == null) {
      throw new Failed(outcome);
    }
    return outcome;
  }

  private static double median(List<Long> nanos) {
    return (double) nanos.stream().sorted().toList().get(nanos.size() / 2) / 1e6;
  }
}
