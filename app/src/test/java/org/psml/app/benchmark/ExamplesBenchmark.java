package org.psml.app.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Two builds derive the release's own models through {@link DerivationDriver}. They get the same
 * warm-up and then take short turns, since a machine's speed drifts within a minute. Run by {@code
 * scripts/benchmark examples}.
 */
final class ExamplesBenchmark {
  private static final int WARM_UP_SECONDS = 45;
  private static final int TURN_SECONDS = 2;
  private static final int TURNS = 21;

  private record Driver(Writer commands, BufferedReader answers) implements AutoCloseable {
    static Driver start(String classes, Path build, Path model) throws IOException {
      Process process =
          new ProcessBuilder(
                  ProcessHandle.current().info().command().orElseThrow(),
                  "@" + build.resolve("scripts/java.options"),
                  "-cp",
                  build.resolve("installer/target/lib") + "/*:" + classes,
                  DerivationDriver.class.getName(),
                  model.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      return new Driver(process.outputWriter(), process.inputReader());
    }

    double medianMillis(int seconds) throws IOException {
      commands.write(seconds + "\n");
      commands.flush();
      String answer = answers.readLine();
      if (answer == null) {
        throw new IOException("A build failed to derive the model");
      }
      return Double.parseDouble(answer);
    }

    @Override
    public void close() throws IOException {
      commands.close();
    }
  }

  private ExamplesBenchmark() {}

  /** Takes the folder of the driver's class, and the checkouts of this version and the release. */
  public static void main(String[] args) throws IOException {
    Path release = Path.of(args[2]);
    System.out.printf(
        "%-28s %8s %8s %6s %s%n", "ms", "now", "release", "ratio", "middle half of the turns");
    for (String name : List.of("cathedral/Cathedral.psm", "castle-gate/CastleGate.psm")) {
      Path model = release.resolve("example-projects").resolve(name);
      try (Driver ours = Driver.start(args[0], Path.of(args[1]), model);
          Driver theirs = Driver.start(args[0], release, model)) {
        compare(name, ours, theirs);
      }
    }
  }

  private static void compare(String name, Driver ours, Driver theirs) throws IOException {
    ours.medianMillis(WARM_UP_SECONDS);
    theirs.medianMillis(WARM_UP_SECONDS);
    double[] now = new double[TURNS];
    double[] before = new double[TURNS];
    double[] ratios = new double[TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      now[turn] = ours.medianMillis(TURN_SECONDS);
      before[turn] = theirs.medianMillis(TURN_SECONDS);
      ratios[turn] = now[turn] / before[turn];
    }
    List.of(now, before, ratios).forEach(Arrays::sort);
    System.out.printf(
        Locale.ROOT,
        "%-28s %8.1f %8.1f %6.2f %.2f to %.2f%n",
        name,
        now[TURNS / 2],
        before[TURNS / 2],
        ratios[TURNS / 2],
        ratios[TURNS / 4],
        ratios[3 * TURNS / 4]);
  }
}
