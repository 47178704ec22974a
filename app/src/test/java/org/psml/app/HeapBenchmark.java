package org.psml.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.psml.engine.base.Cancellation;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Request;
import org.psml.engine.tune.Knob;
import org.psml.engine.tune.Trials;
import org.psml.examples.Examples;

/**
 * Prints the live heap while sliders of the office building move. Run by {@code scripts/benchmark
 * heap}.
 */
public final class HeapBenchmark {
  private static final int STEPS = 10_000;

  private HeapBenchmark() {}

  public static void main(String[] args) throws IOException {
    Examples.Example office =
        Examples.all().stream()
            .filter(each -> each.folder().equals("office-building"))
            .findFirst()
            .orElseThrow();
    Path main = office.copyTo(Files.createTempDirectory("psml-benchmark"));
    Random random = new Random(1);
    try (Engine engine = new Engine()) {
      List<Knob> sliders =
          org.psml.engine.tune.Section.of(engine.run(Request.of(main), new Cancellation())).stream()
              .flatMap(section -> section.knobs().stream())
              .filter(knob -> knob.hint().range() != null && !knob.whole())
              .toList();
      System.out.println(" steps  live MB");
      for (int step = 1; step <= STEPS; step++) {
        Knob knob = sliders.get(step / 100 % sliders.size());
        org.psml.engine.tune.Range range = knob.hint().range();
        double value = range.min() + random.nextDouble() * (range.max() - range.min());
        engine.run(
            new Trials(Request.of(main), knob, Files.readString(knob.file())).with(value),
            new Cancellation());
        if (step % 1000 == 0) {
          System.gc();
          System.out.printf(
              "%6d %8d%n",
              step, (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20);
        }
      }
    }
  }
}
