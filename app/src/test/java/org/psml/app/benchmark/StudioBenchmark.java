package org.psml.app.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts two builds of the studio through {@link StudioDriver} on the same models, and prints their
 * figures side by side. Run by {@code scripts/benchmark studio}.
 */
public final class StudioBenchmark {
  /** 48,000 bricks, no two alike. The first digit after the point of the width moves them all. */
  private static final String WALL =
      """
      public class Wall extends ShapeGrammar {
          double width = 200.00;
          public static void main(String[] args) {
              rules {
                  wall :: I(box, {width, 30, 0.3}) repeat(y, {0.25}) {course};
                  course :: repeat(x, {width / 400}) {brick};
                  brick :: T(0, 0, 0.05 * Math.random())
                      appearance(diffuse, {0.5 + 0.4 * Math.random(), 0.3, 0.2}) {terminal};
              }
          }
      }
      """;

  /** What is edited in a model: a slider's name, or the words before a digit. */
  private record Case(String name, Path model, String edit) {}

  private StudioBenchmark() {}

  /**
   * Takes a folder with the screen's file and the driver's classes, the built checkouts of this
   * version and of the release, and the names of the cases to run if not all.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path work = Path.of(args[0]);
    Path release = Path.of(args[2]);
    Path examples = release.resolve("example-projects");
    Path wall = Files.createDirectories(work.resolve("wall")).resolve("Wall.psm");
    Files.writeString(wall, WALL);
    List<String> only = List.of(args).subList(3, args.length);
    for (Case each :
        List.of(
            new Case("wall", wall, "width = 200."),
            new Case("office", examples.resolve("office-building/OfficeBuilding.psm"), "width"),
            new Case("castle", examples.resolve("castle-gate/CastleGate.psm"), "wallLength"),
            new Case("cathedral", examples.resolve("cathedral/Cathedral.psm"), "bay.length"))) {
      if (only.isEmpty() || only.contains(each.name())) {
        Map<String, Double> ours = measure(work, Path.of(args[1]), each);
        Map<String, Double> theirs = measure(work, release, each);
        System.out.printf("%n%-48s %9s %9s %9s%n", each.name(), "now", "release", "ratio");
        ours.forEach(
            (name, value) ->
                System.out.printf(
                    Locale.ROOT,
                    "%-48s %9.1f %9.1f %9.3f%n",
                    name,
                    value,
                    theirs.get(name),
                    value / theirs.get(name)));
      }
    }
  }

  private static Map<String, Double> measure(Path work, Path build, Case subject)
      throws IOException, InterruptedException {
    Path home = Files.createTempDirectory(work, "home");
    List<String> command = new ArrayList<>();
    command.add(ProcessHandle.current().info().command().orElseThrow());
    command.add("@" + build.resolve("scripts/java.options"));
    // The release's launcher has further options for a window, which suit its meshes.
    Matcher option =
        Pattern.compile("window_options\\+?=\\((-\\S+)\\)")
            .matcher(Files.readString(build.resolve("scripts/launch.sh")));
    option.results().forEach(found -> command.add(found.group(1)));
    Collections.addAll(
        command,
        "-Djava.awt.headless=false",
        "-Duser.home=" + home,
        "-cp",
        build.resolve("installer/target/lib") + "/*:" + work,
        StudioDriver.class.getName(),
        work.resolve("Xvfb_screen0").toString(),
        subject.model().toString(),
        subject.edit());
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("XDG_CONFIG_HOME", home.toString());
    Process studio = builder.start();
    var unused =
        studio
            .onExit()
            .orTimeout(10, TimeUnit.MINUTES)
            .whenComplete((ended, late) -> studio.destroyForcibly());
    Map<String, Double> figures = new LinkedHashMap<>();
    try (BufferedReader lines = studio.inputReader()) {
      lines
          .lines()
          .map(line -> line.split("=", 2))
          .forEach(pair -> figures.put(pair[0], Double.valueOf(pair[1])));
    }
    if (studio.waitFor() != 0) {
      throw new IOException("The studio in " + build + " failed on " + subject.name());
    }
    return figures;
  }
}
