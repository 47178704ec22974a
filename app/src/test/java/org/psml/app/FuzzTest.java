package org.psml.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.project.Engine;
import org.psml.engine.project.Outcome;
import org.psml.examples.Examples;

/** Whatever is typed, a run ends in a model or in a located error, and never hangs. */
class FuzzTest {
  private static final String TOKEN = "\\w+(\\.\\d+)?|\"[^\"\n]*\"|[^\\w\\s]";
  private static final List<String> ODDITIES =
      List.of(
          "0",
          "-1",
          "1e308",
          "1e-308",
          "(0.0 / 0)",
          "(1 / 0.0)",
          "2147483647",
          "null",
          "\"\"",
          "{}",
          "{{1}}",
          "~",
          "@",
          "@x",
          "??",
          "this",
          "scope",
          "myShape",
          "new",
          "terminals(\"/\")",
          "instances(\"\")[0]",
          "terminal",
          "true",
          "😀",
          "\0",
          "\"\\u0000\"",
          "/*",
          "\"",
          "[]",
          "void",
          "main()",
          "Math",
          "static",
          "\"../..\"");

  /**
   * The limits end every run within seconds, so no mutant is cancelled. This is only how long a
   * hang is waited for before it fails the test.
   */
  private static final Duration HANG = Duration.ofMinutes(3);

  @TempDir Path folder;

  static List<Examples.Example> examples() {
    return Examples.all();
  }

  private static void survive(Project project, Engine engine) {

    try {
      Outcome outcome =
          assertTimeoutPreemptively(HANG, () -> project.run(engine, new Cancellation()));
      assertThat(outcome.model() == null)
          .isEqualTo(outcome.diagnostics().stream().anyMatch(Diagnostic::isError));
      for (Diagnostic problem : outcome.diagnostics()) {
        assertThat(problem.span().start()).isBetween(0, problem.span().end());
        assertThat(problem.span().end())
            .isLessThanOrEqualTo(problem.span().source().text().length());
        assertThat(problem.message()).isNotBlank().doesNotContain("java.", "org.psml");
      }
      if (outcome.model() != null) {
        assertThat(outcome.model().statistics().rows())
            .allMatch(row -> Double.isFinite(row.volume()) && row.volume() >= 0);
      }
    } catch (RuntimeException | AssertionError fault) {
      throw new AssertionError("on these texts: " + project.texts, fault);
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleCanBeMutated(Examples.Example example) throws IOException {
    Project project = new Project(example, folder);
    Map<Path, String> original = Map.copyOf(project.texts);
    Random random = new Random(example.folder().hashCode() + Project.effort());
    try (Engine engine = new Engine()) {
      int mutants = Project.edits(project.run(engine, new Cancellation()), 15, 60);
      for (int mutant = 0; mutant < mutants; mutant++) {
        project.texts.putAll(original);
        for (int change = random.nextInt(2); change < 2; change++) {
          mutate(project, random);
        }
        survive(project, engine);
      }
    }
  }

  private static void mutate(Project project, Random random) {
    Path file = project.anyFile(random);
    String oddity = ODDITIES.get(random.nextInt(ODDITIES.size()));
    switch (random.nextInt(6)) {
      case 0 -> project.replace(file, TOKEN, random, old -> "");
      case 1 -> project.replace(file, TOKEN, random, old -> old + " " + oddity);
      case 2 -> project.replace(file, TOKEN, random, old -> project.anyMatch(TOKEN, random));
      case 3 -> project.replace(file, ".+\n", random, old -> project.anyMatch(".+\n", random));
      default -> project.replace(file, "(?<=[(,{=] ?)[\\w.@]+(?=[,;)}])", random, old -> oddity);
    }
  }

  /** A quick run stops at about 80 places in an example; with more effort, at more, or at each. */
  @ParameterizedTest
  @MethodSource("examples")
  void anExampleCanBeTypedIn(Examples.Example example) throws IOException {
    Project project = new Project(example, folder);
    int length = String.join("", project.texts.values()).length();
    int stride = Math.max(1, length / (80 * Project.effort()));
    try (Engine engine = new Engine()) {
      for (Map.Entry<Path, String> file : Map.copyOf(project.texts).entrySet()) {
        String text = file.getValue();
        for (int typed = 0; typed < text.length(); typed += stride) {
          project.texts.put(file.getKey(), text.substring(0, typed));
          survive(project, engine);
        }
        project.texts.put(file.getKey(), text);
      }
      assertThat(project.run(engine, new Cancellation()).diagnostics()).isEmpty();
    }
  }
}
