package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.base.Wording;
import org.psml.engine.derive.input.Options;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.model.Colour;
import org.psml.engine.model.Element;
import org.psml.engine.model.Statistics;

class BooleansInProgramsTest {
  /** Two cubes of side 2 that share a half. */
  private static final String CUBES =
      "rules { s::I(box, {2, 2, 2}) T(1, 0, 0) I(box, {2, 2, 2}){one, two}; one::appearance(color, 0.5){terminal}; two::{terminal}; }";

  private static final String PIERCED_WALL =
      """
      double radius = 0.7;
      void wall() {
        rules {
          face::I(box, {4, 2, 0.5}) R(Math.PI / 2, 0, 0) I(cylinder, {radius, 1}){bricks, hole};
          bricks::repeat(y, {0.25}) repeat(x, {0.5}){brick};
          brick::appearance(color, {1, 0, 0}){terminal};
          hole::{};
        }
        terminals("brick").geometricBoolean(instances("hole"), "-");
      }
      public static void main(String[] args) {
        rules { site::S(12, 1, 1) repeat(x, {4}){bay}; bay::R(0, split_index, 0){wall()}; }
      }
      """;

  @TempDir Path folder;

  private static Result derive(String statements) {
    try (Sandbox sandbox = new Sandbox()) {
      return sandbox.put("M.psm", Sandbox.model(Sandbox.main(statements))).runAndCompare();
    }
  }

  /** The first form passes over far terminals, and the second must find them all. */
  @ParameterizedTest
  @ValueSource(strings = {"", "R(0.3, 0.5, 0.1)", "mirror(x) T(0.2, 0, 0)", "T(0.25, 0.25, 0)"})
  void aCutStatementCutsWhatAnArrayOfTheTerminalsWould(String turn) {
    String wall =
        """
        rules {
          face :: T(3, 1, 2) R(0, 0.4, 0) I(box, {4, 2, 0.5}) {parts};
          parts :: {bricks, place};
          place :: %s I(box, {0.5, 0.5, 1}) T(1, 0.5, 0) I(sphere, {0.4}) {hole};
          bricks :: repeat(y, {0.25}) {course};
          course :: R(0, 0.02 * split_index, 0) repeat(x, {0.5}) {brick};
          brick :: I(box, {scope.sx, scope.sy, 0.5}) T(0, 0, 0.5) I(box, {0.2, 0.2, 0.2}) {terminal};
          hole :: {};
        }
        terminals("brick")[0].geometricBoolean(instances("hole")[0], "+");
        """
            .formatted(turn);
    Result direct =
        derive(wall + "terminals(\"course\").geometricBoolean(instances(\"hole\"), \"-\");");
    Result held =
        derive(
            wall
                + "Shape[] all = terminals(\"course\"); all.geometricBoolean(instances(\"hole\"), \"-\");");
    assertThat(direct.everything())
        .isEqualTo(held.everything())
        .isNotEqualTo(derive(wall).everything());
  }

  /** The first form deletes covered terminals as it searches, also in courses that are shared. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "I(box, {2, 1, 0.5})",
        "I(cylinder, {1.2, 1.5})",
        "R(0.3, 0.5, 0.1) I(cone, {2, 3})",
        "mirror(x) I(ramp, {3, 2, 2})",
        "I(cylindricalring, {1.9, 0.7, 3})",
        "I(sphere, {1}) T(0.7, 0, 0) I(sphere, {1.1})",
        "I(box, {9, 9, 9})"
      })
  void aCutStatementDeletesWhatAnArrayOfTheTerminalsWould(String cutters) {
    String wall =
        """
        rules {
          face :: T(3, 1, 2) R(0, 0.4, 0) I(box, {4, 2, 0.5}) {parts};
          parts :: {bricks, place};
          place :: %s {hole};
          bricks :: repeat(y, {0.25}) {course};
          course :: repeat(x, {0.25}) {brick};
          brick :: {terminal};
          hole :: {};
        }
        %s.geometricBoolean(instances("hole"), "-");
        System.out.println(instances("brick$").length + " " + terminals("brick").length);
        """;
    Result direct = derive(wall.formatted(cutters, "terminals(\"course\")"));
    Result held = derive(wall.formatted(cutters, "Shape[] all = terminals(\"course\"); all"));
    assertThat(direct.everything()).isEqualTo(held.everything());
    assertThat(direct.everything().toString()).containsPattern("128 \\d").doesNotContain("128 128");
  }

  @ParameterizedTest
  @CsvSource({
    "instances, instances, +, 12.0, 8, 8", "instances, terminals, &&, 4.0, 8, 8",
        "terminals, instances, +, 12.0, 12, 8",
    "terminals, terminals, -, 4.0, 4, 8", "terminals, terminals, +, 12.0, 12, 0",
        "terminals, terminals, &&, 4.0, 4, 0"
  })
  void eachKindOfOperandHasItsEffect(
      String a, String b, String operator, String volume, double one, double two) {
    Result result =
        derive(
            CUBES
                + "print(%s(\"one\")[0].geometricBoolean(%s(\"two\")[0], \"%s\").volume());"
                    .formatted(a, b, operator));
    assertThat(result.output()).containsExactly(volume);
    assertThat(
            Stream.of("one", "two")
                .map(
                    label ->
                        result
                            .model()
                            .statistics()
                            .row(label, Statistics.Kind.SOLID)
                            .map(Statistics.Row::volume)
                            .orElse(0.0)))
        .containsExactly(one, two);
    assertThat(result.elements().get(0).material().diffuse()).isEqualTo(Colour.grey(0.5));
  }

  @Test
  void anEmptiedTerminalLeavesAndNeverReturns() {
    Result result =
        derive(
            CUBES
                + """
                Shape a = terminals("one")[0], b = terminals("two")[0];
                a.geometricBoolean(a, "-").geometricBoolean(instances("two")[0], "+");
                b.geometricBoolean(b, "+").geometricBoolean(a, "-");
                rules { a::{terminal}; }
                print(a.volume() + " " + a.sx + " " + terminals("one|two").length + " " + a.intersects(b) + " " + (b instanceof Box));
                """);
    assertThat(result.output()).containsExactly("0.0 0.0 1 false true");
    assertThat(result.rows()).containsExactly("s group 1 8", "two solid 1 8");
  }

  @Test
  void aBlockStartsOnTheBoxOfAResultInTheFirstOperandsAxes() {
    Result result =
        derive(
            """
            rules { s::R(0, 0, Math.PI / 2) I(box, {4, 2, 2}) T(0, 2, 0) I(sphere, {0.5}){bar, ball}; bar::{}; ball::{}; }
            Shape cap = instances("bar")[0].geometricBoolean(instances("ball"), "&&");
            print((cap instanceof SphericalShape) + " " + cap.ty);
            rules { cap::{terminal}; }
            """);
    assertThat(result.output()).containsExactly("false 1.75");
    assertThat(result.sizes()).containsExactly("cap 0.5 1 1");
    assertThat(result.places()).containsExactly("cap 0 1.75 0");
  }

  @Test
  void cuttingOneCopyOfASharedSubtreeLeavesTheOthersWhole() {
    Result result =
        derive(
            """
            rules { s::S(3, 4, 1) repeat(x, {1}){pier}; pier::repeat(y, {1}){stone}; stone::{terminal}; }
            rules { saw::T(0, 0, 0.5) S(1, 9, 1){blade}; blade::{}; }
            print(terminals("stone").geometricBoolean(instances("blade"), "-").length);
            """);
    assertThat(result.outcome().work().reused()).isPositive();
    assertThat(result.output()).containsExactly("12");
    assertThat(result.elements())
        .extracting(e -> e.solid().volume())
        .containsExactly(1d, 1d, 1d, 1d, .5, .5, .5, .5, 1d, 1d, 1d, 1d);
  }

  @Test
  void anEditThatDoesNotMoveTheOperandsRepeatsNoBoolean() {
    Engine engine = new Engine();
    try (Sandbox sandbox = new Sandbox(folder, engine)) {
      Result first = sandbox.put("M.psm", Sandbox.model(PIERCED_WALL)).runAndCompare();
      assertThat(first.ran()).containsEntry("wall", 1L);
      long computed = engine.booleansComputed();
      Result recoloured =
          sandbox
              .edit("M.psm", "{1, 0, 0}", "{0, 1, 0}")
              .edit("M.psm", "S(12,", "T(5, 5, 5) S(16,")
              .runAndCompare();
      assertThat(engine.booleansComputed()).isPositive().isEqualTo(computed);
      Solid cut =
          first.elements().stream()
              .map(Element::solid)
              .filter(MeshSolid.class::isInstance)
              .findFirst()
              .orElseThrow();
      assertThat(recoloured.elements())
          .anyMatch(element -> element.solid().mesh(64).equals(cut.mesh(64)));
      sandbox.edit("M.psm", "0.7", "0.8").runAndCompare();
      assertThat(engine.booleansComputed()).isGreaterThan(computed);
      assertThat(sandbox.options(new Options(0, 8, Map.of(), List.of())).runAndCompare().rows())
          .contains(
              "wall group 4 " + Wording.number(4 * (4 - 0.5 * 4 * 0.64 * Math.sin(Math.PI / 4))));
    }
  }

  @Test
  void anUnknownOperatorIsAnError() {
    assertThat(derive("myShape.geometricBoolean(myShape, \"*\");").error().hint())
        .contains("\"&&\"");
  }

  private Result load(Sandbox sandbox, String more) {
    String rules =
        "rules { s::I(box, {4, 4, 4}) T(9, 0, 0) I(box, {1, 8, 8}){tip}; tip::appearance(specular, 1){loadModel(tip.obj)}; }";
    return sandbox.put("M.psm", Sandbox.model(Sandbox.main(rules + more))).runAndCompare();
  }

  private static final String TIP =
      "mtllib tip.mtl\nv 0 0 0\nv 2 0 0\nv 0 2 0\nv 0 0 3\nf 1 3 2\nf 1 2 4\nusemtl red\nf 1 4 3\nf 2 3 4\n";

  @Test
  void aMeshStandsOnTheFloorShrinksToFitAndKeepsItsMaterials() throws IOException {
    Files.writeString(folder.resolve("tip.obj"), TIP);
    try (Sandbox sandbox = new Sandbox(folder)) {
      Result bare = load(sandbox, "");
      assertThat(bare.messages()).isEmpty();
      assertThat(bare.places()).containsExactly("tip 0 -1 0", "tip 9 -3.5 0");
      assertThat(bare.rows()).contains("tip solid 2 2.25");

      Files.writeString(folder.resolve("tip.mtl"), "newmtl red\nKd 1 0 0\nmap_Kd gone.png\n");
      Result red = load(sandbox, "");
      Element element = red.elements().get(0);
      assertThat(red.messages()).singleElement().asString().contains("gone.png");
      assertThat(red.outcome().files())
          .contains(folder.resolve("tip.mtl"), folder.resolve("gone.png"));
      assertThat(element.surfaces(element.solid().mesh(64)))
          .extracting(
              surface ->
                  surface.triangles().count()
                      + " "
                      + surface.material().diffuse()
                      + " "
                      + surface.material().texture())
          .containsExactly("2 null null", "2 " + Colour.of(1, 0, 0) + " null");
    }
  }

  @Test
  void anOpenMeshWarnsAndCannotBeAnOperand() throws IOException {
    Files.writeString(folder.resolve("tip.obj"), TIP.replace("f 2 3 4\n", ""));
    try (Sandbox sandbox = new Sandbox(folder)) {
      Result result = load(sandbox, "");
      assertThat(result.rows()).contains("tip solid 2 0");
      assertThat(result.messages()).singleElement().asString().contains("not closed");
      assertThat(
              load(sandbox, "\nterminals(\"tip\").geometricBoolean(myShape, \"-\");")
                  .error()
                  .span()
                  .line())
          .isEqualTo(4);
    }
  }

  @Test
  void aBrokenMeshIsNamedAtItsLine() throws IOException {
    Files.writeString(folder.resolve("tip.obj"), TIP + "f 1 2 99\n");
    try (Sandbox sandbox = new Sandbox(folder)) {
      assertThat(load(sandbox, "").error().span().toString()).startsWith("tip.obj:11:");
    }
  }
}
