package org.psml.app.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.model.Model;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;
import org.psml.engine.syntax.Literal;

/**
 * Booleans beside Manifold, which also checks their volumes; then edits, growth and cancelling. Run
 * by {@code scripts/benchmark booleans}, which gives the path of the peer's script.
 */
final class BooleanBenchmark {
  private static final long NANOS_EACH = TimeUnit.SECONDS.toNanos(6);

  /** The two kernels lay the facets of a sphere differently. */
  private static final double VOLUME_TOLERANCE = 0.005;

  private record Run(
      double millis, double meshedMillis, double volume, long triangles, long cuts) {}

  private interface Step {
    Outcome take(Engine engine, Request request, Cancellation cancellation);
  }

  private final Path folder;

  private BooleanBenchmark(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    BooleanBenchmark benchmark = new BooleanBenchmark(Files.createTempDirectory("booleans"));
    benchmark.againstPeer(args[0]);
    benchmark.edits();
    benchmark.growth();
  }

  private void againstPeer(String script) throws IOException, InterruptedException {
    print("%-50s %9s %9s %9s %7s", "ms", "table", "meshes", "Manifold", "ratio");
    for (CutScene scene :
        List.of(
            CutScene.bores(),
            CutScene.balls(100),
            CutScene.sponge(3),
            CutScene.plate(100),
            CutScene.scan(folder, 100_000, true),
            CutScene.balls(1))) {
      Run ours = fresh(scene);
      Process peer =
          new ProcessBuilder("node", script, scene.writeJson(folder).toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String[] answer =
          new String(peer.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ", -1);
      if (peer.waitFor() != 0
          || Math.abs(Double.parseDouble(answer[1]) / ours.volume() - 1) > VOLUME_TOLERANCE) {
        throw new IllegalStateException(
            scene.name()
                + " has the volume "
                + ours.volume()
                + ", but Manifold says "
                + String.join(" ", answer));
      }
      double theirs = Double.parseDouble(answer[0]);
      print(
          "%-50s %9.1f %9.1f %9.1f %7.2f",
          scene.name(), ours.millis(), ours.meshedMillis(), theirs, ours.meshedMillis() / theirs);
    }
  }

  private void edits() throws IOException {
    print(
        "%n%-50s %9s %9s %9s %9s %9s",
        "ms, with the mesh", "afresh", "one cut", "one moved", "its table", "cuts");
    for (CutScene scene :
        List.of(
            CutScene.plate(100),
            CutScene.balls(100),
            CutScene.bores(),
            CutScene.scan(folder, 100_000, false))) {
      Run fresh = fresh(scene);
      Run single = moving(scene.writeModelOfOneCut(folder), Engine::run);
      Run moved = moving(scene.writeModel(folder), Engine::preview);
      print(
          "%-50s %9.1f %9.1f %9.1f %9.1f %9d",
          scene.name(),
          fresh.meshedMillis(),
          single.meshedMillis(),
          moved.meshedMillis(),
          moved.millis(),
          moved.cuts());
    }
  }

  private static Run moving(Path model, Step step) {
    Request request = Request.of(model);
    try (Engine engine = new Engine()) {
      int[] count = {0};
      return median(
          () -> {
            Literal shift = new Literal.OfNumber(0.02 * Math.sin(count[0]++));
            return run(
                engine,
                step,
                request.with(Options.DEFAULT.with("shift", shift)),
                new Cancellation());
          });
    }
  }

  private void growth() throws IOException, InterruptedException {
    print("%n%-50s %9s %9s %9s", "", "ms", "triangles", "cancel ms");
    for (CutScene scene :
        List.of(
            CutScene.scan(folder, 100_000, false),
            CutScene.scan(folder, 1_000_000, false),
            CutScene.sponge(3),
            CutScene.sponge(4))) {
      Run whole = fresh(scene);
      print(
          "%-50s %9.0f %9d %9.0f",
          scene.name(),
          whole.millis(),
          whole.triangles(),
          longestCancel(scene, whole.meshedMillis()));
    }
  }

  /** Cancels at moments spread over the derivation and the meshing. */
  private double longestCancel(CutScene scene, double millis)
      throws IOException, InterruptedException {
    Request request = Request.of(scene.writeModel(folder));
    double longest = 0;
    for (double share = 0.01; share < 1; share += 0.02) {
      Cancellation cancellation = new Cancellation();
      try (Engine engine = new Engine()) {
        CompletableFuture<Run> work =
            CompletableFuture.supplyAsync(
                () -> run(engine, Engine::run, request, cancellation),
                task -> new Thread(task).start());
        Thread.sleep((long) (share * millis));
        long start = System.nanoTime();
        cancellation.cancel();
        try {
          work.join();
        } catch (CompletionException | CancellationException ended) {
          if (ended instanceof CompletionException
              && !(ended.getCause() instanceof CancellationException)) {
            throw ended;
          }
        }
        longest = Math.max(longest, (double) (System.nanoTime() - start) / 1e6);
      }
    }
    return longest;
  }

  private Run fresh(CutScene scene) throws IOException {
    Request request = Request.of(scene.writeModel(folder));
    return median(
        () -> {
          try (Engine engine = new Engine()) {
            return run(engine, Engine::run, request, new Cancellation());
          }
        });
  }

  /** Of the later half of the runs that there is time for. */
  private static Run median(Supplier<Run> work) {
    List<Run> runs = new ArrayList<>();
    for (long start = System.nanoTime();
        runs.size() < 3 || System.nanoTime() - start < NANOS_EACH; ) {
      runs.add(work.get());
    }
    List<Run> warm = runs.subList(runs.size() / 2, runs.size());
    Run last = runs.get(runs.size() - 1);
    return new Run(
        median(warm, Run::millis),
        median(warm, Run::meshedMillis),
        last.volume(),
        last.triangles(),
        last.cuts());
  }

  private static double median(List<Run> runs, ToDoubleFunction<Run> time) {
    return runs.stream().mapToDouble(time).sorted().toArray()[(runs.size() - 1) / 2];
  }

  private static Run run(Engine engine, Step step, Request request, Cancellation cancellation) {
    long cutsBefore = engine.booleansComputed();
    long start = System.nanoTime();
    Outcome outcome = step.take(engine, request, cancellation);
    long derived = System.nanoTime();
    Model model = outcome.model();
    if (model == null) {
      throw new IllegalStateException(outcome.diagnostics().toString());
    }
    Solid solid = model.root().elements().iterator().next().solid();
    Mesh mesh = solid.mesh(model.segments(), cancellation);
    return new Run(
        (double) (derived - start) / 1e6,
        (double) (System.nanoTime() - start) / 1e6,
        solid.volume(),
        mesh.triangleCount(),
        engine.booleansComputed() - cutsBefore);
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
