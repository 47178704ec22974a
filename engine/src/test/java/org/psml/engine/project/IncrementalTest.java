package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.Node;
import org.psml.engine.syntax.Literal;

/** Every run here is also compared with one that caches nothing. */
class IncrementalTest {
  private static final String HOUSE =
      """
      double length = 8, capHeight = 0.5;
      void wall() {
        rules {
          face::repeat(y, {@brick.height}){course};
          course::repeat(x, {myShape.sx / 16}){brick};
          brick::appearance(diffuse, {Math.random(), 0, 0}){terminal};
        }
      }
      public static void main(String[] args) {
        rules {
          site::useAttributes(a.properties, red) I(box, {length, 2, 1}) T(0, 2, 0) I(box, {length, 1, 1}){body, top};
          body::{wall()};
          top::repeat(x, {1}){cap};
          cap::I(box, {0.5, capHeight, @cap.depth}){terminal};
        }
      }
      """;

  private final Sandbox sandbox =
      new Sandbox()
          .put(
              "a.properties",
              "attributes red { brick.height = 0.25; cap.depth = 1; } attributes blue extends red { cap.depth = 2; }");

  @AfterEach
  void close() {
    sandbox.close();
  }

  private Result start(String members) {
    return sandbox.put("M.psm", Sandbox.model(members)).runAndCompare();
  }

  private Result edit(String old, String replacement) {
    return sandbox.edit("M.psm", old, replacement).runAndCompare();
  }

  @Test
  void aClassThatChangesBreaksOrIsHiddenIsSeenThoughTheMainFileStays() {
    String part =
        "public class %s extends ShapeGrammar { public %1$s() { rules { %s::{terminal}; } } }";
    sandbox.put("Part.psm", part.formatted("Part", "first"));
    sandbox.put(
        "M.psm", "import std.*; " + Sandbox.model(Sandbox.main("rules { s::{Part(), Frame()}; }")));
    assertThat(sandbox.runAndCompare().places()).hasSize(5);

    assertThat(sandbox.edit("Part.psm", "first", "second").runAndCompare().places())
        .contains("second 0 0 0");
    assertThat(sandbox.edit("Part.psm", "::", ":").runAndCompare().outcome().model()).isNull();
    assertThat(sandbox.edit("Part.psm", ":", "::").runAndCompare().places()).hasSize(5);
    assertThat(sandbox.put("Frame.psm", part.formatted("Frame", "own")).runAndCompare().places())
        .containsExactly("second 0 0 0", "own 0 0 0");
  }

  @Test
  void aCommentOrSpacingDerivesNothing() {
    Node before = start(HOUSE).model().root().node();
    Result after = edit("face::", "// the face\n  face  ::");
    assertThat(after.ran()).isEmpty();
    assertThat(after.model().root().node()).isSameAs(before);
    assertThat(sandbox.edit("a.properties", "0.25;", "0.25; // [0:1]\n").runAndCompare().ran())
        .isEmpty();
  }

  @Test
  void aFieldRerunsOnlyTheRulesThatReadIt() {
    start(HOUSE);
    assertThat(edit("capHeight = 0.5", "capHeight = 0.7").ran())
        .containsOnlyKeys("main", "site", "top", "cap");
  }

  @Test
  void aRuleThatReadsOneEntryOfAnArrayIsRerunOnlyForThatEntry() {
    start(
        Sandbox.main(
            """
            double[][] rows = {{1, 5}, {2, 5}, {3, 5}};
            double[] depths = {1, 2, 3};
            for (int i = 0; i < 3; i++) {
              rules {
                row::I(box, {rows[i][0], 1, depths[i]}) split(y, {~1, ~1}){half, half};
                half::{terminal};
              }
              if (i == 7) { rows[2][0] = 9; }
            }
            """));
    assertThat(edit("{2, 5}", "{4, 5}").ran()).containsEntry("row", 1L);
    assertThat(edit("{1, 2, 3}", "{1, 2, 4}").ran()).containsEntry("row", 1L);
    assertThat(edit("i == 7", "i == 1").ran()).containsEntry("row", 1L);
    assertThat(edit("{1, 2, 4}", "{1, 2}").outcome().model()).isNull();
  }

  @Test
  void aRuleRerunsOnlyItselfAndWhatLeadsToIt() {
    start(HOUSE);
    assertThat(edit("{0.5, capHeight", "{0.6, capHeight").ran())
        .containsOnlyKeys("main", "site", "top", "cap");
    assertThat(edit("Math.random(), 0, 0", "Math.random(), 1, 0").ran())
        .doesNotContainKeys("top", "cap")
        .containsEntry("brick", 128L);
  }

  @Test
  void anAttributeOrAGroupRerunsOnlyTheRulesThatReadWhatChanged() {
    start(HOUSE);
    assertThat(edit("properties, red", "properties, blue").ran())
        .containsOnlyKeys("main", "site", "top", "cap");
    assertThat(sandbox.edit("a.properties", "0.25", "0.5").runAndCompare().ran())
        .doesNotContainKeys("top", "cap")
        .containsKey("brick");
  }

  @Test
  void movingOrRecolouringASubtreeKeepsIt() {
    start(HOUSE);
    assertThat(edit("body::", "body::T(3, 0, 0) R(0, 1, 0) appearance(specular, 1)").ran())
        .containsOnlyKeys("main", "site", "body");
  }

  @Test
  void undoDerivesNothingEvenAfterAnError() {
    start(HOUSE);
    edit("length = 8", "length = 9");
    assertThat(edit("length = 9", "length = -9").error().message()).contains("positive");
    assertThat(edit("length = -9", "length = 8").ran()).isEmpty();
  }

  @Test
  void equalWallsShareOneSubtreeUnlessTheyAskWhereTheyAre() {
    String members =
        "void wall(Shape given) { rules { face::repeat(x, {given.sx / 8}){terminal, b}; b::{terminal}; } }"
            + Sandbox.main("rules { s::repeat(y, {0.125}){wall()}; }");
    assertThat(start(members).ran()).containsEntry("wall", 1L);
    assertThat(edit("given.sx / 8", "(given.ty + 1) / 8").ran()).containsEntry("wall", 8L);
  }

  @Test
  void printsAndWarningsAreReplayedAtTheirNewPlaces() {
    start(
        "void f() { print(\"f\"); rules { a::repeat(y, {0.25}){b}; b::split(x, {0.5}){terminal}; } }"
            + Sandbox.main("rules { s::{one, two}; one::{f()}; two::{f()}; }"));
    Result result =
        sandbox
            .edit("M.psm", "void f()", "\n\nvoid f()")
            .edit("M.psm", "{one, two}", "{two, one}")
            .runAndCompare();
    assertThat(result.ran()).doesNotContainKeys("f", "a", "b");
    assertThat(result.output()).containsExactly("f", "f");
    assertThat(result.messages())
        .singleElement()
        .asString()
        .startsWith("M.psm:4:")
        .contains("two@");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count++",
        "total++",
        "table[0]++",
        "next()",
        "split_index",
        "myShape.tx",
        "Math.random()",
        "terminals(\"/t\").length",
        "myShape.path.length()",
        "instances(\"/f\").length"
      })
  void twinsThatTouchOrSeeTheOutsideAreNotConfused(String number) {
    Result result =
        start(
            "int count; static int total; int[] table = {0}; int next() { return ++count; }"
                + ("void f() { print("
                    + number
                    + "); rules { a::repeat(y, {0.03}){t}; t::{terminal}; } }")
                + Sandbox.main(
                    "rules { s::split(x, {0.5, 0.5}){one, other}; one::{f()}; other::{f()}; }"));
    assertThat(result.output()).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void aRuleSeesEachNewValueOfALocalOrOfAnArraysEntry() {
    Result result =
        start(
            Sandbox.main(
                """
                double[][] size = {{1}};
                for (int n = 2; n <= 4; n++) {
                  size[0][0] = n == 4 ? 2 : 1;
                  int parts = Math.min(n, 3);
                  rules { s::S(size[0][0], 1, 1) repeat(x, {1.0 / parts}){t}; t::{terminal}; }
                }
                """));
    assertThat(result.rows()).contains("t solid 11 4");
  }

  @Test
  void aChangeInWhatANameMeansIsAChangeOfTheRule() {
    assertThat(
            start(
                    "int n = 5; String y = \"x\";"
                        + Sandbox.main(
                            "rules { s::S(4, 2, 1) repeat(y, {n / 4}){t}; t::{terminal}; }"))
                .elements())
        .hasSize(4);
    assertThat(edit("String y", "String z").elements()).hasSize(2);
    assertThat(edit("int n", "double n").sizes()).containsExactly("t 4 1.25 1", "t 4 0.75 1");
  }

  @Test
  void aLimitIsCrossedAtTheSamePlaceWithOrWithoutTheCache() {
    String members =
        "void deep(int n) { rules { a:n > 0:{deep(n - 1)}; a::{terminal}; } } void under(int n) { rules { a:n > 0:{under(n - 1)}; a::{deep(9000)}; } }";
    assertThat(start(members + Sandbox.main("deep(9000); under(2000);")).error().message())
        .contains("20,000 levels");
  }

  @Test
  void aCancelledRunLeavesTheEngineFitForTheNext() throws Exception {
    try (Engine engine = new Engine()) {
      Request endless =
          sandbox
              .put(
                  "M.psm", Sandbox.model(HOUSE.replace("args) {", "args) { while (length > 0) {}")))
              .request();
      Cancellation cancellation = new Cancellation();
      cancellation.cancel();
      assertThatThrownBy(() -> engine.run(endless, cancellation))
          .isInstanceOf(CancellationException.class);
      List<String> expected = start(HOUSE).rows();
      assertThat(new Result(engine.run(sandbox.request(), new Cancellation())).rows())
          .isEqualTo(expected);
    }
  }

  @Test
  void evictionKeepsWhatTheNextEditNeeds() {
    long capacity = 60_000;
    Engine engine = new Engine(capacity);
    try (Sandbox small = new Sandbox(Path.of("none").toAbsolutePath(), engine)) {
      small
          .put("a.properties", sandbox.text("a.properties"))
          .put("M.psm", Sandbox.model(HOUSE))
          .run();

      for (int step = 1; step <= 400; step++) {
        assertThat(
                small
                    .options(Options.DEFAULT.with("capHeight", new Literal.OfNumber(step)))
                    .run()
                    .ran())
            .doesNotContainKey("brick");
      }

      assertThat(small.edit("M.psm", "face::", "face::S(1, 1, 1)").runAndCompare().ran())
          .doesNotContainKey("brick");
    }
  }

  @Test
  void aFileThatOnlyAnEarlierVersionUsedIsNotAmongTheFilesRead(@TempDir Path folder)
      throws IOException {
    Path mesh =
        Files.writeString(
            folder.resolve("old.obj"),
            "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
    try (Sandbox project = new Sandbox(folder)) {
      project.put(
          "M.psm",
          Sandbox.model(
              Sandbox.main(
                  "rules { a :: I(box, {9, 1, 1}) repeat(x, {1}) {b}; b :: {loadModel(old.obj)}; }")));
      assertThat(project.run().outcome().files()).contains(mesh);
      assertThat(project.run().outcome().files()).as("when all is reused").contains(mesh);
      assertThat(project.edit("M.psm", "loadModel(old.obj)", "terminal").run().outcome().files())
          .doesNotContain(mesh);
    }
  }
}
