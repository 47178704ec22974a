package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.base.Span;

/** Each case marks with « the place at which its error must point. */
class SourceErrorsTest {
  private static void assertError(String marked, String words) {
    try (Sandbox sandbox = new Sandbox()) {
      Diagnostic error = sandbox.put("M.psm", marked.replace("«", "")).run().error();
      assertThat(error.message() + " / " + error.hint()).contains(words.split(" \\.\\.\\. ", -1));
      assertThat(error.span().start()).as(error.message()).isEqualTo(marked.indexOf('«'));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          int a = «1 int b = 2; => ';' is missing
          print((1 + 2«); => ')' is missing ... still open
          print(«"open); => no closing quote
          print(«“a”); => curly quotes
          print(«'a'); => double quotes
          int a = 1 «− 2; => not a minus
          int a = «😀; => U+1F600
          «/* open => never closed
          int a = «99999999999; => too large
          «long a = 1; => 'long' is not part of PSML
          int a = «1.5; => expected an int ... (int)
          double width = 1; print(«widht); => did you mean 'width'
          double width = 1; print(«Width); => Letter case
          int a; int «a; => already a variable
          final int a = 1; «a++; => final
          «1 + 2; => not a statement
          «break; => not inside a loop
          «return 1; => is void
          print(«sqrt(2)); => Math.sqrt
          print(Math.«sine(2)); => did you mean 'sin'
          print(«Math.pow(2)); => takes 2 arguments
          print(2.0 «^ 2); => Math.pow
          print(«"a" == 1); => cannot be compared
          «System.exit(1); => not part of PSML
          «Runtime.getRuntime(); => 'Runtime' is not part of PSML
          print(myShape.«width); => no property 'width'
          print(myShape.«r); => Box, which has no r
          print(myShape instanceof «Cilinder); => did you mean 'Cylinder'
          print(terminals("a").«sx); => [0]
          print(«terminals("a")[0]); => index 0 ... empty
          «terminals("a("); => regular expression
          myShape.«remove(); => is a copy
          int n = 0; print(1 «/ n); => divided by zero
          int[] a = «new int[-1]; => negative
          int[][] a = «new int[9000][9000]; => 'main' ... 20,000,000 entries
          String s = "ab"; while (true) «s += s; => 20,000,000 characters
          Shape s = null; print(s.«sx); => expected a shape, but found null
          while (true) «print("again"); => 1,000,000 lines
          print(«@wall.height); => nothing has loaded ... useAttributes
          """)
  void aMistakeInSequentialCodeIsNamedAtItsPlace(String code, String words) {
    assertError(Sandbox.model(Sandbox.main(code)), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          s«:{terminal}; => ':' is missing ... both colons
          s::{terminal«} t::{terminal}; => ';' is missing
          s::{«brik}; brick::{terminal}; => no rule for 'brik' ... did you mean 'brick'
          s::{«main}; => write main()
          s::{«Tower()}; => no method or class 'Tower'
          «s::T(1, 0, 0); => no successors
          s::«spilt(x, {1}){terminal}; => did you mean 'split'
          s::«T(1, 0){terminal}; => takes 3 arguments
          s::I(«cube, {1}){terminal}; => no type of shape 'cube'
          s::«I(box, {1, 1}){terminal}; => 3
          s::«I(sphere, {-1}){terminal}; => radius
          s::«I(box, {1e200, 1e200, 1}){terminal}; => large
          s::«S(1, 0, 1){terminal}; => positive
          s::«T(0, 0.0 / 0, 0){terminal}; => finite ... NaN
          s::split(«w, {1}){terminal}; => no axis 'w'
          s::«split(phi, {1}){terminal}; => no axis 'phi' ... x, y and z
          s::split(x, «1){terminal}; => in braces
          s::«split(x, {2, -1}){terminal}; => size 2 ... negative
          s::«repeat(x, {0}){terminal}; => positive
          s::«repeat(x, {1e-8}){terminal}; => 's' ... 6,000,000 pieces
          s::«repeat(x, {1}) I(box, {1, 1, 1}){terminal}; => before the rule's first I
          s::split(x, {1, 1, 1}){«s, s}; => 3 shapes ... 2 successors
          s::appearance(«difuse, {1, 0, 0}){terminal}; => did you mean 'diffuse'
          s::«appearance(color, {1, 0}){terminal}; => a colour
          s::«useAttributes(none.properties, a){terminal}; => none.properties ... no such file
          s::{t}; «t::{t}; => 't' ... 20,000 levels
          s::repeat(x, {1e-4}) repeat(y, {1e-3}){t}; «t::{terminal}; => 't' ... 6,000,000 terminals
          """)
  void aMistakeInARuleIsNamedAtItsPlace(String rules, String words) {
    assertError(Sandbox.model(Sandbox.main("rules { " + rules + " }")), words);
  }

  @Test
  void aMistakeInTheClassIsNamedAtItsPlace() {
    assertError("«", "empty ... public class M");
    assertError("public class «Other extends ShapeGrammar {}", "'Other' ... M.psm");
    assertError("public class «M extends ShapeGrammar {}", "no main");
    assertError("public class M extends «Object {}", "only ShapeGrammar");
    assertError(
        "public class M extends ShapeGrammar {\n void f() {\n «}\n", "ends too early ... line 1");
    assertError(
        Sandbox.model("int «f(int n) { if (n > 0) return 1; }" + Sandbox.main("f(0);")),
        "without returning");
    assertError(
        Sandbox.model("int «f() { return f(); }" + Sandbox.main("f();")), "'f' ... 20,000 levels");
    assertError(
        Sandbox.model("void f(int a) {}" + Sandbox.main("«f();")), "0 arguments ... f(int a)");
  }

  @Test
  void bracketsMayNestAThousandDeepAndNoDeeper() {
    assertThat(Sandbox.ofMain("print(" + "(".repeat(997) + "1" + ")".repeat(997) + ");").output())
        .containsExactly("1");
    assertError(
        Sandbox.model(Sandbox.main("print(" + "(".repeat(997) + "«(1)" + ")".repeat(997) + ");")),
        "1,000 deep");
    assertThat(Sandbox.ofMain("print(" + "!".repeat(150_000) + "true);").messages())
        .singleElement()
        .asString()
        .contains("more than 100,000 parts");
  }

  @Test
  void oneMistakeDoesNotHideTheNext() {
    assertThat(Sandbox.ofMain("int a = \"x\";\nprint(a + b);\nrules { s::{t, u}; }").messages())
        .hasSize(4);
  }

  @Test
  void anErrorCarriesTheChainOfRulesAndKeepsWhatWasPrinted() {
    Result result =
        Sandbox.ofMembers(
            "void wall() { print(1); rules { face:scope.sx > 0.2:S(0.5, 1, 1){face}; face::split(r, {1}){}; } }"
                + Sandbox.main("rules { site::{wall()}; }"));
    assertThat(result.error().chain())
        .extracting(entry -> entry.name() + entry.times())
        .containsExactly("site1", "wall1", "face3", "face1");
    assertThat(result.outcome().output()).containsExactly("1");
  }

  @Test
  void columnsCountCharactersNotCodeUnits() {
    Span span = Sandbox.ofMain("print(\"😀\" + 𝑥);").error().span();
    assertThat(span.toString()).isEqualTo("M.psm:3:13");
    assertThat(span.text()).isEqualTo("𝑥");
  }

  @Test
  void checkFindsFaultsInBranchesThatWouldNotRunAndDerivesNothing() {
    try (Sandbox sandbox = new Sandbox()) {
      sandbox.put("a.properties", "attributes sand {}");
      sandbox.put(
          "M.psm",
          Sandbox.model(
              Sandbox.main("print(1); rules { s::{}; t::useAttributes(a.properties, snad){}; }")));
      Result result = sandbox.check();
      assertThat(result.error().hint()).contains("did you mean 'sand'");
      assertThat(result.outcome().output()).isEmpty();
    }
  }
}
