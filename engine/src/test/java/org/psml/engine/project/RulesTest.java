package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.psml.engine.base.Wording;
import org.psml.engine.derive.input.Options;
import org.psml.engine.model.Element;
import org.psml.engine.model.ShapePath;

class RulesTest {
  private static final String ENDS = " a::{terminal}; b::{terminal}; c::{terminal}; d::{terminal};";

  private static Result derive(String rules) {
    return Sandbox.ofRules(rules + ENDS);
  }

  @Test
  void withoutACutEverySuccessorGetsACopy() {
    assertThat(derive("s::T(1, 0, 0){a, b, terminal};").places())
        .containsExactly("a 1 0 0", "b 1 0 0", "s 1 0 0");
  }

  @Test
  void piecesOfAnInstanceTakeItsPlaceInTheOrder() {
    assertThat(
            derive(
                    "s::I(box, {1, 1, 1}) T(0, 5, 0) I(box, {4, 1, 1}) split(x, {1, 3}) T(0, 0, 2) I(sphere, {1}){a, b, c, d};")
                .places())
        .containsExactly("a 0 0 0", "b -1.5 5 0", "c 0.5 5 0", "d 0 0 2");
  }

  @Test
  void aSecondCutCutsEachPieceAndSuccessorsCycle() {
    assertThat(derive("s::S(2, 2, 1) split(x, {1, 1}) split(y, {1, 1}){a, b, c};").places())
        .containsExactly("a -0.5 -0.5 0", "b -0.5 0.5 0", "c 0.5 -0.5 0", "a 0.5 0.5 0");
  }

  @Test
  void aRepeatWithASuccessorForEachSizeKeepsThemPairedInEveryRow() {
    assertThat(derive("s::S(4, 2, 1) repeat(y, {1}) repeat(x, {1, 2}){a, b};").sizes())
        .containsExactly("a 1 1 1", "b 2 1 1", "a 1 1 1", "a 1 1 1", "b 2 1 1", "a 1 1 1");
  }

  @Test
  void anOffsetRunsThePatternBackwardWhateverItsSignOrSize() {
    List<String> expected = List.of("c 0.5 1 1", "a 1 1 1", "b 1 1 1", "c 0.5 1 1");
    for (String offset : List.of("0.5", "-2.5", "3000.5")) {
      assertThat(derive("s::S(3, 1, 1) repeat(x, {1}, " + offset + "){a, b, c};").sizes())
          .isEqualTo(expected);
    }
  }

  @Test
  void aTildeBindsToTheWholeSize() {
    assertThat(derive("s::S(9, 1, 1) split(x, new double[] {~1 + 1, 3, ~4 / 4}){a, b, c};").sizes())
        .containsExactly("a 4 1 1", "b 3 1 1", "c 2 1 1");
  }

  @Test
  void floatingSizesInARepeatNeverGoNegative() {
    assertThat(derive("s::S(1.7, 1, 1) repeat(x, {1, ~0.1}){a, b};").sizes())
        .containsExactly("a 1 1 1", "b 0.7 1 1");
  }

  @Test
  void transformsAfterACutActOnEachPieceAlongItsOwnAxes() {
    Result result =
        derive(
            "s::I(cylindricalring, {2, 1, 1}) repeat(theta, {Math.PI}) R(0, 0, 1) T(10, 0, 0){a, b};");
    assertThat(result.places()).containsExactly("a 0 0 -11", "b 0 0 11");
  }

  @Test
  void scalingKeepsRoundShapesExact() {
    assertThat(
            derive("s::I(cylinder, {1, 1}) S(2, 1, 3){e}; e::split(r, {scope.r / 2, ~1}){a, b};")
                .rows())
        .contains(
            "a solid 1 " + Wording.number(1.5 * Math.PI),
            "b solid 1 " + Wording.number(4.5 * Math.PI));
  }

  @Test
  void thePiecesPlaceIsInheritedAndSkippedPiecesDoNotCount() {
    String members =
        "void tell(int given) { print(given + \"=\" + split_index + \"/\" + split_total); }"
            + Sandbox.main(
                "rules { s::split(x, {0.5, 0, 0.5}){a}; a::I(sphere, {1}){tell(split_index)}; }");
    assertThat(Sandbox.ofMembers(members).output()).containsExactly("0=0/2", "1=1/2");
  }

  @Test
  void aShapeThatNoRuleTakesIsDroppedWithOneWarning() {
    Result result = derive("s::repeat(x, {0.25}){e}; e:split_index == 0:{terminal};");
    assertThat(result.rows()).containsExactly("e solid 1 0.25", "s group 1 0.25");
    assertThat(result.messages()).singleElement().asString().contains("WARNING", "no rule for 'e'");
  }

  @Test
  void voidIsInheritedThroughCallsAndLeftOutOfGroupVolumes() {
    String members =
        "void fill() { print(myShape.isVoid + myShape.path); rules { air::repeat(x, {0.25}){terminal}; } }"
            + Sandbox.main(
                "rules { s::split(x, {0.5, 0.5}){room, wall}; room::void(){fill()}; wall::{terminal}; }");
    Result result = Sandbox.ofMembers(members);
    assertThat(result.output()).containsExactly("trueAxiom/s/room/fill");
    assertThat(result.rows())
        .containsExactly(
            "air void 2 0.5",
            "fill group 1 0",
            "room group 1 0",
            "s group 1 0.5",
            "wall solid 1 0.5");
  }

  @Test
  void aBareNameIsAWordUnlessItIsAStringVariable() {
    Result result =
        Sandbox.ofMain(
            "float x = 3; String y = \"z\"; String case_ = \"BOX\"; rules { case::I(case_, {x, 1, 2}) split(x, {1, 2}) split(y, {1, 1}){terminal}; }");
    assertThat(result.sizes())
        .containsExactly("case 1 1 1", "case 1 1 1", "case 2 1 1", "case 2 1 1");
  }

  @Test
  void rulesAndMethodsNestTenThousandDeep() {
    String members =
        "void step(int n) { rules { s:n > 0:{step(n - 1)}; s::{terminal}; } }"
            + Sandbox.main("step(6000);");
    Result result = Sandbox.ofMembers(members);
    assertThat(result.rows()).contains("s solid 1 1", "step group 6001 1");
    assertThat(result.elements()).hasSize(1);
    assertThat(result.model().select(new ShapePath("nothing")).statistics().rows()).isEmpty();
  }

  @Test
  void randomNumbersAreUniformAndDifferBetweenPiecesTurnsAndSeeds() {
    try (Sandbox sandbox = new Sandbox()) {
      sandbox.put(
          "M.psm",
          Sandbox.model(
              "void draw() { print(Math.random()); print(Math.random()); }"
                  + Sandbox.main(
                      "for (int i = 0; i < 4; i++) rules { s::repeat(x, {0.05}) repeat(y, {0.05}){t}; t::{draw(), draw()}; }")));
      List<String> numbers = sandbox.runAndCompare().output();
      assertThat(new HashSet<>(numbers)).hasSize(6400);
      Map<Integer, Long> tenths =
          numbers.stream()
              .collect(
                  Collectors.groupingBy(
                      n -> (int) (10 * Double.parseDouble(n)), Collectors.counting()));
      assertThat(tenths)
          .hasSize(10)
          .allSatisfy((tenth, count) -> assertThat(count).isBetween(550L, 730L));
      assertThat(
              Collections.disjoint(
                  new HashSet<>(numbers),
                  sandbox.options(Options.DEFAULT.withSeed(1)).runAndCompare().output()))
          .isTrue();
    }
  }

  @Test
  void aBlockDrawsTheSameNumbersHoweverOftenAnotherRan() {
    String code =
        "for (int i = 0; i < %d; i++) rules { s::{}; } rules { s::T(Math.random(), 0, 0){terminal}; }";
    assertThat(Sandbox.ofMain(code.formatted(1)).places())
        .isEqualTo(Sandbox.ofMain(code.formatted(5)).places());
  }

  @Property(tries = 150, seed = "1")
  void anyRepeatFillsItsShapeWithoutGapsOrSlivers(@ForAll Random random) {
    double extent = Math.pow(10, 6 * random.nextDouble() - 3);
    boolean onGrid = random.nextBoolean();
    Supplier<Double> length =
        () -> extent * (onGrid ? (1.0 + random.nextInt(8)) / 21 : 0.02 + random.nextDouble());
    Result result =
        derive(
            "s::I(box, {%s, 1, 1}) repeat(x, {%s, %s}, %s){a, b};"
                .formatted(
                    extent, length.get(), length.get(), length.get() * (random.nextInt(9) - 4)));
    double at = -extent / 2;
    String previous = "";
    for (Element piece : result.elements()) {
      double size = piece.solid().size().x();
      assertThat(size).isGreaterThan(1e-9 * extent);
      assertThat(piece.pose().x() - size / 2).isCloseTo(at, within(1e-9 * extent));
      assertThat(piece.label()).isNotEqualTo(previous);
      at += size;
      previous = piece.label();
    }
    assertThat(at).isCloseTo(extent / 2, within(1e-9 * extent));
  }
}
