package org.psml.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.derive.input.Options;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;
import org.psml.engine.project.Request;

/** The grammars of {@code import std.*}, each in boxes of many sizes. */
class StandardGrammarsTest {
  private static final Path FOLDER = Path.of("../engine/src/main/resources/org/psml/std");
  private static final Path MAIN = Path.of("Trial.psm").toAbsolutePath();

  /** Every attribute that a standard grammar reads, with a value that is not its default. */
  private static final Map<String, String> STYLE =
      Map.ofEntries(
          Map.entry("brick.length", "0.3"),
          Map.entry("brick.height", "0.22"),
          Map.entry("brick.joint", "0"),
          Map.entry("brick.colour", "{0.1, 0.2, 0.3}"),
          Map.entry("brick.variety", "0.5"),
          Map.entry("brick.texture", "\"\""),
          Map.entry("mortar.colour", "{0, 0, 0}"),
          Map.entry("stone.length", "0.25"),
          Map.entry("stone.height", "0.5"),
          Map.entry("stone.colour", "{0.5, 0.2, 0.2}"),
          Map.entry("stone.variety", "0.4"),
          Map.entry("stone.texture", "\"\""),
          Map.entry("merlon.width", "0.5"),
          Map.entry("crenel.width", "0.3"),
          Map.entry("crenel.depth", "0.4"),
          Map.entry("frame.width", "0.03"),
          Map.entry("frame.colour", "{0, 0.3, 0}"),
          Map.entry("door.colour", "{0, 0, 0.6}"),
          Map.entry("glass.colour", "{1, 0.8, 0.8}"),
          Map.entry("glass.transparency", "0.8"),
          Map.entry("glass.stains", "{{1, 0, 0}, {1, 1, 0}}"),
          Map.entry("glass.quarry", "0.25"),
          Map.entry("wall.thickness", "0.4"),
          Map.entry("partition.thickness", "0.2"),
          Map.entry("partition.colour", "{1, 0, 0}"),
          Map.entry("floor.thickness", "0.3"),
          Map.entry("floor.colour", "{1, 0, 0}"),
          Map.entry("door.width", "1.1"),
          Map.entry("door.height", "2"),
          Map.entry("room.size", "3"),
          Map.entry("window.width", "0.8"),
          Map.entry("window.sill", "0.5"),
          Map.entry("tile.width", "0.4"),
          Map.entry("tile.length", "0.4"),
          Map.entry("tile.texture", "\"\""),
          Map.entry("tile.colour", "{0, 0, 1}"),
          Map.entry("tile.variety", "0.5"),
          Map.entry("tile.laid", "0.5"),
          Map.entry("rafter.depth", "0.25"),
          Map.entry("rafter.spacing", "1"),
          Map.entry("rafter.colour", "{0, 0, 1}"),
          Map.entry("stairs.riser", "0.25"),
          Map.entry("stairs.guard", "1.1"),
          Map.entry("stairs.colour", "{0.4, 0.3, 0.2}"));

  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".psm")).sorted().toList();
    }
  }

  /** Derives a successor on a shape, under some attributes; with none, no file is loaded. */
  private static Built trial(String successor, String shape, Map<String, String> style) {
    String entries =
        style.entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue() + ";")
            .collect(Collectors.joining());
    String text =
        """
        import std.*;
        public class Trial extends ShapeGrammar {
          public static void main(String[] args) { rules { trial :: %s I(%s) {%s}; } }
        }
        """
            .formatted(
                style.isEmpty() ? "" : "useAttributes(trial.properties, other)", shape, successor);
    return Built.from(
        new Request(
            MAIN,
            Map.of(
                MAIN,
                text,
                MAIN.resolveSibling("trial.properties"),
                "attributes other {" + entries + "}"),
            Options.DEFAULT));
  }

  private static Built trial(String successor, double width, double height, double depth) {
    return trial(successor, box(new Vec3(width, height, depth)), Map.of());
  }

  private static String box(Vec3 size) {
    return "box, {" + size.x() + ", " + size.y() + ", " + size.z() + "}";
  }

  @ParameterizedTest
  @MethodSource("files")
  void itsMainShowsItOffAlsoFromACopyInAProject(Path file, @TempDir Path project)
      throws IOException {
    Path textures = Files.createDirectory(project.resolve("textures"));
    for (String image : List.of("stone.png", "wood.png")) {
      Files.copy(FOLDER.resolve("textures").resolve(image), textures.resolve(image));
    }
    Built built = Built.from(Request.of(Files.copy(file, project.resolve(file.getFileName()))));
    assertThat(built.solids("")).hasSizeGreaterThan(6);
    Solids.assertClosed(built);
  }

  /** Sizes lie between a small and a large one, each side by itself, so proportions vary too. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Bricks()              | 0.05 | 9  | 0.04 | 4  | 0.05 | 2
      Crenellation()        | 0.4  | 12 | 0.3  | 3  | 0.1  | 1
      Frame()               | 0.05 | 5  | 0.05 | 5  | 0.01 | 1
      Window()              | 0.15 | 8  | 0.15 | 6  | 0.02 | 1
      Window(3, 2)          | 0.15 | 8  | 0.15 | 6  | 0.02 | 1
      Door()                | 0.3  | 4  | 0.5  | 5  | 0.03 | 1
      Door(true)            | 0.3  | 4  | 0.5  | 5  | 0.03 | 1
      Stairs(false, false)  | 0.4  | 6  | 0.1  | 6  | 0.2  | 12
      Stairs()              | 0.4  | 6  | 0.1  | 6  | 0.2  | 12
      UStairs()             | 1    | 6  | 0.6  | 6  | 1.2  | 9
      Arch()                | 0.3  | 12 | 0.3  | 12 | 0.1  | 2
      Arch(1, 0.3)          | 0.3  | 12 | 0.3  | 12 | 0.1  | 2
      BarrelVault()         | 0.5  | 15 | 0.3  | 8  | 0.2  | 9
      BarrelVault(0.6, 0.4) | 0.5  | 15 | 0.3  | 8  | 0.2  | 9
      GroinVault()          | 0.6  | 7  | 0.4  | 4  | 0.6  | 7
      GroinVault(1, 0.4)    | 0.6  | 7  | 0.4  | 4  | 0.6  | 7
      GothicDoor()          | 0.6  | 7  | 1    | 9  | 0.05 | 2
      GothicDoor(4, 0)      | 0.6  | 7  | 1    | 9  | 0.05 | 2
      GothicWindow()        | 0.4  | 7  | 0.6  | 12 | 0.05 | 1.5
      GothicWindow(3, 0.5)  | 0.4  | 7  | 0.6  | 12 | 0.05 | 1.5
      GothicWindow(1, 0)    | 0.4  | 7  | 0.6  | 12 | 0.05 | 1.5
      """)
  void itFillsABoxOfAnySensibleSizeWithoutOverlap(
      String call, double narrow, double wide, double low, double high, double thin, double deep) {
    Random random = new Random(call.hashCode());
    List<Vec3> sizes =
        new ArrayList<>(
            List.of(
                new Vec3(narrow, low, thin),
                new Vec3(wide, low, deep),
                new Vec3(narrow, high, deep)));
    for (int i = 0; i < 2 * Integer.getInteger("psml.effort", 1); i++) {
      sizes.add(
          new Vec3(
              random.nextDouble(narrow, wide),
              random.nextDouble(low, high),
              random.nextDouble(thin, deep)));
    }
    for (int i = 0; i < sizes.size(); i++) {
      Vec3 size = sizes.get(i);
      Built built = trial(call, box(size), i % 2 == 0 ? Map.of() : STYLE);
      Solids.assertClosed(built);

      List<Element> parts =
          built.solids("").stream()
              .filter(part -> !part.label().matches("baluster|handrail"))
              .toList();
      Bounds filled = Solids.bounds(parts);
      assertThat(filled.size().minus(size).x())
          .as("width in %s", size)
          .isCloseTo(0, within(0.01 * size.x()));
      assertThat(filled.size().minus(size).y())
          .as("height in %s", size)
          .isCloseTo(0, within(0.01 * size.y()));
      Bounds room = Bounds.centred(size).grown(1e-6);
      assertThat(room.union(filled)).as("bounds in %s", size).isEqualTo(room);
      assertThat(Solids.overlaps(parts, parts)).as("overlaps in %s", size).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "box, {3.1, 1.3, 0.3}",
        "box, {0.3, 1.3, 3.1}",
        "ramp, {4, 2, 0.3}",
        "cylindricalring, {2, 1.7, 1}",
        "cylindricalring, {0.1, 0.05, 0.4}",
        "cylindricalfan, {5, 4.5, 1, 1.2}",
        "conicring, {2, 2.5, 0.4, 1.5}",
        "cylinder, {0.5, 1}"
      })
  void bricksAndMortarFillFlatAndRoundWallsExactly(String shape) {
    Built wall = trial("Bricks()", shape, Map.of());
    double whole = trial("terminal", shape, Map.of()).volume("trial");
    assertThat(wall.volume("brick") + wall.volume("mortar"))
        .isCloseTo(whole, withinPercentage(1e-7));
    assertThat(wall.volume("mortar") / whole).isBetween(0.05, 0.25);
    Solids.assertClosed(wall);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0, 0, 5, 0, 5, 4, 0, 4",
        "0, 0, 5, 0, 5, 1.6, 4, 2.6, 2.2, 2.6, 2.2, 4, 0, 4",
        "0, 0, 6, 1, 2, 5",
        "0, 0, 4, 0, 4, 2, 3.9, 2, 3.9, 4, 0, 4"
      })
  void bondedWallsFillTheMitredWallsExactly(String plan) {
    String prism = "prism, {0.6}, {" + plan + "}";
    Built walls = trial("BondedWalls()", prism, Map.of());
    double whole = trial("terminal", prism, Map.of()).volume("trial");
    double core =
        trial("terminal", prism + ") sides(0.3", Map.of()).terminals("").stream()
            .mapToDouble(part -> part.solid().volume())
            .max()
            .orElseThrow();
    assertThat(walls.volume("brick") + walls.volume("quoin") + walls.volume("mortar"))
        .isCloseTo(whole - core, within(1e-9));
    assertThat(walls.count("quoin")).isPositive();
    assertThat(Solids.overlaps(walls.solids("quoin"), walls.solids(""))).isEmpty();
  }

  @Test
  void aStoreyHasRoomsWithWindowsAndDoorsBetweenThem() {
    Built storey = trial("Storey()", 13.5, 3, 9);
    assertThat(storey.count("room")).isEqualTo(6);
    assertThat(storey.count("Door")).isEqualTo(7 + 1);
    assertThat(storey.count("Window")).isGreaterThanOrEqualTo(9);
    assertThat(Solids.overlaps(storey.terminals("room"), storey.solids(""))).isEmpty();
  }

  @Test
  void aTiledRoofHasABeamUnderItsRidgeAndEachHip() {
    Built roof = trial("TiledRoof()", "box, {8, 4, 5}) roof(0.7", Map.of());
    assertThat(roof.count("beam")).isEqualTo(5);
    assertThat(roof.volume("tile") / 0.03).isCloseTo(40 / Math.cos(0.7), withinPercentage(3));
  }

  @Test
  void aFlatBattlementEndsOnMerlonsAndARoundOneCloses() {
    Built flat = trial("Crenellation()", 8.3, 1.8, 0.4);
    assertThat(List.of(flat.count("merlon"), flat.count("crenel"))).containsExactly(5L, 4L);
    Built round = trial("Crenellation()", "cylindricalring, {2.6, 2.2, 1.8}", Map.of());
    assertThat(List.of(round.count("merlon"), round.count("crenel"))).containsExactly(9L, 9L);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void eachLevelOfTraceryDoublesTheLights(int levels) {
    Built window = trial("GothicWindow(" + levels + ", 1)", 4, 8, 0.5);
    assertThat(window.count("panels")).isEqualTo(1 << levels);
    assertThat(window.count("roundel")).isEqualTo((1 << levels) - 1);
  }

  @Test
  void stairsHaveEvenStepsOfAboutTheRiserAsked() {
    List<Element> steps = trial("UStairs()", 2.6, 3.5, 4.2).solids("^step$");
    assertThat(steps).hasSize(20);
    for (int i = 0; i < steps.size(); i++) {
      double top = -1.75 + 0.175 * (i + 1);
      assertThat(steps).anyMatch(step -> Math.abs(Solids.bounds(step).maxY() - top) < 1e-9);
    }
  }

  @Test
  void everyAttributeRestylesAGrammarThatReadsIt() throws IOException {
    Set<String> read = new TreeSet<>();
    for (Path file : files()) {
      String name = file.getFileName().toString().replace(".psm", "");
      String call = name.equals("Shades") ? "Arch()" : name + "()";
      String shape =
          switch (name) {
            case "Storey", "BondedWalls" -> "box, {9, 3, 5}";
            case "TiledRoof" -> "box, {5, 3, 4}) roof(0.7";
            default -> "box, {3, 3, 1}";
          };
      for (MatchResult use :
          Pattern.compile("@([a-z.]+)").matcher(Files.readString(file)).results().toList()) {
        String attribute = use.group(1);
        read.add(attribute);
        List<Element> plain = trial(call, shape, Map.of()).terminals("");
        Built styled = trial(call, shape, Map.of(attribute, STYLE.get(attribute)));
        assertThat(styled.terminals("").equals(plain))
            .as("%s ignores %s", name, attribute)
            .isFalse();
      }
    }
    assertThat(read).isEqualTo(STYLE.keySet());
  }
}
