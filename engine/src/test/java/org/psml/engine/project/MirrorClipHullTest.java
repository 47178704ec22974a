package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.skeleton.OutlineSamples;
import org.psml.engine.model.Element;

/** Mirrors, clips and hulls, alone and together with Booleans and the cache. */
class MirrorClipHullTest {
  /** A wall of 4 by 2 by 1, less an opening of 1.5 by 1 that does not follow a grid of 1. */
  private static final String CUT_WALL =
      """
      rules { a :: I(box, {4, 2, 1}) T(0.75, -0.5, 0) I(box, {1.5, 1, 2}) {mass, hole}; mass :: {}; hole :: {}; }
      Shape wall = instances("mass")[0].geometricBoolean(instances("hole"), "-");
      """;

  private static double volume(Result result) {
    return result.elements().stream().mapToDouble(each -> each.solid().volume()).sum();
  }

  private static Vec3 moment(Element element) {
    return MeshChecks.moment(element.solid().mesh(64), element.pose());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I(ramp, {2, 1, 3}) repeat(x, {0.7}) {terminal}",
        "T(1, 2, 3) R(0.3, 0.2, 0.1) I(tetrahedron, {2, 1, 3}) repeat(z, {1}) {terminal}",
        "I(conicfan, {1, 2, 0.3, 1, 2}) S(1, 1, 2) repeat(theta, {0.7}) {terminal}",
        "I(sphericalsector, {2, 1, 2, 0.5, 1}) S(1, 2, 3) repeat(theta, {0.7}) {terminal}",
        "I(revolve, {2}, {1,0, 3,0, 1,2}) S(1, 1, 2) repeat(theta, {0.7}) {terminal}",
        "I(prism, {3}, {0,0, 5,0, 5,2, 2,2, 2,4, 0,4}) sides(0.3) repeat(x, {2}) {terminal}",
        "I(prism, {3}, {0,0, 5,0, 5,2, 2,2, 2,4, 0,4}) roof(1, {1}) faces(all, 0.1) {terminal}",
        "T(1, 0, 0) mirror(y) I(tetrahedron, {2, 1, 3}) {terminal}",
        "I(box, {3, 2, 1}) {drilled()}"
      })
  void everyTerminalBelowAMirrorIsTheImageOfItsTwin(String rule) {
    for (String axis : List.of("x", "y", "z")) {
      String drilled =
          """
          void drilled() {
            rules { a :: I(box, {3, 2, 1}) T(1, 0.5, 0.4) I(ramp, {1, 1, 1}) {kept, hole}; kept :: {terminal}; hole :: {}; }
            terminals("kept").geometricBoolean(instances("hole"), "-");
          }""";
      String rules =
          "rules { a :: {part, image}; image :: mirror(%s) {part}; part :: %s; }"
              .formatted(axis, rule);
      List<Element> all = Sandbox.ofMembers(drilled + Sandbox.main(rules)).elements();
      assertThat(all).isNotEmpty();
      for (int i = 0; i < all.size() / 2; i++) {
        Vec3 plain = moment(all.get(i));
        Vec3 expected =
            new Vec3(
                axis.equals("x") ? -plain.x() : plain.x(),
                axis.equals("y") ? -plain.y() : plain.y(),
                axis.equals("z") ? -plain.z() : plain.z());
        Element image = all.get(all.size() / 2 + i);
        assertThat(moment(image).minus(expected).length()).isLessThan(1e-9);
        assertThat(image.pose().rotation().reflects()).isFalse();
        MeshChecks.assertClosed(image.solid().mesh(64));
        MeshChecks.assertNormalsFaceOutward(image.solid().mesh(64));
      }
    }
  }

  @Test
  void aBooleanTakesAMirroredOperandAndAPlainOne() {
    String ramps =
        """
        rules { a :: I(ramp, {2, 2, 1}) mirror(x) I(ramp, {2, 2, 1}) {one, other}; one :: {terminal}; other :: {terminal}; }
        Shape one = instances("one")[0];
        Shape other = instances("other")[0];
        print(one.geometricBoolean(other, "&&").volume());
        print(other.geometricBoolean(one, "+").volume());
        print(one.geometricBoolean(other, "-").tx + " " + other.geometricBoolean(one, "-").tx);
        print(one.geometricBoolean(other, "-").intersects(other.geometricBoolean(one, "-")));
        print(instances("one|other").hull().volume());
        rules { b :: I(box, {1, 2, 1}) T(0.5, 0, 0) {half}; half :: {}; }
        terminals("one|other").geometricBoolean(instances("half"), "-");""";
    Result result = Sandbox.ofMain(ramps);
    assertThat(result.output()).containsExactly("1.0", "3.0", "-0.5 0.5", "false", "4.0");
    assertThat(result.rows()).contains("one solid 1 1.5", "other solid 1 0.5");
  }

  @Test
  void aBlockOnAMirroredShapeKeepsItsAxes() {
    assertThat(
            Sandbox.ofMain(
                    """
                    rules { a :: I(box, {4, 1, 1}) mirror(x) {b}; b :: {}; }
                    Shape b = instances("^b$")[0];
                    rules { b :: split(x, {1, ~1}) {first, rest}; first :: {terminal}; rest :: {}; }""")
                .places())
        .containsExactly("first 1.5 0 0");
  }

  @Test
  void clipDropsWhatIsOutsideAndLeavesTheInsideExact() {
    Result result =
        Sandbox.ofMain(
            CUT_WALL
                + """
                rules { wall :: clip(wall) repeat(y, {1}) repeat(x, {1}) {brick}; brick :: {terminal}; }
                int boxes = 0;
                for (Shape each : terminals("brick")) { boxes += each instanceof Box && each.sx == 1 ? 1 : 0; }
                print(boxes + " of " + instances("brick").length);""");
    assertThat(result.messages()).isEmpty();
    assertThat(result.rows()).contains("brick solid 7 6.5");
    assertThat(result.output()).containsExactly("6 of 8");
  }

  @Test
  void clipReachesThroughCallsMirrorsAndVoids() {
    Result result =
        Sandbox.ofMembers(
            "void row() { rules { r :: repeat(x, {1}) {brick, air}; brick :: {terminal}; air :: void(); } }"
                + Sandbox.main(
                    CUT_WALL
                        + "rules { wall :: clip(wall) {b}; b :: mirror(x) repeat(y, {1}) {row()}; }"));
    assertThat(result.rows()).contains("brick solid 4 3.5", "air void 3 3");
  }

  @Test
  void clipsWithinClipsAllApplyAlsoBelowARepeatAndAMirror() {
    Result result =
        Sandbox.ofMain(
            CUT_WALL
                + """
                rules {
                  site :: I(box, {4, 2, 1}) mirror(x) repeat(x, {1}) {bay};
                  bay :: clip(wall) {inner};
                  inner :: clip(scope) S(3, 3, 3) {terminal};
                }""");
    assertThat(result.rows()).contains("inner solid 4 6.5");
  }

  @Test
  void clipByAnEmptyShapeOrByNoneLeavesNothing() {
    for (String shape : List.of("wall.geometricBoolean(wall, \"-\")", "instances(\"nothing\")")) {
      assertThat(
              Sandbox.ofMain(CUT_WALL + "rules { b :: clip(" + shape + ") {terminal}; }")
                  .elements())
          .isEmpty();
    }
  }

  @Test
  void clipDoesNotUseUpATerminal() {
    assertThat(
            Sandbox.ofMain(
                    """
                    rules { a :: I(box, {8, 9, 4}) roof(Math.PI / 4, {1, 3}) {terminal}; }
                    Shape attic = terminals("a")[0];
                    rules { attic :: clip(attic) I(box, {1, 9, 9}) {terminal}; }""")
                .rows())
        .contains("a solid 1 32", "attic solid 1 4");
  }

  /** The Boolean kernel and the exact cuts share no code, so each checks the other. */
  @Test
  void blocksClippedByASolidAreThePiecesOfItsCuts() {
    List<String> makers =
        List.of(
            "{3}, plan)",
            "{3, 0.5}, plan)",
            "{3}, plan) roof(Math.PI / 4)",
            "{3}, plan) roof(0.6, {0})",
            "{3}, plan) mirror(x) roof(1)");
    for (int seed = 0; seed < Integer.getInteger("outlines", 20); seed++) {
      String plan =
          Arrays.deepToString(OutlineSamples.any(new Random(seed * 7919L)))
              .replace('[', '{')
              .replace(']', '}');
      String statements =
          """
          double[][] plan = %s;
          rules { a :: I(prism, %s {solid}; solid :: repeat(%3$s, {~1}) {terminal}; }
          Shape s = instances("solid")[0];
          rules { s :: clip(s) I(box, {s.sx, s.sy, s.sz}) repeat(%3$s, {~1}) {terminal}; }"""
              .formatted(plan, makers.get(seed % makers.size()), "xyz".charAt(seed % 3));
      List<Element> all = Sandbox.ofMain(statements).elements();
      double[] cut = volumes(all, "solid");
      assertThat(cut).isNotEmpty();
      assertThat(volumes(all, "s")).as(statements).containsExactly(cut, within(1e-5));
    }
  }

  private static double[] volumes(List<Element> elements, String label) {
    return elements.stream()
        .filter(each -> each.label().equals(label))
        .mapToDouble(each -> each.solid().volume())
        .filter(volume -> volume > 1e-7)
        .toArray();
  }

  @Test
  void bricksLaidIntoACutWallFillItAndWarn() {
    Result result = Sandbox.ofMain(CUT_WALL + "rules { wall :: repeat(x, {1}) {terminal}; }");
    assertThat(volume(result)).isEqualTo(8);
    assertThat(result.messages()).singleElement().asString().contains("WARNING", "clip(wall)");
  }

  @Test
  void aHullIsInTheAxesOfTheFirstShapeAndCanBeRoofed() {
    Result result =
        Sandbox.ofMain(
            """
            rules { a :: R(0, 0.5, 0) {b}; b :: T(-3, 0, 0) I(box, {2, 9, 4}) T(3, 0, 0) I(box, {2, 9, 4}) {end}; end :: {}; }
            Shape both = instances("end").hull();
            print((both instanceof Box) + " " + Math.round(both.sx) + " " + instances("none").hull().volume());
            rules { both :: roof(Math.PI / 4, {1, 3}) {terminal}; }""");
    assertThat(result.output()).containsExactly("true 8 0.0");
    assertThat(volume(result)).isCloseTo(32, within(1e-9));
  }

  @Test
  void theHullOfACutWallOrOfTwoBallsIsCutExactly() {
    assertThat(
            volume(Sandbox.ofMain(CUT_WALL + "Shape h = wall.hull(); rules { h :: {terminal}; }")))
        .isEqualTo(8);
    Result capsule =
        Sandbox.ofMain(
            """
            rules { a :: I(sphere, {1}) T(0, 3, 0) I(sphere, {1}) {ball}; ball :: {}; }
            Shape h = instances("ball").hull();
            rules { h :: split(y, {1, 3, 1}) {cap, shaft, cap}; cap :: {}; shaft :: repeat(x, {0.5}) {terminal}; }""");
    assertThat(volume(capsule)).isCloseTo(3 * 32 * Math.sin(Math.PI / 32), within(1e-9));
  }

  @Test
  void editsGiveWhatAFreshRunGives() {
    String statements =
        CUT_WALL
            + """
            double[] plan = {0,0, 6,0, 6,3, 3,3, 3,5, 0,5};
            rules {
              site :: {wing, image};
              image :: mirror(z) {wing};
              wing :: I(prism, {4}, plan) split(y, {2, 2}) {storey, loft};
              storey :: sides(0.4) {side, room};
              side :: clip(wall) repeat(x, {1}) {stone};
              loft :: roof(0.6) faces(slope, 0.1) repeat(y, {0.5}) {stone};
              stone :: {terminal};
              room :: void();
            }""";
    try (Sandbox sandbox = new Sandbox()) {
      double before =
          volume(sandbox.put("M.psm", Sandbox.model(Sandbox.main(statements))).runAndCompare());
      String[][] edits = {
        {"0.75, -0.5", "0.5, -0.5"},
        {"6,3, 3,3", "6,2, 3,3"},
        {"mirror(z)", "R(0, 1, 0)"},
        {"roof(0.6)", "roof(0.6, {1})"}
      };
      for (String[] edit : edits) {
        sandbox.edit("M.psm", edit[0], edit[1]).runAndCompare().model();
      }
      for (String[] edit : edits) {
        sandbox.edit("M.psm", edit[1], edit[0]).runAndCompare().model();
      }
      assertThat(volume(sandbox.run())).isEqualTo(before);
    }
  }
}
