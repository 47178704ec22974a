package org.psml.app.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.exchange.scan.Scan;
import org.psml.engine.exchange.scan.ScanReader;
import org.psml.engine.model.Lineage;
import org.psml.engine.model.Model;
import org.psml.engine.optimize.DesignSearch;
import org.psml.engine.optimize.Goal;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.pull.Effect;
import org.psml.engine.pull.EffectFinder;
import org.psml.engine.pull.FaceTracker;
import org.psml.engine.render.ElementPicker;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.NamedView;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.VoidMode;
import org.psml.engine.search.SearchProgress;
import org.psml.engine.search.Variable;
import org.psml.engine.statics.StaticsOptions;
import org.psml.engine.sweep.Sweep;
import org.psml.engine.sweep.SweepDimension;
import org.psml.engine.tune.ParameterSection;

/**
 * Searches beside a sweep's grid, the reading of a large scan, and how soon a face can be pulled.
 */
final class SearchBenchmark {
  private static final double PRECISION = 1e-3;
  private static final List<String> NAMES = List.of("a", "b", "c", "d");
  private static final double LOW = 1;
  private static final double HIGH = 9;

  /** Two sheds of one depth and height, which must hold 70 and 110, under the least skin. */
  private static final Request SHEDS =
      Timing.request(
          "double a = 1; double b = 1; double c = 1; double d = 1;",
          "site::I(box, {a, c, d}) T(20, 0, 0) I(box, {b, c, d}){small, large}; small::{terminal}; large::{terminal};");

  /** With s = (70 + 110) / (c d) the area is 4 c d + 2 s (c + d), which is least where c³ = 90. */
  private static final double LEAST = 12 * Math.pow(90, 2 / 3.0);

  private SearchBenchmark() {}

  public static void main(String[] args) throws IOException {
    optimise();
    readLargeScan();
    pull("house/House.psm");
    pull("office-building/OfficeBuilding.psm");
  }

  private static void optimise() {
    Function<List<Double>, Request> requests =
        values -> {
          Options options = Options.DEFAULT;
          for (int i = 0; i < values.size(); i++) {
            options = SweepDimension.set(options, NAMES.get(i), values.get(i));
          }
          return SHEDS.with(options);
        };
    DesignSearch search =
        new DesignSearch(
            NAMES.stream().map(name -> new Variable(name, LOW, HIGH, 0)).toList(),
            requests,
            model -> model,
            Goal.parse("total.area", false, List.of("small.volume >= 70, large.volume >= 110")),
            StaticsOptions.DEFAULT);
    long grid = (long) Math.pow(coarsestGrid(), NAMES.size());
    System.out.printf("the coarsest grid that comes within 0.1%% has %,d variants%n", grid);
    System.out.println("seed  variants  to 0.1%  a second  error %  share of the grid");
    for (int seed = 0; seed < 4; seed++) {
      long start = System.nanoTime();
      SearchProgress end = search.run(seed, new Cancellation(), progress -> {});
      double seconds = (System.nanoTime() - start) / 1e9;
      int enough =
          end.history().entrySet().stream()
              .filter(step -> step.getValue() <= LEAST * (1 + PRECISION))
              .mapToInt(Map.Entry::getKey)
              .findFirst()
              .orElse(-1);
      System.out.printf(
          "%4d %9d %8d %9.0f %8.4f %10.4f%n",
          seed,
          end.variants(),
          enough,
          end.variants() / seconds,
          100 * (end.best().value() / LEAST - 1),
          (double) end.variants() / grid);
    }
    List<SweepDimension> dimensions =
        NAMES.stream().map(name -> SweepDimension.evenly(name, LOW, HIGH, 10)).toList();
    long start = System.nanoTime();
    new Sweep(SHEDS, dimensions, model -> model, new Cancellation()).run(share -> {});
    System.out.printf("a sweep derives %.0f a second%n", 1e4 / ((System.nanoTime() - start) / 1e9));
  }

  /** By the closed form, since a sweep takes no such number. Luck counts in the grid's favour. */
  private static int coarsestGrid() {
    for (int count = 2; ; count++) {
      List<Double> values = SweepDimension.evenly("", LOW, HIGH, count).values();
      for (double c : values) {
        for (double d : values) {
          double lengths =
              DoubleStream.of(70, 110)
                  .map(
                      volume ->
                          values.stream()
                              .filter(v -> v * c * d >= volume)
                              .findFirst()
                              .orElse(Double.POSITIVE_INFINITY))
                  .sum();
          if (4 * c * d + 2 * lengths * (c + d) <= LEAST * (1 + PRECISION)) {
            return count;
          }
        }
      }
    }
  }

  private static void readLargeScan() throws IOException {
    Path file = Files.createTempFile("scan", ".xyz");
    SplittableRandom random = new SplittableRandom(0);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < 10_000_000; i++) {
        out.write(
            "452%d.%d 5247%d.%d 31.%d 120 90 80\n"
                .replace("%d", Integer.toString(random.nextInt(100, 1000))));
      }
    }
    long start = System.nanoTime();
    Scan scan = ScanReader.read(file, new Cancellation());
    System.out.printf(
        "%,d points in %d MB of text: %.1f s, in a heap of %d MB%n",
        scan.total(),
        Files.size(file) >> 20,
        (System.nanoTime() - start) / 1e9,
        Runtime.getRuntime().maxMemory() >> 20);
    Files.delete(file);
  }

  /** From a click on some faces that the corner view shows, to the first value that moves each. */
  private static void pull(String file) {
    try (Engine engine = new Engine();
        EffectFinder finder = new EffectFinder()) {
      Outcome outcome =
          engine.run(Request.of(Path.of("example-projects", file)), new Cancellation());
      Model model = outcome.model();
      Scene scene = new SceneIndexer().index(model, VoidMode.HIDDEN, new Cancellation());
      Camera camera = scene.fit(NamedView.CORNER.camera(), 1.5, null);
      List<ParameterSection> sections = ParameterSection.of(outcome);
      System.out.println("handle ms  first value ms  all ms  " + file);
      for (int i = 0; i < 7; i++) {
        long start = System.nanoTime();
        ElementPicker.Pick hit =
            ElementPicker.pick(
                scene, RenderOptions.DEFAULT, camera, 0.07 * (i - 3), 0.07 * (i % 3 - 0.5));
        FaceTracker tracker =
            new FaceTracker(
                model, Lineage.of(model, hit.trail()).orElseThrow(), hit.point(), hit.normal());
        double handle = (System.nanoTime() - start) / 1e6;
        AtomicLong first = new AtomicLong();
        List<Effect> effects = new CopyOnWriteArrayList<>();
        finder.find(
            outcome,
            sections,
            tracker,
            new Cancellation(),
            effect -> {
              first.compareAndSet(0, System.nanoTime() - start);
              effects.add(effect);
            });
        System.out.printf(
            "%9.0f %15.0f %7.0f  %s: %s%n",
            handle,
            first.get() / 1e6,
            (System.nanoTime() - start) / 1e6,
            hit.element().label(),
            effects.stream()
                .sorted(Effect.BEST_FIRST)
                .limit(3)
                .map(effect -> effect.candidate().title())
                .toList());
      }
    }
  }
}
