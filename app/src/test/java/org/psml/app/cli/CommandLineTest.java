package org.psml.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    Files.writeString(
        folder.resolve("sizes.properties"),
        "attributes small { step = 1; } attributes large { step = 2; }");
    model =
        Files.writeString(
            folder.resolve("Bar.psm"),
            """
            public class Bar extends ShapeGrammar {
              double length = 4;
              public static void main(String[] args) {
                print("luck " + Math.random());
                rules {
                  bar::useAttributes(sizes.properties, small) I(box, {length, 1, 1}) I(cylinder, {1, 1}){row, air};
                  row::repeat(x, {@step}){brick};
            \tbrick::split(y, {1 + 4 - Math.min(4, length)}){terminal};
                  air::void();
                }
              }
            }
            """);
  }

  @Test
  void runPrintsTheOutputThenTheTable() {
    Call call = Call.of("run", model);
    assertThat(call.status()).isZero();
    assertThat(call.err()).isEmpty();
    assertThat(call.out())
        .startsWith("luck 0.")
        .endsWith(
            """
            label    kind   count  volume
            air      void       1  3.1416
            bar      group      1  4.0000
            brick    solid      4  4.0000
            row      group      1  4.0000
            (total)  solid      4  4.0000
            (total)  void       1  3.1416
            """);
  }

  @Test
  void optionsReachTheModelAndEveryOutput() throws IOException {
    Path csv = folder.resolve("a.csv");
    Path obj = folder.resolve("a.obj");
    Call call =
        Call.of(
            "run",
            model,
            "-D",
            "length=8",
            "--group",
            "small=large",
            "--select",
            "brick",
            "--seed",
            5,
            "-o",
            csv,
            "-o",
            obj);
    assertThat(call.out().lines().findFirst())
        .isNotEqualTo(Call.of("run", model).out().lines().findFirst());
    assertThat(csv)
        .hasContent("label,kind,count,volume\nbar,group,1,8\nbrick,solid,4,8\nrow,group,1,8");
    Call.of("run", model, "--select", "air", "--voids", "--segments", 5, "-o", obj);
    assertThat(Files.readAllLines(obj).stream().filter(line -> line.startsWith("v ")).count())
        .isBetween(10L, 12L);
  }

  @Test
  void aWarningShowsItsLineAndChainAndTheRunStillSucceeds() {
    Call call = Call.of("run", model, "-Dlength=3");
    assertThat(call.status()).isZero();
    assertThat(call.err())
        .startsWith("Bar.psm:8:9: warning: the sizes add up to 2")
        .contains("\n  \tbrick::split(y,", "\n  \t       ^~~~", "\n  hint: ")
        .endsWith(
            "  in brick (Bar.psm, line 8)\n  in row (Bar.psm, line 7)\n  in bar (Bar.psm, line 6)\n");
  }

  @Test
  void aFailedRunLeavesOldOutputsWhole() throws IOException {
    Path csv = Files.writeString(folder.resolve("a.csv"), "old");
    Call call = Call.of("run", model, "-D", "step=-1", "-o", csv);
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).startsWith("Bar.psm:7:12: error: ");
    assertThat(csv).hasContent("old");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "-D lenght=1 => did you mean",
        "-D length => NAME=VALUE",
        "-D length=1,5 => decimal comma",
        "--group big=small => never asks",
        "--group small=huge => no group",
        "--group small => OLD=NEW",
        "--segments 2 => from 3",
        "--seed many => --seed",
        "--select ( => regular expression",
        "-o a.xyz => endings known",
        "--void => --voids"
      })
  void aWrongCallSaysWhyAndExitsWithTwo(String options, String words) {
    Call call =
        Call.of(Stream.concat(Stream.of("run", model), Stream.of(options.split(" "))).toArray());
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(words);
    assertThat(call.out()).isEmpty();
  }

  @Test
  void checkReportsWithoutDeriving() throws IOException {
    assertThat(Call.of("check", model)).isEqualTo(new Call(0, "No problems found.\n", ""));
    Files.writeString(model, Files.readString(model).replace("{brick}", "{brik}"));
    Call call = Call.of("check", model);
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).startsWith("Bar.psm:7:31: error: ").contains("did you mean 'brick'?");
  }

  @Test
  void profileGivesTimesAndCountsAsJson() {
    Call call = Call.of("profile", model, "--json", "--vary", "length=4..9");
    assertThat(call.out())
        .matches(
            "\\{\"terminals\": 5, \"fullMs\": [\\d.]+, \"meshedMs\": [\\d.]+, \"editMs\": [\\d.]+, \"rules\": \\[.*]}\n");
    assertThat(call.out())
        .contains("{\"name\": \"brick\", \"place\": \"Bar.psm:8:2\", \"runs\": 4,");
  }

  @Test
  void withoutACommandTheStudioOpens() {
    assertThat(Call.of().status()).isEqualTo(7);
    assertThat(Call.of(folder).status()).isEqualTo(7);
    assertThat(Call.of("rnu").err()).contains("did you mean 'run'?");
    assertThat(Call.of("--version").out()).matches("PSML Studio \\d+\\.\\d+\\.\\d+\n");
    assertThat(Call.of("--help").out()).contains("run", "check", "profile", "Exit status");
    assertThat(Call.of("run", "--help").out()).contains("--select");
  }
}
