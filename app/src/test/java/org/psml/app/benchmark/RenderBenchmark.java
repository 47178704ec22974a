package org.psml.app.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.Model;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Request;
import org.psml.engine.render.ProgressiveRender;
import org.psml.engine.render.RenderRequest;
import org.psml.engine.render.scene.Scene;
import org.psml.engine.render.scene.SceneIndexer;
import org.psml.engine.render.view.Camera;
import org.psml.engine.render.view.NamedView;
import org.psml.engine.render.view.RenderOptions;
import org.psml.engine.render.view.VoidMode;
import org.psml.engine.syntax.Literal;

/**
 * Measures the ray tracer without a window, at 800 by 700 pixels in the usual view. Times are
 * medians of the processor time of all threads together, without the JVM's own, so they depend
 * little on the number of cores. An argument, a regular expression, picks models by name.
 */
public final class RenderBenchmark {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 700;

  /** The first picture after an edit has a fifth of the width and of the height. */
  private static final int COARSE = 5;

  /** A model, and a field of it that is edited in small steps from a value. */
  private record Case(String name, Path file, String field, double value, int edits) {}

  private RenderBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path examples = Path.of("example-projects");
    List<Case> cases =
        List.of(
            new Case(
                "office", examples.resolve("office-building/OfficeBuilding.psm"), "width", 42, 9),
            new Case("castle", examples.resolve("castle-gate/CastleGate.psm"), "wallLength", 9, 9),
            new Case("cathedral", examples.resolve("cathedral/Cathedral.psm"), "nave.width", 10, 3),
            new Case("48,000 bricks", wall(120, 50), "width", 120, 15),
            new Case("1,440,000 bricks", wall(600, 300), "width", 600, 1));
    System.out.println(
        "model              index  coarse   frame  converged (ms)  live heap (MB)  terminals");
    for (Case each : cases) {
      if (args.length == 0 || each.name().matches(args[0])) {
        try (Engine engine = new Engine()) {
          measure(engine, each);
        }
      }
    }
  }

  private static Path wall(int width, int height) throws IOException {
    Path file = Files.createTempDirectory("wall").resolve("Wall.psm");
    return Files.writeString(
        file,
        String.format(
            Locale.ROOT,
            """
      public class Wall extends ShapeGrammar {
        float width = %d;
        public static void main(String[] args) {
          rules {
            start::I(box, {width, %d, 0.4}) repeat(y, {0.25}){course};
            course::repeat(x, {width / %d}){brick};
            brick::appearance(diffuse, {0.5 + Math.random() / 2, 0.3, 0.2}){terminal};
          }
        }
      }
      """,
            width,
            height,
            2 * width));
  }

  private static void measure(Engine engine, Case subject) {
    SceneIndexer indexer = new SceneIndexer();
    double[] index = new double[subject.edits()];
    double[] coarse = new double[subject.edits()];
    Scene scene = indexer.index(derive(engine, subject, 0), VoidMode.HIDDEN, new Cancellation());
    Camera camera = scene.fit(NamedView.CORNER.camera(), (double) WIDTH / HEIGHT, null);
    double[] frame = new double[5];
    for (int i = 0; i < frame.length; i++) {
      frame[i] = draw(scene, camera, 1, false);
    }
    double converged = draw(scene, camera, 1, true);
    for (int edit = 0; edit < index.length; edit++) {
      Model model = derive(engine, subject, edit + 1);
      double start = processorMillis();
      scene = indexer.index(model, VoidMode.HIDDEN, new Cancellation());
      index[edit] = processorMillis() - start;
      coarse[edit] = draw(scene, camera, COARSE, false);
    }
    draw(scene, camera, 1, false);
    System.gc();
    long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    System.out.printf(
        Locale.ROOT,
        "%-16s %7.1f %7.1f %7.0f %10.0f %15d %10d%n",
        subject.name(),
        median(index),
        median(coarse),
        median(frame),
        converged,
        heap >> 20,
        scene.model().root().node().terminalCount());
  }

  private static Model derive(Engine engine, Case subject, int step) {
    Literal value =
        Literal.parse(String.format(Locale.ROOT, "%.3f", subject.value() * (1 + 0.003 * step)));
    Options options =
        new Options(0, Options.DEFAULT.segments(), Map.of(subject.field(), value), List.of());
    return Objects.requireNonNull(
        engine.run(Request.of(subject.file()).with(options), new Cancellation()).model());
  }

  private static double draw(Scene scene, Camera camera, int shrink, boolean toTheEnd) {
    double start = processorMillis();
    RenderRequest request =
        new RenderRequest(
            scene,
            camera,
            RenderOptions.DEFAULT.withGrid(true),
            WIDTH / shrink,
            HEIGHT / shrink,
            1.0 / shrink);
    ProgressiveRender render =
        shrink > 1 ? ProgressiveRender.sketch(request) : new ProgressiveRender(request);
    do {
      render.nextPass(new Cancellation());
    } while (toTheEnd && !render.isConverged());
    return processorMillis() - start;
  }

  private static double processorMillis() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return Thread.getAllStackTraces().keySet().stream()
            .filter(
                thread ->
                    thread.getName().startsWith("psml-worker")
                        || thread.equals(Thread.currentThread()))
            .mapToLong(thread -> threads.getThreadCpuTime(thread.getId()))
            .sum()
        / 1e6;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
