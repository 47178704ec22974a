package org.psml.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.io.GltfModelReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.app.Main;

class SimulateCommandTest {
  private static final Path HOUSE = Path.of("../example-projects/mayan-house/MayanHouse.psm");

  @TempDir Path folder;
  private Path model;
  private Path report;

  @BeforeEach
  void writeModel() throws IOException {
    report = folder.resolve("report.csv");
    model =
        Files.writeString(
            folder.resolve("Pillar.psm"),
            """
            public class Pillar extends ShapeGrammar {
              double sunk = 0;
              public static void main(String[] args) {
                rules {
                  s::T(0, -0.5, 0) I(box, {9, 1, 9}) T(0, 1 - sunk, 0) I(box, {0.3, 2, 2}){base, shaft};
                  shaft::repeat(y, {0.5}){drum};
                  base::{terminal};
                  drum::{terminal};
                }
              }
            }
            """);
  }

  private Call simulate(Path file, String arguments, Object... more) {
    return Call.of(
        Stream.of(
                List.of("simulate", file, "--report", report),
                List.of(arguments.split(" ", -1)),
                List.of(more))
            .flatMap(List::stream)
            .toArray());
  }

  private double[] column(String name) throws IOException {
    List<String> rows = Files.readAllLines(report);
    int place = List.of(rows.get(0).split(",", -1)).indexOf(name);
    return rows.stream()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[place]))
        .toArray();
  }

  @Test
  void theMayanHouseStandsOnStillGround() throws IOException {
    Call call = simulate(HOUSE, "--amplitude 0 --seconds 10");
    assertThat(call.err()).doesNotContain("overlap");
    assertThat(Arrays.stream(column("displacement")))
        .hasSizeGreaterThan(500)
        .allMatch(metres -> metres < 0.02);
  }

  @Test
  void aStrongQuakeBringsTheHouseDownAndNothingGoesThroughTheGround() throws IOException {
    simulate(HOUSE, "--amplitude 0.3 --frequency 1.2 --direction 90 --seconds 4");
    double[] drops = column("dy");
    assertThat(Arrays.stream(drops).filter(drop -> drop < -1).count())
        .isGreaterThan(drops.length / 3);
    assertThat(Arrays.stream(column("ty"))).allMatch(height -> height > 0);
  }

  @Test
  void theReportHasARowForEachSolidAndTheFixedOnesStay() throws IOException {
    Call call = simulate(model, "--amplitude 0.2 --seconds 4 --fixed base --density 1000");
    assertThat(call.status()).isZero();
    assertThat(call.out()).contains("0.80 g", "of 5 solids");
    assertThat(Files.readAllLines(report).get(1)).startsWith("Axiom/s/base,base,0,");
    assertThat(column("mass")).containsExactly(81_000, 300, 300, 300, 300);
    assertThat(column("dy")[4]).isLessThan(-1);
  }

  @Test
  void aWallWithstandsAlongItsLengthWhatFellsItAcross() throws IOException {
    simulate(model, "--amplitude 0.1 --seconds 4 --select drum --direction 90");
    assertThat(column("displacement")).hasSize(4);
    assertThat(column("displacement")[3]).isLessThan(0.01);
    simulate(model, "--amplitude 0.1 --seconds 4 --select drum");
    assertThat(column("displacement")[3]).isGreaterThan(0.5);
  }

  @Test
  void theMotionGoesToGltfAndTheEndToObjAlikeEachTime() throws IOException {
    for (String name : List.of("a", "b")) {
      simulate(
          model,
          "--amplitude 0.2 --seconds 4",
          "-o",
          folder.resolve(name + "/x.glb"),
          "-o",
          folder.resolve(name + "/x.obj"));
    }
    assertThat(folder.resolve("a/x.glb")).hasSameBinaryContentAs(folder.resolve("b/x.glb"));
    assertThat(folder.resolve("a/x.obj")).hasSameBinaryContentAs(folder.resolve("b/x.obj"));
    GltfModel motion = new GltfModelReader().read(folder.resolve("a/x.glb").toUri());
    assertThat(motion.getAnimationModels().get(0).getChannels())
        .hasSize(10)
        .allMatch(channel -> channel.getSampler().getInput().getCount() == 121);
    assertThat(Files.readAllLines(folder.resolve("a/x.obj")))
        .filteredOn(line -> line.startsWith("v "))
        .hasSize(40)
        .allMatch(line -> Double.parseDouble(line.split(" ", -1)[2]) < 1.1);
  }

  @Test
  void anOverlapIsReportedByPath() throws IOException {
    Call call = simulate(model, "--amplitude 0 --seconds 1 -D sunk=0.2");
    assertThat(call.err()).contains("Axiom/s/base and Axiom/s/shaft/drum overlap");
    assertThat(Arrays.stream(column("displacement"))).allMatch(metres -> metres < 0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "--seconds 0, 2, seconds",
    "--amplitude NaN, 2, amplitude",
    "--friction -1, 2, friction",
    "--fixed bsae, 2, base",
    "-o x.csv, 2, .glb",
    "--select nothing, 1, no solids"
  })
  void whatCannotBeSimulatedIsSaid(String arguments, int status, String words) {
    Call call = simulate(model, arguments);
    assertThat(call.status()).isEqualTo(status);
    assertThat(call.err()).contains(words);
    assertThat(report).doesNotExist();
  }

  @Test
  void withoutANativeLibraryItSaysSoAndTheRestWorks() throws IOException, InterruptedException {
    assertThat(onAnotherProcessor("simulate", 1))
        .contains("physics library has no version", "riscv64")
        .doesNotContain("\tat ");
    assertThat(onAnotherProcessor("run", 0)).contains("drum");
  }

  private String onAnotherProcessor(String command, int status)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dos.arch=riscv64",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                command,
                model.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isEqualTo(status);
    return output;
  }
}
