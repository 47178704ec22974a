package org.psml.engine.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathMatchesTest {
  private static final String MODEL =
      """
      public static void main(String[] args) {
        rules {
          a :: split(y, {0.5, 0.25, 0.25}) {bricks, porch(), gone};
          bricks :: repeat(x, {0.25}) {brick};
          brick :: {terminal};
          gone :: {terminal};
        }
        remove("gone");
        IN_MAIN
      }
      void porch() {
        rules { p :: repeat(x, {0.5}) {brick}; brick :: {terminal}; }
        IN_PORCH
      }""";

  private @TempDir Path folder;

  /** The path is typed after the run, as it is in the editor. */
  private String matches(String inMain, String inPorch) {
    AssistFixture fixture = new AssistFixture(folder);
    fixture.members(MODEL.replaceAll("IN_\\w+", "")).run();
    fixture.members(MODEL.replace("IN_MAIN", inMain).replace("IN_PORCH", inPorch));
    return fixture.assistant.pathMatches(fixture.source, fixture.caret).orElse("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      terminals("brick¦");         # Matches brick (6), bricks (1)
      terminals("^brick$¦");       # Matches brick (6)
      instances("porch/bri¦        # Matches brick (2)
      instances("bricks/brick¦");  # Matches brick (4)
      remove("go¦ne");             # Its last step fits gone; no such node is in the last model
      terminals("stone¦");         # Matches no rule or method
      terminals("br(¦");           # Not a path: 'br(' is not a regular expression: Unclosed group
      print("brick¦");             # ''
      terminals("brick¦" + 1);     # ''
      """)
  void aPathShowsTheNodesThatItMatches(String statement, String expected) {
    assertThat(matches(statement, "")).isEqualTo(expected);
  }

  @Test
  void theCountsAreThoseOfTheQueryItself() {
    AssistFixture fixture = new AssistFixture(folder);
    String count = "print(instances(\"^brick$\").length);";
    assertThat(
            fixture
                .members(MODEL.replaceAll("IN_\\w+", Matcher.quoteReplacement(count)))
                .run()
                .output())
        .containsExactly("2", "6");
    assertThat(matches("", "instances(\"^brick$¦\");")).isEqualTo("Matches brick (2)");
    assertThat(matches("", "instances(\"/^brick$¦\");")).isEqualTo("Matches brick (6)");
  }

  @Test
  void aVeryLargeModelIsCountedInPart() {
    AssistFixture fixture = new AssistFixture(folder);
    fixture
        .main(
            "rules { a :: I(box, {120000, 1, 1}) repeat(x, {1}) {b}; b :: {terminal}; } if (false) remove(\"b¦\");")
        .run();
    assertThat(fixture.help().values())
        .singleElement()
        .asString()
        .startsWith("Matches at least b (");
  }
}
