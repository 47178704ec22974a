package org.psml.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Hasher;
import org.psml.engine.model.Element;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.examples.Examples;

/** After each of a long run of random edits, a live engine must agree with a new one. */
class SoundnessTest {

  @TempDir Path folder;

  static List<Examples.Example> examples() {
    return Examples.all();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void editsGiveWhatAFreshRunGives(Examples.Example example) throws IOException {
    Project project = new Project(example, folder);
    Random random = new Random(example.folder().hashCode() + Project.effort());
    try (Engine live = new Engine()) {
      int edits = Project.edits(project.run(live, new Cancellation()), 3, 60);
      Map<Path, String> good = new TreeMap<>(project.texts);
      long reused = 0;
      for (int step = 0; step < edits; step++) {
        edit(project, random);
        Outcome outcome = project.run(live, new Cancellation());
        try (Engine fresh = new Engine()) {
          assertThat(observe(outcome))
              .as("edit %d of %s", step, example)
              .isEqualTo(observe(project.run(fresh, new Cancellation())));
        }
        reused += outcome.work().reused();
        if (outcome.model() != null) {
          good.putAll(project.texts);
        } else {
          project.texts.putAll(good);
        }
      }
      assertThat(reused).isPositive();
    }
  }

  private void edit(Project project, Random random) throws IOException {
    Path file = project.anyFile(random);
    String group = "(?<=attributes )\\w+";
    switch (random.nextInt(12)) {
      case 0 -> project.options = project.options.withSeed(random.nextInt(3));
      case 1 -> project.replace(file, "\n", random, line -> " // remark\n\n");
      case 2 ->
          project.replace(
              project.main,
              "(?<=\\.properties\"?, \"?)\\w+",
              random,
              old -> project.anyMatch(group, random));
      case 3 ->
          project.replace(
              file,
              "\\{terminal}",
              random,
              old ->
                  List.of(
                          "{}",
                          "void(){terminal}",
                          "split(y, {0.001}){terminal}",
                          "T(0, Math.random(), 0){terminal}")
                      .get(random.nextInt(4)));
      case 4 ->
          project.replace(
              file,
              "::",
              random,
              old ->
                  List.of(
                          ":Math.random() < 0.9:",
                          ":scope.ty < 2:",
                          ":split_index % 2 == 0:",
                          "::R(0, 0.1, 0)")
                      .get(random.nextInt(4)));
      case 5 ->
          project.replace(
              file, "rules \\{", random, old -> "print(myShape.volume() + myShape.path); " + old);
      case 6 -> project.replace(file, "import .*;|[;{}]", random, old -> "");
      case 7 -> hideOrRestoreAnAsset(project.main.getParent(), random);
      default ->
          project.replace(
              file,
              "(?<![\\w.])\\d+\\.\\d+",
              random,
              old ->
                  String.format(
                      Locale.ROOT,
                      "%.3f",
                      Double.parseDouble(old) * (0.9 + 0.2 * random.nextDouble())));
    }
  }

  private static void hideOrRestoreAnAsset(Path root, Random random) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      List<Path> assets =
          files.filter(file -> file.toString().matches(".*\\.(png|mtl)~?")).sorted().toList();
      if (!assets.isEmpty()) {
        String name = assets.get(random.nextInt(assets.size())).toString();
        Files.move(
            Path.of(name),
            Path.of(name.endsWith("~") ? name.substring(0, name.length() - 1) : name + "~"));
      }
    }
  }

  /** Statistics, geometry, prints and messages. */
  private static List<Object> observe(Outcome outcome) {
    List<Object> seen = new ArrayList<>(List.of(outcome.diagnostics(), outcome.output()));
    if (outcome.model() != null) {
      Hasher geometry = new Hasher();
      for (Element element : outcome.model().root().elements()) {
        element
            .solid()
            .addTo(
                geometry
                    .add(element.label())
                    .add(element.isVoid())
                    .add((long) element.material().hashCode()));
        element.pose().addTo(geometry.add(element.solid().volume()));
      }
      seen.add(outcome.model().statistics());
      seen.add(geometry.digest());
    }
    return seen;
  }
}
