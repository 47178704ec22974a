package org.psml.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.project.Result;
import org.psml.engine.project.Sandbox;

/** Text that runs, or nearly, but not as its author meant. */
class TrapsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          double x = 9; if (0 < x < 5) { x = 1; }                                  # &&
          int n = 2; if (n = 3) { n++; }                                            # ==
          rules { a : 0.3 : {terminal}; a :: {}; }                                  # random
          rules { a :: I(box, {4, 1, 1}) split(x, {2 * ~1 + 5, 3}) {terminal}; }    # ~
          rules { wall :: {terminal}; } remove("wal1");                             # wall
          warning("thin " + 2);                                                     # thin 2
          """)
  void aLikelySlipRunsAsItDidWithAWarning(String statements, String words) {
    Result result = Sandbox.ofMain(statements);
    result.model();
    assertThat(result.messages())
        .singleElement()
        .asString()
        .startsWith("M.psm:3:")
        .contains("WARNING", words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "double x = 9; if (0 < x && x < 5 == true) { x = 1; }",
        "rules { a : Math.random() < 0.3 : {terminal}; a :: {}; }",
        "rules { a :: I(box, {4, 1, 1}) split(x, {~(2 * 1), 3}) {terminal}; }",
        "rules { wall : false : {bricks}; wall :: {}; bricks :: {terminal}; } remove(\"wall/brick\");",
        "int var = 1; int assert = 2; var error = var + assert; rules { roof :: {sides}; sides :: {terminal}; }"
      })
  void soundTextGetsNoWarning(String statements) {
    assertThat(Sandbox.ofMain(statements).messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          long n = 1;                                       # long
          char c = "a".charAt(0);                           # char
          enum Roof { FLAT }                                # enum
          throw new IllegalStateException();                # error(
          try { int n = 1; } catch (Exception e) { }        # try
          int n = switch (1) { default -> { yield 2; } };   # yield
          var f = x -> x;                                   # lambda
          StringBuilder b = new StringBuilder();            # StringBuilder
          Set<String> s = new HashSet<>();                  # Set
          assert 1 > 2 : "too low";                         # too low
          error("no " + 3);                                 # no 3
          int n = Math.round(1e12);                         # int
          """)
  void whatCannotRunIsNamedAtItsLine(String statements, String words) {
    assertThat(Sandbox.ofMain(statements).messages().get(0))
        .startsWith("M.psm:3:")
        .contains("ERROR")
        .containsIgnoringCase(words);
  }

  @Test
  void aMissingSemicolonAfterVoidIsBlamedOnItsOwnLine() {
    Diagnostic error = Sandbox.ofRules("room :: void()\n\nwall :: {terminal};").error();
    assertThat(error.span().line()).isEqualTo(4);
    assertThat(error.message()).contains(";");
  }

  @Test
  void endlessRecursionNamesItsCycle() {
    Result result = Sandbox.ofRules("a :: {wall}; wall :: {bay}; bay :: {wall};");
    assertThat(result.error().message() + result.error().hint())
        .containsPattern("wall → bay → wall|bay → wall → bay");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a[0].geometricBoolean(a[1], \"-\").volume();",
        "a[0].intersects(a[1]);",
        "a.hull().volume();"
      })
  void anEndlessLoopRoundSlowWorkMeetsTheStepLimit(String work) {
    Result result =
        Sandbox.ofMain(
            "rules { s :: I(sphere, {1}) T(0.5, 0, 0) I(sphere, {1}) {ball}; ball :: {terminal}; } Shape[] a = instances(\"ball\"); while (true) { "
                + work
                + " }");
    assertThat(result.error().message()).contains("steps");
  }
}
