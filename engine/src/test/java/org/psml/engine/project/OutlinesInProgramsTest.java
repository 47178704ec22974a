package org.psml.engine.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.base.Diagnostic;
import org.psml.engine.geometry.math.Vec3;

/** Prisms, revolved solids, walls, roofs and slabs, as models write them. */
class OutlinesInProgramsTest {
  /** Of area 40 and perimeter 28. */
  private static final String ELL = "{0,0, 8,0, 8,4, 4,4, 4,6, 0,6}";

  /** Wings 4 wide, round a court of 8 by 4. */
  private static final String COURT = "{{-8,-6, 8,-6, 8,6, -8,6}, {-4,-2, 4,-2, 4,2, -4,2}}";

  private static Result run(String rules) {
    return Sandbox.ofRules(
        rules.replace("ELL", ELL).replace("COURT", COURT).replace("PI", "Math.PI"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          I(prism, {2}, ELL)                                                   | 1  | 80
          I(prism, {2}, COURT) sides(1)                                        | 9  | 320
          I(prism, {2}, COURT) sides(3)                                        | 8  | 320
          I(prism, {2}, ELL) S(2, 1, 3)                                        | 1  | 480
          I(prism, {2}, ELL) repeat(x, {1}) repeat(z, {1}) repeat(y, {1})      | 80 | 80
          I(prism, {3, 0}, COURT)                                              | 1  | 160
          I(prism, {9}, COURT) roof(PI/4)                                      | 1  | 160
          I(prism, {1}, COURT) roof(PI/4) faces(top, 1)                        | 1  | 80
          I(prism, {9}, COURT) roof(PI/3) faces(slope, 0.1)                    | 8  | 32
          I(box, {8, 9, 4}) roof(PI/4, {1, 3}) faces(side, 1)                  | 2  | 8
          I(box, {8, 9, 4}) roof(PI/4, {1, 2, 3})                              | 1  | 64
          I(box, {8, 9, 4}) roof(PI/4, {0, 2})                                 | 1  | 64
          I(box, {8, 9, 4}) roof(PI/4, {})                                     | 1  | 26.666666667
          I(box, {6, 9, 6}) roof(PI/4) repeat(x, {3}) repeat(z, {3})           | 4  | 36
          I(box, {8, 2, 4}) roof(PI/4, {0, 1, 2, 3})                           | 1  | 64
          I(box, {1, 2, 3}) faces(all, 0.5)                                    | 6  | 11
          I(ramp, {4, 3, 2}) faces(slope, 0.1)                                 | 1  | 1
          I(ramp, {4, 3, 2}) faces(side, 1)                                    | 3  | 18
          I(tetrahedron, {1, 2, 3}) faces(bottom, 1)                           | 1  | 1.5
          I(box, {4, 2, 6}) faces(slope, 1) I(box, {1, 1, 1})                  | 1  | 1
          I(box, {4, 2, 6}) faces(top, 1) sides(0.25)                          | 5  | 24
          I(box, {4, 2, 6}) sides(1) sides(0.1)                                | 25 | 48
          I(revolve, {1}, {1,0, 3,0, 3,2, 1,2}) repeat(r, {1}) repeat(y, {1})  | 4  | 8
          I(revolve, {3}, {0,0, 2,0, 0,3}) repeat(theta, {1}) repeat(r, {1})   | 6  | 6
          I(revolve, {3}, {0,0, 2,0, 0,3}) S(2, 1, 3) repeat(theta, {1})       | 3  | 36
          """)
  void countsAndVolumesFollowTheClosedForms(String functions, int count, double volume) {
    Result result = run("a :: " + functions + " {b}; b :: {terminal};");
    assertThat(result.messages()).isEmpty();
    assertThat(result.elements()).hasSize(count);
    assertThat(result.elements().stream().mapToDouble(each -> each.solid().volume()).sum())
        .isCloseTo(volume, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          I(box, {4, 1, 2})                                    | 0 0 0.75,1.75 0 0,0 0 -0.75,-1.75 0 0
          I(prism, {1}, {-2,-1, 2,-1, 2,1, -2,1})              | 0 0 -0.75,1.75 0 0,0 0 0.75,-1.75 0 0
          I(prism, {1}, {-2,-1, -2,1, 2,1, 2,-1, -2,-1})       | -1.75 0 0,0 0 0.75,1.75 0 0,0 0 -0.75
          I(prism, {1}, {-2,-1, 2,-1, 2,1, -2,1}) mirror(z)    | 0 0 0.75,1.75 0 0,0 0 -0.75,-1.75 0 0
          """)
  void wallsComeInTheOrderOfTheirEdgesAndLookOutward(String block, String centres) {
    Result result = run("a :: " + block + " sides(0.5) {w, c}; w :: {terminal}; c :: {};");
    assertThat(result.places()).isEqualTo(List.of(("w " + centres.replace(",", ",w ")).split(",")));
    result
        .elements()
        .forEach(
            wall ->
                assertThat(
                        wall.pose()
                            .rotation()
                            .apply(new Vec3(0, 0, 1))
                            .dot(wall.pose().origin().unit()))
                    .isCloseTo(1, within(1e-12)));
  }

  @Test
  void anEdgeKeepsItsNumberInStoreysAndInTheCore() {
    assertThat(
            run("""
                a :: I(prism, {2}, ELL) split(y, {1, 1}) {none, b};
                b :: sides(0.5) {none, core};
                core :: sides(0.5) {wall, none};
                wall : split_index == 1 : {terminal};
                wall :: {};
                none :: {};""")
                .places())
        .containsExactly("wall 7.25 0.5 2");
  }

  @Test
  void aPieceInAGapSkipsItsSuccessor() {
    assertThat(
            run("""
                a :: I(prism, {1}, COURT) split(z, {4, 4, 4}) {none, wings, none};
                wings :: split(x, {4, 8, 4}) {west, court, east};
                west :: {terminal}; court :: {terminal}; east :: {terminal}; none :: {};""")
                .places())
        .containsExactly("west -6 0 0", "east 6 0 0");
  }

  @Test
  void aShapeInPartsGetsWallsAndARoofOnEach() {
    assertThat(
            run("""
                a :: I(prism, {9}, COURT) split(z, {4, 4, 4}) {none, wings, none};
                wings :: {walled, roofed};
                walled :: sides(1) {wall, none};
                roofed :: roof(PI/4) {terminal};
                wall :: {terminal}; none :: {};""")
                .rows())
        .contains("wall solid 8 216", "roofed solid 1 21.33333333");
  }

  @Test
  void anOutlineMayBeWholeNumbersOrAnAttributeAndTheNewWordsStayFree() {
    try (Sandbox sandbox = new Sandbox()) {
      sandbox.put("a.properties", "attributes g { plan = " + COURT + "; }");
      String statements =
          """
          int[] prism = {0,0, 2,0, 0,2};
          double top = 1;
          rules {
            sides :: useAttributes(a.properties, g) {roof, mirror};
            roof :: I(prism, {top}, prism) faces(top, top) {terminal};
            mirror :: I(prism, {1}, @plan) {terminal};
          }""";
      assertThat(sandbox.put("M.psm", Sandbox.model(Sandbox.main(statements))).run().rows())
          .contains("roof solid 1 2", "mirror solid 1 160");
    }
  }

  @Test
  void aRevolvedRingOnlyTouchesTheRoomWithinIt() {
    assertThat(
            Sandbox.ofMain(
                    """
                    rules {
                      a :: I(revolve, {2*Math.PI}, {3,0, 4,0, 3,3, 1,4, 1,3.5, 2,3})
                           I(revolve, {2*Math.PI}, {0,0, 3,0, 2,3, 0,3})
                           I(revolve, {2*Math.PI}, {0,0, 3.1,0, 2,3, 0,3}) {shell, room, wider};
                      shell :: repeat(theta, {0.9}) {stone};
                      stone :: {terminal}; room :: {}; wider :: {};
                    }
                    Shape stone = terminals("stone")[1];
                    print(stone.intersects(instances("room")[0]) + " " + stone.intersects(instances("wider")[0]));
                    print(stone instanceof Revolved && stone instanceof RotaryShape);
                    print(stone.ri + " " + stone.r);""")
                .output())
        .containsExactly("false true", "true", "1.0 4.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          I(prism, {1}, {0,0, 4,0, 0,3, 4,3})       | {0,0, 4,0, 0,3, 4,3} | edge 1 and edge 3 cross at (2, 1.5)
          I(prism, {1}, {0,0, 4,0, 4})              | {0,0, 4,0, 4}        | 5 numbers
          I(prism, {1}, {0,0, 4,0, 0,0})            | {0,0, 4,0, 0,0}      | at least 3
          I(prism, {1}, {0,0, 1,1, 2,2})            | {0,0, 1,1, 2,2}      | on one line
          I(prism, {1}, {0,0, 1,0, 0,1/0.0})        | 1/0.0}               | point 2
          I(prism, {1}, {ELL, {9,9, 10,9, 9,10}})   | 9,10}}               | hole 1 of the outline lies outside
          I(prism, {1}, {ELL, {1,1, 9,1, 1,2}})     | 1,2}}                | edge 1 and edge
          I(prism, {1}, 4)                          | 4                    | expected an outline
          I(prism, {1})                             | I(prism              | 3 arguments
          I(prisn, {1}, ELL)                        | prisn                | prisn
          I(prism, {0}, ELL)                        | I                    | height
          I(prism, {1, -1}, ELL)                    | I                    | scale
          I(revolve, {7}, ELL)                      | I                    | full turn
          I(revolve, {1}, {-1,0, 1,0, 1,1})         | {-1,0                | point 0 of the profile
          I(cylinder, {1, 1}) sides(0.1)            | sides                | Cylinder
          I(prism, {1, 0.5}, ELL) roof(1)           | roof                 | upright prism
          I(sphere, {1}) faces(all, 1)              | faces                | Sphere
          roof(30)                                  | roof                 | radians
          roof(0.5, {4})                            | roof                 | edges 0 to 3
          sides(0)                                  | sides                | positive
          faces(tpo, 1)                             | tpo                  | tpo
          mirror(theta)                             | theta                | theta
          clip(3)                                   | 3                    | Shape
          """)
  void whatCannotBeMadeIsSaidAtItsPlace(String functions, String place, String words) {
    Diagnostic error = run("a :: " + functions + " {terminal};").error();
    assertThat(error.message()).contains(words);
    assertThat(error.span().text()).contains(place);
  }
}
