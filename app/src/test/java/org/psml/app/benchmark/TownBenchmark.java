package org.psml.app.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.psml.engine.base.Cancellation;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.engine.project.Request;

/**
 * Derives towns of unlike footprints with walls, storeys, windows and roofs, and then changes one
 * building in the text and one in the file. Run by {@code scripts/benchmark town}.
 */
public final class TownBenchmark {
  private static final int ROUNDS = 5;
  private static final int EDITS = 30;
  private static final String MODEL =
      """
      public class Town extends ShapeGrammar {
          double raised = 0;
          public static void main(String[] args) {
              double[][][] lots = loadOutlines("lots.geojson");
              double[] storeys = loadValues("lots.geojson", "storeys", 1);
              for (int i = 0; i < lots.length; i++) {
                  double height = 3 * storeys[i] + 6 + (i == 0 ? raised : 0);
                  rules {
                      lot :: T(0, height / 2, 0) I(prism, {height}, lots[i]) split(y, {~1, 6}) {body, loft};
                      body :: repeat(y, {3}) {storey};
                      storey :: split(y, {0.2, ~1}) {slab, floor};
                      floor :: sides(0.3) {wall, room};
                      wall : scope.sx > 3 : split(x, {0.5, ~1, 0.5}) {pier, bays, pier};
                      wall :: {pier};
                      bays :: repeat(x, {~2.5}) {bay};
                      bay :: split(x, {~1, 1, ~1}) {pier, opening, pier};
                      opening :: split(y, {0.9, 1.4, ~1}) {pier, window, pier};
                      window :: S(1, 1, 0.1) {terminal};
                      loft :: roof(0.6) faces(slope, 0.1) {tiles};
                      tiles :: {terminal};
                      slab :: {terminal};
                      pier :: {terminal};
                      room :: void();
                  }
              }
          }
      }
      """;

  private record Run(double millis, long derived) {}

  private TownBenchmark() {}

  public static void main(String[] args) throws IOException {
    int[] sizes = {1000, 100, 1};
    Run[][] fresh = new Run[sizes.length][ROUNDS];
    Run[][] edited = new Run[sizes.length][ROUNDS];
    Run[][] moved = new Run[sizes.length][ROUNDS];
    for (int round = -2; round < ROUNDS; round++) { // the first two warm up the JIT
      for (int k = 0; k < sizes.length; k++) {
        Path main = Files.writeString(Files.createTempDirectory("town").resolve("Town.psm"), MODEL);
        System.gc();
        try (Engine engine = new Engine()) {
          Files.writeString(main.resolveSibling("lots.geojson"), lots(sizes[k], 0));
          fresh[k][Math.max(0, round)] = run(engine, main);
          Run[] raises = new Run[EDITS];
          Run[] moves = new Run[EDITS];
          for (int edit = 1; edit <= EDITS; edit++) {
            Files.writeString(main, MODEL.replace("raised = 0", "raised = " + (3 - 0.01 * edit)));
            raises[edit - 1] = run(engine, main);
          }
          for (int edit = 1; edit <= EDITS; edit++) {
            Files.writeString(main.resolveSibling("lots.geojson"), lots(sizes[k], 0.02 * edit));
            moves[edit - 1] = run(engine, main);
          }
          edited[k][Math.max(0, round)] = new Run(median(raises), raises[EDITS - 1].derived());
          moved[k][Math.max(0, round)] = new Run(median(moves), moves[EDITS - 1].derived());
        }
      }
    }
    System.out.println(
        "footprints  derive ms    nodes  raise one ms   nodes  move a corner ms   nodes");
    for (int k = sizes.length - 1; k >= 0; k--) {
      System.out.printf(
          Locale.ROOT,
          "%10d %10.1f %8d %12.1f %8d %17.1f %7d%n",
          sizes[k],
          median(fresh[k]),
          fresh[k][0].derived(),
          median(edited[k]),
          edited[k][0].derived(),
          median(moved[k]),
          moved[k][0].derived());
    }
    System.out.printf(
        Locale.ROOT, "1,000 take %.1f times as long as 100%n", median(fresh[0]) / median(fresh[1]));
    System.out.printf(
        Locale.ROOT,
        "Among 1,000, raising one takes %.1f times as long as deriving one alone, and moving a corner %.1f%n",
        median(edited[0]) / median(fresh[2]),
        median(moved[0]) / median(fresh[2]));
  }

  private static double median(Run[] runs) {
    return Arrays.stream(runs).mapToDouble(Run::millis).sorted().toArray()[runs.length / 2];
  }

  private static Run run(Engine engine, Path main) {
    Request request = Request.of(main);
    Map<Long, Long> start = cpuNanos();
    Outcome outcome = engine.run(request, new Cancellation());
    double millis =
        cpuNanos().entrySet().stream()
                .mapToLong(
                    now -> Math.max(0, now.getValue() - start.getOrDefault(now.getKey(), 0L)))
                .sum()
            / 1e6;
    if (outcome.model() == null || !outcome.diagnostics().isEmpty()) {
      throw new IllegalStateException(outcome.diagnostics().toString());
    }
    return new Run(millis, outcome.work().derived());
  }

  /** Of each Java thread, so neither a busy machine nor the JIT and the collector count. */
  private static Map<Long, Long> cpuNanos() {
    var threads = ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads.getAllThreadIds())
        .boxed()
        .collect(Collectors.toMap(id -> id, threads::getThreadCpuTime));
  }

  /** L-shaped lots on a grid, in metres. The inner corner of the last one is moved by a shift. */
  private static String lots(int count, double shift) {
    Random random = new Random(1);
    StringJoiner features =
        new StringJoiner(",\n", "{\"type\": \"FeatureCollection\", \"features\": [", "]}");
    for (int i = 0; i < count; i++) {
      double width = random.nextDouble(12, 20);
      double depth = random.nextDouble(12, 20);
      double wing = random.nextDouble(5, 9);
      double inner = wing + (i == count - 1 ? shift : 0);
      double[] plan = {0, 0, width, 0, width, wing, inner, inner, wing, depth, 0, depth, 0, 0};
      double turn = random.nextDouble(Math.PI);
      int row = i / 32;
      StringJoiner ring = new StringJoiner(",");
      for (int p = 0; p < plan.length; p += 2) {
        double east =
            500_000 + 60.0 * (i % 32) + plan[p] * Math.cos(turn) - plan[p + 1] * Math.sin(turn);
        double north =
            5_000_000 + 60.0 * row + plan[p] * Math.sin(turn) + plan[p + 1] * Math.cos(turn);
        ring.add("[" + east + "," + north + "]");
      }
      features.add(
          """
          {"type": "Feature", "properties": {"storeys": %s}, "geometry": {"type": "Polygon", "coordinates": [[%s]]}}"""
              .formatted(2 + i % 3, ring));
    }
    return features.toString();
  }
}
