package org.psml.app.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.psml.engine.base.Cancellation;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.tune.Parameter;
import org.psml.engine.tune.ParameterSection;
import org.psml.engine.tune.SliderRange;
import org.psml.engine.tune.TrialRequests;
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
      Outcome first = engine.run(Request.of(main), new Cancellation());
      TrialRequests trials = new TrialRequests(first);
      List<Parameter> sliders =
          ParameterSection.of(first).stream()
              .flatMap(section -> section.parameters().stream())
              .filter(parameter -> parameter.hint().range() != null && !parameter.whole())
              .toList();
      System.out.println(" steps  live MB");
      for (int step = 1; step <= STEPS; step++) {
        Parameter parameter = sliders.get(step / 100 % sliders.size());
        SliderRange range = parameter.hint().range();
        double value = range.min() + random.nextDouble() * (range.max() - range.min());
        engine.run(trials.with(parameter, value), new Cancellation());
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
