package org.psml.engine.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.assembly.Overlap;
import org.psml.engine.base.AnalysisException;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.project.Sandbox;
import org.psml.engine.quantity.LengthUnit;

/** The statics against closed forms and published limits. */
class StaticsTest {
  private static StaticsResult analyse(
      Model model, double friction, Double direction, String... fixed) {
    return Statics.analyse(
        model,
        new StaticsOptions(friction, Set.of(fixed), direction, LengthUnit.M),
        new Cancellation(),
        share -> assertThat(share).isBetween(0.0, 1.0 + 1e-9));
  }

  private static Model rules(String rules) {
    return Sandbox.ofRules(rules).model();
  }

  private static double tilt(Model model, double friction, double direction) {
    return analyse(model, friction, direction).tiltDegrees();
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "0.002, 0", "3000, 0", "2, 5247000"})
  void aSemicircularArchHasMilankovitchsLeastThicknessAtAnyScaleAndPlace(double radius, double x) {
    assertThat(analyse(Masonry.arch(radius, 0.1080, 100, x), 2, null).stands()).isTrue();
    assertThat(analyse(Masonry.arch(radius, 0.1070, 100, x), 2, null).stands()).isFalse();
    assertThat(tilt(Masonry.arch(radius, 0.2, 100, x), 2, 0)).isCloseTo(15.84, within(0.01));
  }

  @Test
  void anArchThatIsJustTooThinOpensAtTheCrownOrTheHaunchesAndItsCrownDrops() {
    StaticsResult result = analyse(Masonry.arch(2, 0.1070, 100, 0), 2, 0.0);
    assertThat(result.tiltDegrees()).isZero();
    assertThat(result.joints()).hasSize(101);
    assertThat(result.jointsInTension()).hasSizeBetween(1, 7);
    for (Joint joint : result.jointsInTension()) {
      double fromCrown =
          Math.toDegrees(Math.atan2(Math.abs(joint.centre().x()), joint.centre().y()));
      assertThat(
              DoubleStream.of(0, 54.5, 90)
                  .map(hinge -> Math.abs(hinge - fromCrown))
                  .min()
                  .orElseThrow())
          .isLessThan(3);
    }
    assertThat(result.motions().get(50).velocity().y()).isNegative();
  }

  @Test
  void theLineOfThrustLiesInTheStonesAndTheGroundCarriesTheWholeWeight() {
    StaticsResult result = analyse(Masonry.arch(2, 0.12, 40, 0), 0.6, null);
    for (Joint joint : result.joints()) {
      assertThat(Math.hypot(joint.centre().x(), joint.centre().y())).isBetween(1.88, 2.12);
    }
    Vec3 reaction =
        result.joints().stream()
            .filter(joint -> joint.from() < 0)
            .map(Joint::force)
            .reduce(Vec3.ZERO, Vec3::plus);
    double weight = 9.81 * 2400 * Math.PI * 2 * 0.24 * 1;
    assertThat(reaction.minus(new Vec3(0, weight, 0)).length()).isLessThan(1e-5 * weight);
  }

  @Test
  void aBondedWallOverturnsAsOneBody() {
    assertThat(tilt(Masonry.wall(4, 5, 0.24), 0.6, 90))
        .isCloseTo(Math.toDegrees(Math.atan(0.24 / 5)), within(0.001));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.3, 0", "0.6, 35", "0.6, 200", "1.5, 90"})
  void aSquatBlockSlidesAtTheAngleOfFrictionInEveryDirection(double friction, double direction) {
    StaticsResult result = analyse(rules("s::I(box, {2, 0.2, 2}){terminal};"), friction, direction);
    assertThat(result.stands()).isTrue();
    assertThat(result.tiltDegrees()).isCloseTo(Math.toDegrees(Math.atan(friction)), within(0.001));
  }

  /** Each of n slabs is moved by d, so the n − 1 upper ones have their centre at n d / 2. */
  private static Model stack(int slabs, double shift) {
    return rules(
        "s::I(box, {1, %d * 0.1, 1}) repeat(y, {0.1}){c}; c::T(split_index * %s, 0, 0) I(box, {1, 0.1, 1}){terminal};"
            .formatted(slabs, shift));
  }

  @Test
  void aLeaningStackFallsWhenItsCentreLeavesTheLowestJointAndLeansTheWayItFalls() {
    assertThat(analyse(stack(10, 0.0999), 0.6, null).stands()).isTrue();
    StaticsResult fallen = analyse(stack(10, 0.1001), 0.6, null);
    assertThat(IntStream.range(0, 10).filter(fallen::moves))
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
    assertThat(fallen.jointsInTension()).extracting(Joint::to).containsExactly(1);
    assertThat(tilt(stack(10, 0.08), 2, 0))
        .isCloseTo(Math.toDegrees(Math.atan(0.1 / 0.45)), within(0.001));
    assertThat(tilt(stack(10, 0.08), 2, 180)).isGreaterThan(45);
  }

  @Test
  void aHemisphereOfSeparateLunesHasHeymansLeastThickness() {
    assertThat(analyse(Masonry.dome(0.044, false), 2, null).stands()).isTrue();
    assertThat(analyse(Masonry.dome(0.041, false), 2, null).stands()).isFalse();
  }

  @Test
  void aBondedDomeRestsOnItsCurvedBeds() {
    StaticsResult result = analyse(Masonry.dome(0.08, true), 0.6, null);
    assertThat(result.overlaps()).isEmpty();
    assertThat(result.floating()).isEmpty();
    assertThat(result.stands()).isTrue();
  }

  @Test
  void densitiesDecideWhetherACantileverIsHeldDown() {
    String scene =
        "s::I(box, {1, 1, 1}) T(1, 0.6, 0) I(box, {3, 0.2, 1}) T(-0.25, 0.8, 0) I(box, {0.5, 0.2, 1}){a, a, b};"
            + " a::{terminal}; b::property(\"density\", %s){terminal};";
    // The beam's moment about the edge is 0.6 × 0.5, and the weight's is 0.1 × 0.75.
    assertThat(analyse(rules(scene.formatted(2400 * 4.02)), 0.6, null).stands()).isTrue();
    assertThat(analyse(rules(scene.formatted(2400 * 3.98)), 0.6, null).stands()).isFalse();
  }

  @Test
  void aStoneRestsInANotchThatABooleanCut() {
    Model model =
        Sandbox.ofMain(
                "rules { s::I(box, {3, 1, 1}) T(0, 0.5, 0) I(box, {1, 1, 1}){base, stone}; base::{terminal}; stone::{terminal}; }"
                    + "terminals(\"base\").geometricBoolean(terminals(\"stone\"), \"-\");")
            .model();
    StaticsResult result = analyse(model, 0.1, 0.0, "base");
    assertThat(result.joints())
        .singleElement()
        .satisfies(j -> assertThat(j.contact().area()).isCloseTo(2, withinPercentage(0.01)));
    assertThat(result.tiltDegrees()).isGreaterThan(60);
  }

  /** Such a spike once folded the prism's ends over, and they then touched what lay beside them. */
  @Test
  void aSpikeOfNoWidthInAPlanTouchesNothing() {
    Model model =
        Sandbox.ofMain(
                "double[] plan = {0, 0, 1, 0, 1, 0.9, 0.3, 0.9, 0.3, 1e-17};"
                    + "rules { s::I(prism, {1}, plan) T(0.15, 0, 0.45) I(box, {0.3, 1, 0.9}){terminal}; }")
            .model();
    assertThat(analyse(model, 0.6, null).joints())
        .filteredOn(joint -> joint.from() >= 0)
        .singleElement()
        .satisfies(joint -> assertThat(joint.contact().area()).isCloseTo(0.9, within(1e-9)));
  }

  @Test
  void whatFloatsOrOverlapsIsNamed() {
    StaticsResult result =
        analyse(
            rules(
                "s::I(box, {1, 1, 1}) T(0.2, 0.5, 0) I(box, {1, 1, 1}) T(0, 5, 0) I(box, {1, 1, 1}){a, b, c};"
                    + " a::{terminal}; b::{terminal}; c::{terminal};"),
            0.6,
            null);
    assertThat(result.stands()).isFalse();
    assertThat(result.overlaps()).containsExactly(new Overlap("Axiom/s/a", "Axiom/s/b"));
    assertThat(result.floating()).map(result::name).containsExactly("Axiom/s/c at 0, 5, 0");
  }

  @Test
  void aCrumbThatTipsOffAGreatBlockIsFound() {
    String scene = "s::I(box, {10, 10, 10}) T(%s, 5.025, 0) I(box, {0.05, 0.05, 0.05}){terminal};";
    assertThat(analyse(rules(scene.formatted(4.995)), 0.6, null).stands()).isTrue();
    StaticsResult result = analyse(rules(scene.formatted(5.005)), 0.6, null);
    assertThat(IntStream.range(0, 2).filter(result::moves)).containsExactly(1);
  }

  @Test
  void separateStructuresFallByTheWeakest() {
    Model model = rules("s::T(0, 1, 0) I(box, {1, 2, 1}) T(5, 2, 0) I(box, {1, 4, 1}){terminal};");
    assertThat(Statics.structures(model, StaticsOptions.DEFAULT)).hasSize(2);
    assertThat(tilt(model, 2, 0)).isCloseTo(Math.toDegrees(Math.atan(0.25)), within(0.001));
  }

  @Test
  void aBallStandsButNoTiltDoes() {
    StaticsResult result = analyse(rules("s::I(sphere, {1}){terminal};"), 0.6, 0.0);
    assertThat(result.stands()).isTrue();
    assertThat(result.tiltDegrees()).isLessThan(0.05);
  }

  @Test
  void tooManySolidsAreRefusedWithTheWayToAPart() {
    assertThatThrownBy(() -> analyse(Masonry.wall(400, 5, 0.24), 0.6, null))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining("at most 30,000 solids", "--select");
    Model mass =
        rules("s::I(box, {30, 30, 30}) repeat(x, {1}) repeat(y, {1}) repeat(z, {1}){terminal};");
    assertThatThrownBy(() -> analyse(mass, 0.6, null)).hasMessageContaining("too dense");
  }

  /** A stack stands until the weight above some joint points past that joint's edge. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void aRandomStackTiltsAsItsWeakestJointSays(long seed) {
    Random random = new Random(seed);
    int count = 2 + random.nextInt(12);
    double[][] boxes = new double[count][];
    StringBuilder text = new StringBuilder("s::");
    double top = 0;
    for (int i = 0; i < count; i++) {
      double[] box = {
        random.nextDouble(-0.3, 0.3), top, random.nextDouble(0.7, 2), random.nextDouble(0.05, 1)
      };
      boxes[i] = box;
      top += box[3];
      text.append(
          "T(%s, %s, 0) I(box, {%s, %s, 1}) "
              .formatted(box[0], box[1] + box[3] / 2, box[2], box[3]));
    }
    double toRight = 2;
    double toLeft = 2;
    for (int joint = 0; joint < count; joint++) {
      double weight = 0;
      double x = 0;
      double y = 0;
      for (double[] box : Arrays.copyOfRange(boxes, joint, count)) {
        weight += box[2] * box[3];
        x += box[2] * box[3] * box[0];
        y += box[2] * box[3] * (box[1] + box[3] / 2 - boxes[joint][1]);
      }
      for (double[] side : List.of(boxes[joint], boxes[Math.max(0, joint - 1)])) {
        toRight = Math.min(toRight, ((side[0] + side[2] / 2) * weight - x) / y);
        toLeft = Math.min(toLeft, (x - (side[0] - side[2] / 2) * weight) / y);
      }
    }
    StaticsResult result = analyse(rules(text + "{terminal};"), 2, 0.0);
    assertThat(result.stands()).isEqualTo(toRight > 0 && toLeft > 0);
    assertThat(result.tiltDegrees())
        .isCloseTo(result.stands() ? Math.toDegrees(Math.atan(toRight)) : 0, within(0.001));
  }
}
