package org.psml.engine.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
  private static final String STYLE =
      "attributes red { wall.height = 3; wall.colour = {1, 0, 0}; }\nattributes tall extends red { wall.height = 9; }";

  private @TempDir Path folder;
  private AssistFixture fixture;

  @BeforeEach
  void start() {
    fixture = new AssistFixture(folder).put("style.properties", STYLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '\'',
      textBlock =
          """
      a :: sp¦                                    # split(
      a :: T(0, 1, 0) vo¦                         # void()
      a :: sp¦(x, {1}) {a};                       # split
      a : scope.sx > 1 ? true : false : repe¦      # repeat(
      a : split_i¦                                # split_index
      a : true ? false : split_t¦                 # split_total
      a :: split(¦                                # x y z r theta phi
      a :: repeat("th¦                            # theta
      a :: I(conicf¦                              # conicfrustum conicfan
      a :: I("rampf¦", {1})                       # rampfrustum
      a :: I(pri¦                                 # prism
      a :: I(revo¦                                # revolve
      a :: roo¦                                   # roof(
      a :: mirror(¦                               # x y z
      a :: faces(¦                                # all top bottom side slope
      a :: clip(scope.hul¦                        # hull()
      a : scope instanceof Revo¦                  # Revolved
      a :: appearance(bump¦                       # bumpmap bumpweight bump
      a :: appearance(material, ma¦               # marble
      a :: S(scope.t¦                             # terminals( tx ty tz theta
      a :: S(scope.vol¦                           # volume()
      a :: R(Math.toRa¦                           # toRadians(
      a : scope instanceof Rot¦                   # RotaryShape
      a :: {loadM¦                                # loadModel(
      a :: {GothicW¦                              # GothicWindow(
      a :: {Stairs.ste¦                           # steps(
      a :: useAttributes(¦                        # style.properties
      a :: useAttributes(style.pr¦                # style.properties
      a :: useAttributes(style.properties, ¦      # red tall
      a :: useAttributes("style.properties", "t¦  # tall
      a :: S(@¦                                   # wall.height wall.colour
      a :: S(@wall.¦                              # wall.height wall.colour
      a :: S(2 * @hei¦                            # wall.height
      """)
  void aRuleThatIsHalfWrittenGetsWhatFitsItsPlace(String rule, String expected) {
    assertThat(fixture.rules(rule + "\nnext :: {terminal};").proposed())
        .containsExactlyInAnyOrder(expected.split(" "));
  }

  @Test
  void successorsAreTheSymbolsOfTheirOwnBlockEvenAfterAnOpenBracket() {
    fixture.members(
        """
        void one() { rules { whale :: {terminal}; } }
        void two() {
          rules {
            a :: split(x, {1, ~1}) {wall, w¦
            wall :: {terminal};
            window :: {terminal};
          }
        }
        void wing(int floors) {}""");
    assertThat(fixture.proposed())
        .startsWith("wall", "window", "wing(")
        .contains("Window(")
        .doesNotContain("whale");
  }

  @Test
  void aNewRuleIsOfferedTheSuccessorsThatLackOneFirst() {
    assertThat(fixture.rules("a :: {b, roof, terminal};\nb :: {};\n¦").proposed())
        .containsExactly("roof", "a", "b");
  }

  @Test
  void variablesAreOfferedOnlyWhereTheyCanBeSeenAndTheNearestFirst() {
    fixture.members(
        """
        double qField;
        void other(int qOther) {}
        void f(int qParameter) {
          { int qGone; }
          for (int qLoop = 0; qLoop < 2; qLoop++) if (true) print(1); else print(2);
          double qA = Math.max(1, 2), qB[] = {1, 2};
          for (Shape qEach : terminals("a")) print(q¦
          int qLater;
        }""");
    assertThat(fixture.proposed()).containsExactly("qEach", "qB", "qA", "qParameter", "qField");
  }

  @Test
  void membersFollowTheTypeOfWhatStandsBeforeTheDot() {
    assertThat(fixture.main("terminals(\"a\").¦").proposed())
        .containsExactly("length", "clone()", "geometricBoolean(", "hull()");
    assertThat(fixture.main("Shape[] all; all[0].i¦").proposed())
        .containsExactlyInAnyOrder("instances(", "intersects(", "isVoid");
    assertThat(fixture.main("String s; s.¦").proposed())
        .contains("equals(")
        .doesNotContain("length");
    assertThat(fixture.main("double d; d.¦").proposed()).isEmpty();
    fixture.put("Other.psm", "public class Other { static int SHARED; int own; void go() {} }");
    assertThat(fixture.main("Other.¦").proposed()).containsExactly("go()", "SHARED");
  }

  @Test
  void importsOfferPackagesAndTheirClassesFromTheProjectsRoot() {
    fixture.put("parts/Parameter.psm", "package parts; public class Parameter {}");
    assertThat(fixture.put("M.psm", "import ¦").proposed()).contains("std", "parts");
    assertThat(fixture.put("M.psm", "import std.¦").proposed()).contains("*", "Bricks", "Stairs");
    assertThat(fixture.put("rooms/Hall.psm", "package rooms; import parts.P¦").proposed())
        .containsExactly("Parameter");
  }

  @Test
  void filesAreOfferedByKindAndQuotedOnlyIfTheyMustBe() throws IOException {
    Files.createDirectory(folder.resolve("textures"));
    for (String name : List.of("textures/clay.png", "old oak.JPG", "tile-2.png", "vase.obj")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(fixture.rules("a :: appearance(texture, ¦").proposed())
        .containsExactlyInAnyOrder("textures/clay.png", "\"old oak.JPG\"", "\"tile-2.png\"");
    assertThat(fixture.rules("a :: appearance(texture, textures/c¦").proposed())
        .containsExactly("textures/clay.png");
    assertThat(fixture.rules("a :: {loadModel(\"¦\")};").proposed()).containsExactly("vase.obj");
  }

  @Test
  void aQueryIsOfferedTheNamesOfNodes() {
    assertThat(
            fixture
                .main("rules { wall :: {brick}; brick :: {terminal}; } terminals(\"wall/br¦\");")
                .proposed())
        .containsExactly("brick");
  }

  @Test
  void anAttributeFileIsOfferedItsGroupsAndWhatTheCodeReads() {
    fixture.rules("a :: S(@wall.depth, @wall.height, 1) {terminal};");
    assertThat(fixture.put("style.properties", STYLE + "\nattributes low extends ¦").proposed())
        .containsExactly("red", "tall");
    assertThat(
            fixture
                .put("style.properties", STYLE + "\nattributes low { wall.height = 1; wa¦")
                .proposed())
        .containsExactly("wall.colour", "wall.depth");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"// sp¦", "/* sp¦ */", "print(\"sp¦\");", "double sp¦", "print(1.¦", "print(12¦"})
  void nothingIsOfferedInProseNumbersOrNewNames(String statement) {
    assertThat(fixture.main(statement).proposed()).isEmpty();
  }

  @Test
  void aProposalReplacesTheWholeWordEvenAfterAnEmoji() {
    fixture.main("print(\"🧱\"); print(my¦Shpe);");
    Proposals proposals = fixture.assistant.complete(fixture.source, fixture.caret);
    assertThat(fixture.source.source().span(proposals.start(), proposals.end()).text())
        .isEqualTo("myShpe");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      a :: repeat(x, {1, ¦                     # repeat(axis, [{sizes}], offset)
      a :: I(cone, {Math.max(1, 2), ¦          # I(cone, {radius, [height]})
      a :: I(cone, {Math.max(1, ¦2), 3}) {a};  # Math.max(a, [b])
      a :: I(prism, {¦                         # I(prism, {[height]}, outline)
      a :: I(revolve, {1}, {0, 0, ¦            # I(revolve, {theta}, [profile])
      a :: roof(0.5, {0, ¦                     # roof(pitch, [{edges}])
      a :: T(1, 2, 3, ¦                        # T(x, y, z[])
      a :: T((1 + ¦                            # T([x], y, z)
      a :: {Stairs(true, ¦                     # Stairs(boolean left, [boolean right])
      """)
  void theSignaturePicksOutTheArgumentAtTheCaret(String rule, String expected) {
    assertThat(fixture.rules(rule).signature()).isEqualTo(expected);
  }
}
