package org.psml.engine.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psml.engine.api.PsmlModel.ExportOption;
import org.psml.engine.api.PsmlModel.Kind;

class PsmlTest {
  @TempDir Path folder;

  private Psml load() throws IOException {
    Files.writeString(
        folder.resolve("a.properties"), "attributes one { n = 1; } attributes two { n = 2; }");
    return Psml.load(
        Files.writeString(
            folder.resolve("M.psm"),
            """
        public class M extends ShapeGrammar {
          String word = ""; boolean tall = false; double[] sizes = {1, 1};
          public static void main(String[] args) {
            print(word + tall);
            rules {
              s::useAttributes(a.properties, one) T(5, 0, 0) R(0, 0.5, 0) I(box, {3, 1, 1}) split(x, sizes){a, b};
              a::S(1, @n, 1){terminal};
              b::void();
            }
          }
        }
        """));
  }

  private static String fence(String page, String kind) {
    return page.split("```" + kind + "\n", -1)[1].split("```", -1)[0];
  }

  @Test
  void theManualsExampleCompilesAndPrintsWhatTheManualSays() throws Exception {
    String page = Files.readString(Path.of("../docs/library.md"));
    Files.writeString(folder.resolve("Fence.psm"), fence(page, "psml"));
    Files.writeString(folder.resolve("Estimate.java"), fence(page, "java"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Estimate.java");
    command.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = command.directory(folder.toFile()).redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualToNormalizingNewlines(fence(page, "text"));
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("fence.glb")).isNotEmptyFile();
  }

  @Test
  void valuesOfEachKindAndGroupsReachTheModelUntilTheyAreReset() throws Exception {
    try (Psml psml = load()) {
      PsmlModel model =
          psml.set("word", "\"1,5\" ")
              .set("tall", true)
              .set("sizes", new double[] {2, 1})
              .group("one", "two")
              .derive();
      assertThat(model.output()).containsExactly("\"1,5\" true");
      assertThat(model.warnings()).isEmpty();
      assertThat(model.row("a", Kind.SOLID).volume()).isEqualTo(4);
      assertThat(model.row("a", Kind.VOID).count()).isZero();
      PsmlModel.Element gap = model.select("b").elements().get(0);
      assertThat(List.of(gap.path(), gap.kind(), gap.type()))
          .containsExactly("Axiom/s/b", Kind.VOID, "Box");
      assertThat(gap.centre().x()).isCloseTo(5 + Math.cos(0.5), within(1e-12));
      assertThat(gap.rotation().y()).isCloseTo(0.5, within(1e-12));
      PsmlModel plain = psml.reset().derive();
      assertThat(plain.row("a", Kind.SOLID).volume()).isEqualTo(1);
      assertThat(plain.warnings())
          .singleElement()
          .asString()
          .startsWith("M.psm:6:")
          .contains("warning");
    }
  }

  @Test
  void exportsFollowTheirOptionsAfterTheProjectIsClosed() throws Exception {
    PsmlModel model;
    try (Psml psml = load()) {
      model = psml.set("sizes", new double[] {2, 1}).derive();
    }
    model.export(folder.resolve("m.obj"), ExportOption.VOIDS, ExportOption.BY_ELEMENT);
    model.export(folder.resolve("m.csv"), ExportOption.BY_ELEMENT);
    assertThat(Files.readAllLines(folder.resolve("m.obj"))).contains("o a.1", "o b.void.1");
    assertThat(folder.resolve("m.csv")).content().startsWith("path,");
    assertThatThrownBy(() -> model.export(folder.resolve("m.xyz")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> model.select("(")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aWrongCallAndABrokenFileAreToldApart() throws Exception {
    assertThatThrownBy(() -> Psml.load(folder)).isInstanceOf(NoSuchFileException.class);
    try (Psml psml = load()) {
      assertThatThrownBy(() -> psml.segments(2)).isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> psml.set("n", Double.NaN))
          .isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(psml.set("wrod", "x")::derive)
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("'word'");
      Files.writeString(folder.resolve("a.properties"), "attributes one {\n n = 1,5; }");
      assertThatThrownBy(psml.reset()::derive)
          .isInstanceOfSatisfying(
              PsmlException.class,
              fault -> {
                assertThat(fault).hasMessageStartingWith("a.properties:2:");
                assertThat(fault.problems().get(0).file())
                    .isEqualTo(folder.resolve("a.properties"));
              });
    }
  }

  @Test
  void noInternalTypeShowsInTheInterface() {
    List<String> signatures =
        Stream.of(Psml.class, PsmlModel.class, PsmlException.class, Problem.class)
            .flatMap(type -> Stream.concat(Stream.of(type), Stream.of(type.getClasses())))
            .flatMap(
                type ->
                    Stream.<Executable>concat(
                        Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
            .map(Executable::toGenericString)
            .toList();
    assertThat(signatures)
        .anyMatch(line -> line.contains("derive"))
        .noneMatch(line -> line.matches(".*org\\.psml\\.(?!engine\\.api\\.).*"));
  }
}
