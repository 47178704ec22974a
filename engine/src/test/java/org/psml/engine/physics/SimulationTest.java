package org.psml.engine.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.assembly.Overlap;
import org.psml.engine.base.Cancellation;
import org.psml.engine.exchange.ExportFormat;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.project.Sandbox;
import org.psml.engine.statics.Masonry;

/** The simulation against what mechanics says. */
class SimulationTest {
  private static final double G = Quake.GRAVITY;

  @TempDir Path folder;

  /** A quake of 2 Hz whose peak acceleration is given. */
  private static Quake quake(double peak, double seconds, double friction) {
    return new Quake(peak / Math.pow(4 * Math.PI, 2), 2, seconds, 0, 2400, friction, Set.of());
  }

  private static QuakeRecording shake(String statements, Quake quake) {
    return Simulation.run(
        Sandbox.ofMain(statements).model(), quake, new Cancellation(), share -> {});
  }

  private static String rules(String rules) {
    return "rules { " + rules + " }";
  }

  private static double furthest(QuakeRecording recording, int element) {
    return IntStream.range(0, recording.frameCount())
        .mapToDouble(frame -> recording.displacement(element, frame).length())
        .max()
        .orElseThrow();
  }

  private static Vec3 end(QuakeRecording recording, int element) {
    return recording.pose(element, recording.frameCount() - 1).origin();
  }

  private static double greatestTilt(QuakeRecording recording) {

    return IntStream.range(0, recording.frameCount())
        .mapToDouble(frame -> Math.acos(Math.min(1, recording.pose(0, frame).rotation().yy())))
        .max()
        .orElseThrow();
  }

  /** Newmark's sliding block: how far a mass on a shaken plane gets from where it began. */
  private static double furthestSlide(Quake quake) {
    double step = 1e-5;
    double grip = quake.friction() * G * step;
    double speed = 0;
    double place = 0;
    double furthest = 0;
    for (double time = step / 2; time < quake.seconds(); time += step) {
      speed += quake.peakAcceleration() * Math.sin(2 * Math.PI * quake.frequency() * time) * step;
      speed -= Math.max(-grip, Math.min(grip, speed));
      place += speed * step;
      furthest = Math.max(furthest, Math.abs(place));
    }
    return furthest;
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0", "0.6, 0", "0.6, 35"})
  void aSquatBlockSlidesOnlyAboveFrictionTimesGravityAndAsFarAsTheoryHasIt(
      double friction, double direction) {
    String block = rules("s::I(box, {2, 0.4, 2}){terminal};");
    for (double share : new double[] {0.95, 1.2, 2}) {
      double amplitude = quake(share * friction * G, 2, friction).amplitude();
      Quake quake = new Quake(amplitude, 2, 2, direction, 2400, friction, Set.of());
      double expected = furthestSlide(quake);
      assertThat(expected > 0).isEqualTo(share > 1);
      assertThat(furthest(shake(block, quake), 0))
          .isCloseTo(expected, within(1e-4 + 0.05 * expected));
    }
  }

  @Test
  void onIceABlockIsLeftBehindByTheGround() {
    Quake quake = quake(4, 1, 0);
    QuakeRecording recording = shake(rules("s::I(box, {2, 0.4, 2}){terminal};"), quake);
    double startingSpeed = quake.amplitude() * 4 * Math.PI;
    assertThat(recording.withShaking().pose(0, recording.frameCount() - 1).x())
        .isCloseTo(startingSpeed, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"I(box, {0.4, 2, 1})", "I(rampsector, {0.4, 2, 1, 1.99, 0.39})"})
  void aSlenderBlockRocksOnlyAboveGravityTimesWidthOverHeight(String shape) {
    String block = rules("s::" + shape + "{terminal};");
    assertThat(greatestTilt(shake(block, quake(0.9 * G * 0.2, 3, 0.9)))).isLessThan(0.001);
    assertThat(greatestTilt(shake(block, quake(1.4 * G * 0.2, 3, 0.9)))).isGreaterThan(0.002);
  }

  @Test
  void aBlockFallsAsGravitySaysAndStopsOnTheGround() {
    QuakeRecording recording =
        shake(
            rules("s::I(box, {1, 1, 1}) T(5, 20, 0) I(box, {0.1, 0.1, 0.1}){terminal};"),
            quake(0, 4, 0.6));
    assertThat(recording.displacement(1, 30).y()).isCloseTo(-G / 2, withinPercentage(1));
    assertThat(end(recording, 1).y()).isCloseTo(-0.45, within(0.005));
  }

  @Test
  void aWedgeBalancesByItsTrueCentroid() {
    // The centroid is at x = -0.5, where that of its box would be at 0.
    String scene =
        rules(
            "s::T(%s - 1, -1, 0) I(box, {2, 1, 2}) I(ramp, {3, 1, 1}){table, wedge}; table::{terminal}; wedge::{terminal};");
    Quake calm = new Quake(0, 1, 3, 0, 2400, 0.6, Set.of("table"));
    assertThat(furthest(shake(scene.formatted(-0.4), calm), 1)).isLessThan(0.005);
    assertThat(furthest(shake(scene.formatted(-0.6), calm), 1)).isGreaterThan(0.2);
  }

  @Test
  void aBallDropsThroughARingAndIntoACutHollow() {
    String scene =
        rules(
                "s::I(cylindricalring, {1, 0.7, 1}) T(5, 0, 0) I(box, {2, 1, 2}) T(5, 0.5, 0) I(box, {1.4, 1.4, 1.4})"
                    + " T(0, 1, 0) I(sphere, {0.4}) T(5, 1, 0) I(sphere, {0.4}){cup, cup, hollow, ball, ball};"
                    + " cup::{terminal}; hollow::{}; ball::{terminal};")
            + "terminals(\"cup\").geometricBoolean(instances(\"hollow\"), \"-\");";
    QuakeRecording recording = shake(scene, quake(0, 2, 0.6));
    assertThat(recording.overlaps()).isEmpty();
    assertThat(end(recording, 2).y()).isCloseTo(-0.1, within(0.01));
    assertThat(end(recording, 3).y()).isCloseTo(0.2, within(0.01));
  }

  @Test
  void aRoundTowerOfCurvedStonesStands() {
    QuakeRecording recording =
        shake(
            rules(
                "s::I(cylindricalring, {1.5, 1.1, 2}) repeat(y, {0.4}){c}; c::repeat(theta, {Math.PI / 5}, split_index * 0.3){terminal};"),
            quake(0, 3, 0.6));
    assertThat(recording.overlaps()).isEmpty();
    assertThat(
            IntStream.range(0, 50)
                .mapToDouble(stone -> furthest(recording, stone))
                .max()
                .orElseThrow())
        .isLessThan(0.02);
  }

  @Test
  void anArchStandsIfThickEnoughAndFallsIfNot() {
    // A half circle needs a thickness of about a ninth of its radius.
    String arch =
        rules(
            "s::R(Math.PI / 2, 0, 0) I(cylindricalring, {2, %s, 1}) split(theta, {~1, ~1}){half, none};"
                + " half::repeat(theta, {Math.PI / 11}){terminal}; none::{};");
    Quake calm = quake(0, 3, 0.8);
    assertThat(furthest(shake(arch.formatted(1.6), calm), 5)).isLessThan(0.01);
    assertThat(furthest(shake(arch.formatted(1.88), calm), 5)).isGreaterThan(1);
  }

  /** The arch's least thickness is from the statics here, and from Milankovitch in their tests. */
  @ParameterizedTest
  @CsvSource({"24, 2", "15, 0.5", "9, 0.2", "24, 0.02", "12, 40"})
  void atRestAnArchOfAnySizeAgreesWithTheStatics(int stones, double radius) {
    for (double ratio : new double[] {0.1, 0.11, 0.12, 0.2}) {
      Model arch = Masonry.arch(radius, ratio, stones, 0);
      Quake calm = quake(0, 0.5 + 2 * Math.sqrt(radius), 0.6);
      double moved = Simulation.run(arch, calm, new Cancellation(), share -> {}).farthest();
      assertThat(moved)
          .matches(far -> ratio < 0.107 ? far > radius / 10 : far < 1e-9, "at " + ratio);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 1, 30})
  void aLeaningStackFallsOnceItIsThreePercentPastItsLimit(double size) {
    String stack =
        "s::I(box, {%1$s, 0.5 * %1$s, %1$s}) repeat(y, {%1$s / 10}){c};"
            + " c::T(split_index * %2$s * %1$s, 0, 0) I(box, {%1$s, %1$s / 10, %1$s}){terminal};";
    Quake calm = quake(0, 0.5 + 4 * Math.sqrt(size), 0.6);
    assertThat(shake(rules(stack.formatted(size, 0.199)), calm).farthest()).isLessThan(1e-9);
    assertThat(shake(rules(stack.formatted(size, 0.206)), calm).farthest())
        .isGreaterThan(size / 10);
  }

  /**
   * A loose chip makes the whole model one that moves, so here it is Bullet that holds the arch.
   */
  @Test
  void aStoutArchOutlastsAChipThatFallsBesideIt() {
    String scene =
        rules(
            "s::T(9, 1, 0) I(box, {0.2, 0.2, 0.2}) R(Math.PI / 2, 0, 0) I(cylindricalring, {2.15, 1.85, 1}){chip, ring};"
                + " ring::split(theta, {~1, ~1}){half, none}; half::repeat(theta, {Math.PI / 11}){terminal};"
                + " none::{}; chip::{terminal};");
    QuakeRecording recording = shake(scene, quake(0, 3, 0.8));
    assertThat(furthest(recording, 0)).isGreaterThan(0.5);
    assertThat(furthest(recording, 6)).isLessThan(0.01);
  }

  @Test
  void aBlockOnASlopeDoesNotCreep() {
    String scene =
        rules(
            "s::R(0, 0, 0.45) I(box, {6, 1, 2}){tilted}; tilted::I(box, {6, 1, 2}) T(0, 0.7, 0) I(box, {1, 0.4, 1}){slope, block}; slope::{terminal}; block::{terminal};");
    Function<Double, QuakeRecording> at =
        friction -> shake(scene, new Quake(0, 1, 5, 0, 2400, friction, Set.of("slope")));
    assertThat(furthest(at.apply(1.05 * Math.tan(0.45)), 1)).isLessThan(0.001);
    assertThat(furthest(at.apply(0.95 * Math.tan(0.45)), 1)).isGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.004, 1, 400})
  void aPileOfAnySizeStands(double size) {
    String pile = "s::I(box, {%1$s, 3 * %1$s, %1$s}) repeat(y, {%1$s}){terminal};".formatted(size);
    assertThat(furthest(shake(rules(pile), quake(0, 2, 0.6)), 2)).isLessThan(0.002 * size + 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cylinder, {0.4, 4}", "conicfrustum, {0.35, 0.4, 4}"})
  void aColumnOfDrumsDoesNotWalk(String shape) {
    String column = rules("s::I(" + shape + ") repeat(y, {0.5}){terminal};");
    assertThat(furthest(shake(column, quake(0, 15, 0.6)), 7)).isLessThan(0.005);
  }

  @Test
  void aTallWallOfThinCoursesStands() {
    QuakeRecording recording =
        shake(rules("s::I(box, {1, 4, 0.5}) repeat(y, {0.1}){terminal};"), quake(0, 3, 0.6));

    assertThat(furthest(recording, 39)).isLessThan(0.02);
  }

  @Test
  void aFastSmallBlockDoesNotPassThroughAThinFloor() {
    String scene =
        rules(
            "s::I(box, {1, 1, 1}) T(9, 3, 0) I(box, {9, 0.02, 9}) T(9, 60, 0) I(box, {0.03, 0.03, 0.03}){floor, floor, chip}; floor::{terminal}; chip::{terminal};");
    QuakeRecording recording = shake(scene, new Quake(0, 1, 6, 0, 2400, 0.6, Set.of("floor")));
    assertThat(end(recording, 2).y()).isCloseTo(3.025, within(0.005));
  }

  @Test
  void aColumnInAHoleCutForItStaysPut() {
    String scene =
        rules(
                "s::I(box, {3, 1, 3}) I(cylinder, {0.5, 1}) I(cylinder, {0.5, 2}){slab, column, hole}; slab::{terminal}; column::{terminal}; hole::{};")
            + "terminals(\"slab\").geometricBoolean(instances(\"hole\"), \"-\");";
    QuakeRecording recording = shake(scene, quake(0, 2, 0.6));
    assertThat(furthest(recording, 0) + furthest(recording, 1)).isLessThan(0.01);
  }

  @Test
  void solidsThatOverlapAreReportedAndDoNotExplode() {
    QuakeRecording recording =
        shake(
            rules(
                "s::I(box, {2, 1, 2}) T(0.2, 0.6, 0) I(sphere, {0.5}) T(0, 0, 1.5) I(box, {1, 1, 1}){a, b, c}; a::{terminal}; b::{terminal}; c::{terminal};"),
            quake(0, 2, 0.6));
    assertThat(recording.overlaps()).containsExactly(new Overlap("Axiom/s/a", "Axiom/s/b"));
    assertThat(furthest(recording, 1)).isLessThan(0.002);
  }

  @Test
  void theSameQuakeGivesTheSameFiles() throws IOException {
    String wall =
        rules(
            "s::I(box, {0.3, 3, 2}) T(0, 9, 0) I(box, {1, 1, 1}){w, air}; w::repeat(y, {0.3}) repeat(z, {0.5}){terminal}; air::void();");
    for (String name : List.of("a", "b")) {
      shake(wall, quake(G, 3, 0.6))
          .export(
              Map.of(
                  folder.resolve(name + "/x.glb"),
                  ExportFormat.GLB,
                  folder.resolve(name + "/x.obj"),
                  ExportFormat.OBJ),
              folder.resolve(name + "/x.csv"),
              Set.of(),
              new Cancellation());
    }
    for (String file : List.of("x.glb", "x.obj", "x.csv")) {
      assertThat(folder.resolve("a/" + file)).hasSameBinaryContentAs(folder.resolve("b/" + file));
    }
    List<String> report = Files.readAllLines(folder.resolve("a/x.csv"));
    assertThat(report).hasSize(41).first().asString().startsWith("path,label,displacement,");
    assertThat(Double.parseDouble(report.get(40).split(",", -1)[2])).isGreaterThan(0.05);
  }

  @Test
  void aPlatformWithoutALibraryIsKnownAsSuch() {
    assertThat(BulletLoader.resourceFor("Mac OS X", "aarch64")).isEmpty();
    assertThat(
            BulletLoader.class.getResource(
                BulletLoader.resourceFor("Linux", "aarch64").orElseThrow()))
        .isNotNull();
    assertThat(
            BulletLoader.class.getResource(
                BulletLoader.resourceFor("Windows 11", "amd64").orElseThrow()))
        .isNotNull();
  }
}
