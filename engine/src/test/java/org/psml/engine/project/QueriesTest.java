package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.model.ShapePath;

class QueriesTest {
  private static final String ROW =
      "rules { row::S(4, 1, 1) repeat(x, {1}){cell}; cell::repeat(y, {0.25}){brick}; brick::{terminal}; }";

  private static Result derive(String members) {
    try (Sandbox sandbox = new Sandbox()) {
      return sandbox.put("M.psm", Sandbox.model(members)).runAndCompare();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "brick, 16, 16",
    "cell, 4, 16",
    "^ell, 0, 0",
    "r, 17, 16",
    "row/brick, 16, 16",
    "brick/row, 0, 0",
    "Axiom/cell, 4, 16",
    "Axiom, 0, 0",
    "/row/cell/, 4, 16",
    "cell|brick, 20, 16",
    "Brick, 0, 0"
  })
  void aPathMatchesPartsOfNamesInOrderAndSelectAgrees(String path, int nodes, int terminals) {
    Result result =
        derive(
            Sandbox.main(
                ROW
                    + "print(instances(\""
                    + path
                    + "\").length); print(terminals(\""
                    + path
                    + "\").length);"));
    assertThat(result.output()).containsExactly("" + nodes, "" + terminals);
    assertThat(result.model().select(new ShapePath(path)).root().node().terminalCount())
        .isEqualTo(terminals);
  }

  @Test
  void aMethodSeesOnlyItsOwnSubtreeUnlessThePathStartsAtTheRoot() {
    Result result =
        derive(
            "void f() {"
                + ROW
                + "print(terminals(\"s/brick\").length + \" \" + terminals(\"f/brick\").length + \" \" + terminals(\"/s/brick\").length); }"
                + Sandbox.main("rules { s::{f(), f()}; }"));
    assertThat(result.output()).containsExactly("0 16 16", "0 16 32");
  }

  @Test
  void removingFromOneCopyOfASharedSubtreeLeavesTheOthersWhole() {
    Result result =
        derive(
            Sandbox.main(
                ROW
                    + "Shape t = terminals(\"brick\")[5]; t.remove(); print(t.volume() + t.path + terminals(\"brick\").length);"));
    assertThat(result.output()).containsExactly("0.0Axiom/row/cell/brick15");
    assertThat(result.places())
        .hasSize(15)
        .contains("brick 0.5 -0.125 0")
        .doesNotContain("brick -0.5 -0.125 0");
  }

  @Test
  void aReferenceStillReachesTheModelAfterItsMethodHasEnded() {
    Result result =
        derive(
            "Shape kept; void f() {"
                + ROW
                + "kept = terminals(\"brick\")[0]; } Shape g() {"
                + ROW
                + "return terminals(\"brick\")[0]; }"
                + "void drop(Shape t, int n) { t.remove(); }"
                + Sandbox.main(
                    "rules { s::{f(), f()}; } Shape t = g(); rules { s::{drop(kept, 0), drop(t, 0)}; } print(kept == terminals(\"brick\")[0]);"));
    assertThat(result.rows()).contains("brick solid 46 11.5");
    assertThat(result.output()).containsExactly("false");
  }

  @Test
  void removeDeletesNodesWithAllBelowThemAndEmptiesReferences() {
    Result result =
        derive(
            Sandbox.main(
                ROW
                    + "Shape t = terminals(\"brick\")[0]; remove(\"cell\"); print(t.volume() + \" \" + instances(\"brick|cell\").length);"));
    assertThat(result.output()).containsExactly("0.0 0");
    assertThat(result.rows()).isEmpty();
  }

  @Test
  void aMethodMayRemoveTheBranchThatItRunsIn() {
    Result result =
        derive(
            "void f() {"
                + ROW
                + "remove(\"/doomed\"); }"
                + Sandbox.main(
                    "rules { s::{doomed, kept}; doomed::{f(), terminal}; kept::{terminal}; }"));
    assertThat(result.rows()).containsExactly("kept solid 1 1", "s group 1 1");
  }

  @Test
  void aBlockStartsOnShapesInTheirPlacesWhereverItRuns() {
    Result result =
        derive(
            "void mark(Shape spot, int n) { rules { spot::S(0.5, 0.5, 0.5){dot}; dot::{terminal}; } }"
                + Sandbox.main(
                    """
                    rules { s::R(0, 0, Math.PI / 2) T(0, 5, 0) S(2, 1, 1) split(x, {1, 1}){air}; air::void(); }
                    Shape[] spots = terminals("air");
                    rules { spots::T(1, 0, 0){terminal}; }
                    rules { s::T(9, 9, 9) R(1, 2, 3){mark(spots[1], 0)}; }
                    """));
    assertThat(result.places())
        .containsExactly(
            "air 0 4.5 0", "air 0 5.5 0", "spots 0 5.5 0", "spots 0 6.5 0", "dot 0 5.5 0");
    assertThat(result.rows()).contains("spots solid 2 2", "air void 2 2");
  }

  @Test
  void aPathThatBacktracksWithoutEndIsAnError() {
    String name = "a".repeat(60);
    assertThat(
            Sandbox.ofMain("rules { " + name + "::{}; } instances(\"(.*a){25}b\");")
                .error()
                .message())
        .contains("too long to match");
  }
}
