package org.psml.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Statics, routes, optimize and fit, as a script would call them. */
class AnalysisCommandsTest {
  @TempDir Path folder;

  private Path model(String fields, String rules) throws IOException {
    return Files.writeString(
        folder.resolve("M.psm"),
        "public class M extends ShapeGrammar { %s public static void main(String[] args) { System.out.println(\"hello\"); rules { %s } } }"
            .formatted(fields, rules));
  }

  private static JsonNode json(Call call) throws IOException {
    assertThat(call.status()).as(call.err()).isZero();
    return new ObjectMapper().readTree(call.out());
  }

  @Test
  void staticsGivesItsVerdictAsJsonWithAReportAndFiles() throws IOException {
    Path file =
        model(
            "double gap = 0;",
            "s::I(box, {1, 2, 3}) T(0, 2 + gap, 0) I(box, {1, 2, 3}){terminal};");
    JsonNode result =
        json(
            Call.of(
                "statics",
                file,
                "--json",
                "--direction",
                180,
                "--report",
                folder.resolve("j.csv"),
                "-o",
                folder.resolve("s.obj"),
                "-o",
                folder.resolve("s.png"),
                "--size",
                "80x60"));
    assertThat(
            List.of(
                result.get("stands").asBoolean(),
                result.get("blocks").asInt(),
                result.get("contacts").asInt()))
        .containsExactly(true, 2, 2);
    assertThat(result.get("tiltDegrees").asDouble())
        .isCloseTo(Math.toDegrees(Math.atan(0.25)), within(0.001));
    assertThat(Files.readAllLines(folder.resolve("j.csv")).get(1))
        .isEqualTo("Axiom/s,(ground),holds,0,-1,0,3,282530,94176,0");
    assertThat(Files.readString(folder.resolve("s.obj"))).contains("o line");
    assertThat(ImageIO.read(folder.resolve("s.png").toFile()).getWidth()).isEqualTo(80);

    Call fallen = Call.of("statics", file, "-D", "gap=1");
    assertThat(fallen.status()).isZero();
    assertThat(fallen.out()).contains("It falls");
    assertThat(fallen.err()).contains("Axiom/s at 0, 3, 0 floats");
    assertThat(Call.of("statics", file, "--fixed", "t").status()).isEqualTo(2);
    assertThat(Call.of("statics", file, "--friction", -1).status()).isEqualTo(2);
  }

  @Test
  void routesListsRoomsInTheModelsUnit() throws IOException {
    Path file =
        model(
            "",
            "s::I(box, {400, 10, 400}) T(0, 155, 0) I(box, {400, 300, 400}){floor, salón}; floor::{terminal}; salón::void();");
    JsonNode room =
        json(Call.of(
                "routes",
                file,
                "--json",
                "--units",
                "cm",
                "--from",
                "-100,5,0",
                "-o",
                folder.resolve("r.glb")))
            .get("rooms")
            .get(0);
    assertThat(room.get("label").asText()).isEqualTo("salón");
    assertThat(room.get("reachable").asBoolean()).isTrue();
    assertThat(room.get("distance").asDouble()).isCloseTo(100, within(0.1));
    assertThat(
            json(Call.of("routes", file, "--json", "--units", "cm", "--step", 5))
                .get("rooms")
                .get(0)
                .get("distance")
                .isNull())
        .isTrue();
    assertThat(Call.of("routes", file, "--from", "1,2").err()).contains("--from takes X,Y,Z");
  }

  @Test
  void optimizePrintsOnlyTheBestValuesOrFails() throws IOException {
    Path file = model("double a = 1; int n = 1;", "s::I(box, {a, n, 1}){terminal};");
    Call best =
        Call.of(
            "optimize",
            file,
            "--vary",
            "a=1..9",
            "--vary",
            "n=1..9",
            "--minimize",
            "a + n",
            "--where",
            "s.volume>=9");
    assertThat(best.out()).isEqualTo("-D a=3 -D n=3\n");
    Call none =
        Call.of("optimize", file, "--vary", "a=1..9", "--minimize", "a", "--where", "s.volume>10");
    assertThat(List.of(none.status(), none.out())).containsExactly(1, "");
    assertThat(none.err()).contains("no variant meets the conditions");
    assertThat(Call.of("optimize", file, "--vary", "b=1..9", "--minimize", "b").err())
        .contains("no field or attribute 'b'");
    assertThat(Call.of("optimize", file, "--vary", "a=9..1", "--minimize", "a").status())
        .isEqualTo(2);
  }

  @Test
  void fitFindsASizeFromAMeshAndSaysWhatItCannotKnow() throws IOException {
    Path file =
        model(
            "double a = 2; double core = 0.3;",
            "s::I(box, {a, 1, 1}) split(x, {core, ~1}){terminal};");
    Path mesh = folder.resolve("scan.stl");
    assertThat(Call.of("run", file, "-D", "a=3.25", "-o", mesh).status()).isZero();
    Call fit =
        Call.of(
            "fit",
            file,
            "--to",
            mesh,
            "--vary",
            "a=1..5",
            "--vary",
            "core=0.1..0.9",
            "--report",
            folder.resolve("r.csv"));
    assertThat(Double.parseDouble(fit.out().split("[= ]", -1)[2])).isCloseTo(3.25, within(0.002));
    assertThat(fit.err()).contains("does not determine 'core'").doesNotContain("determine 'a'");
    assertThat(Files.readString(folder.resolve("r.csv")))
        .startsWith("label,points,median,rms,largest,elements,missing,hidden\ns,");
    assertThat(Call.of("fit", file, "--to", "absent.xyz", "--vary", "a=1..5").err())
        .contains("cannot read the scan absent.xyz");
  }
}
