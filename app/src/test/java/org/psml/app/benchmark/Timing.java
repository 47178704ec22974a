package org.psml.app.benchmark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.exchange.Export;
import org.psml.engine.exchange.output.ExportSettings;
import org.psml.engine.model.Model;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Request;
import org.psml.engine.syntax.Literal;

/** Times work in a warmed-up JVM. */
final class Timing {
  private static final long WARM_UP_NANOS = 1_500_000_000;

  interface Work {
    void run() throws IOException;
  }

  private Timing() {}

  /** The median of five runs, in milliseconds. */
  static double millis(Work work) throws IOException {
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
      work.run();
    }
    double[] times = new double[5];
    for (int i = 0; i < times.length; i++) {
      long start = System.nanoTime();
      work.run();
      times[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(times);
    return times[times.length / 2];
  }

  /** An example, with some values set as "name", "value" and so on. */
  static Model example(String file, String... values) {
    Options options = Options.DEFAULT;
    for (int i = 0; i < values.length; i += 2) {
      options = options.with(values[i], Literal.parse(values[i + 1]));
    }
    try (Engine engine = new Engine()) {
      return requireNonNull(
          engine
              .run(Request.of(Path.of("example-projects", file)).with(options), new Cancellation())
              .model());
    }
  }

  /** A request for a class M with some fields, whose main method has some rules. */
  static Request request(String fields, String rules) {
    Path file = Path.of("M.psm").toAbsolutePath();
    String text =
        "public class M extends ShapeGrammar { %s public static void main(String[] args) { rules { %s } } }";
    return new Request(file, Map.of(file, text.formatted(fields, rules)), Options.DEFAULT);
  }

  static double export(Model model, ExportSettings settings, String name) throws IOException {
    Path file = Files.createTempDirectory("export").resolve(name);
    return millis(
        () -> new Export(model, false, new Cancellation()).with(settings).to(List.of(file)));
  }
}
