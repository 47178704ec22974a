package org.psml.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  @TempDir Path folder;
  private Path model;
  private Path table;

  @BeforeEach
  void writeModel() throws IOException {
    table = folder.resolve("table.csv");
    model =
        Files.writeString(
            folder.resolve("Tank.psm"),
            """
            public class Tank extends ShapeGrammar {
              double width = 2;
              double height = 1;
              public static void main(String[] args) {
                rules {
                  s::I(box, {width, height, width}) I(box, {width, 0.1, 2 * height + width})
                    I(box, {1, 1, 1 + Math.random()}){water, sheet, rock};
                  water::void();
                  sheet::{terminal};
                  rock::{terminal};
                }
              }
            }
            """);
  }

  private Call sweep(String arguments) {
    return Call.of(
        Stream.concat(
                Stream.of("sweep", model, "-o", table), Arrays.stream(arguments.split(" ", -1)))
            .toArray());
  }

  @Test
  void theTableHasTheVariedNamesAndThenEachLabel() throws IOException {
    Call call = sweep("--vary width=1..2:2 --vary height=1..3:2 --select sheet");
    assertThat(call.status()).isZero();
    assertThat(call.out()).isEmpty();
    assertThat(Files.readAllLines(table))
        .containsExactly(
            "width,height,sheet.count,sheet.volume",
            "1,1,1,0.3",
            "1,3,1,0.7",
            "2,1,1,0.8",
            "2,3,1,1.6");
  }

  @Test
  void aFailingVariantGetsARowWithItsErrorAndIsNeverTheBest() throws IOException {
    Call call = sweep("--vary width=-1..3:3 --minimize sheet.volume");
    assertThat(call.status()).isZero();
    assertThat(call.err()).contains("1 of 3 variants failed", "Tank.psm:6:");
    assertThat(call.out()).isEqualTo("-D width=1\n");
    List<String> rows = Files.readAllLines(table);
    assertThat(rows).hasSize(4);
    assertThat(rows.get(0)).endsWith(",error");
    assertThat(rows.get(1)).startsWith("-1,,,").contains("Tank.psm:6:");
  }

  @Test
  void aModelThatAlwaysFailsIsAFaultAndLeavesTheOldTable() throws IOException {
    Files.writeString(table, "old");
    Call call = sweep("--vary width=-2..-1:2");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).contains("Tank.psm:6:", "error");
    assertThat(table).hasContent("old");
  }

  @Test
  void theBestVariantThatMeetsTheConditionsIsPrintedAsArguments() {
    String grid = "--vary width=1..4:4 --vary height=1..4:4 --where water.volume>=16";
    assertThat(sweep(grid + " --minimize sheet.volume").out())
        .isEqualTo("-D width=2 -D height=4\n");
    assertThat(sweep(grid + " --where height<2 --maximize sheet.volume").out())
        .isEqualTo("-D width=4 -D height=1\n");
    assertThat(sweep(grid + "&&width<4&&height>3").out().lines())
        .containsExactly("-D width=2 -D height=4", "-D width=3 -D height=4");
    Call none = sweep(grid + " --where width>9 --minimize width");
    assertThat(none.out()).isEmpty();
    assertThat(none.err()).contains("no variant meets");
  }

  @Test
  void seedsAreSweptAndTheBestCanBeRunAgain() throws IOException {
    String best = sweep("--vary seed=1..20:20 --maximize rock.volume").out().strip();
    String first = Files.readString(table);
    double most =
        first
            .lines()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[2]))
            .max()
            .orElseThrow();
    assertThat(best).startsWith("--seed ");
    assertThat(Call.of("run", model, "--seed", best.substring(7)).out())
        .containsPattern(String.format(Locale.ROOT, "rock +solid +1 +%.4f", most));
    sweep("--vary seed=1..20:20");
    assertThat(table).hasContent(first);
  }

  @ParameterizedTest
  @CsvSource({
    "--vary width=1..2, NAME=LO..HI:COUNT",
    "--vary width=1..2:0, NAME=LO..HI:COUNT",
    "--vary widht=1..2:2, width",
    "--vary width=1..2:2 --vary width=1..3:2, twice",
    "--vary width=1..2:2000 --vary height=1..2:2000, at most",
    "--vary width=1..2:2 --where width, not a condition",
    "--vary width=1..2:2 --minimize shet.volume, sheet.volume",
    "--vary width=1..2:2 --minimize width --maximize width, both"
  })
  void aWrongCallSaysWhatIsWrong(String arguments, String words) {
    Call call = sweep(arguments);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(words);
    assertThat(table).doesNotExist();
  }
}
