package org.psml.engine.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Model;
import org.psml.engine.project.Sandbox;

/** Walks whose lengths follow from plane geometry. */
class RoutesTest {
  private static Routes walk(Model model, Walker walker, Vec3 start) {
    return new Routes(model, walker, start, new Cancellation(), share -> {});
  }

  private static List<String> reached(Routes routes) {
    return routes.rooms().stream().filter(room -> room.route() != null).map(Room::label).toList();
  }

  /** Two rooms of 4 by 4 about the origin, with a door at one end of the wall between them. */
  private static Model rooms(double door, double lintel, double turn, double x) {
    return Sandbox.ofRules(
            """
            site::T(%s, 1.5, 0) R(0, %s, 0) I(box, {8.6, 3, 4.4}) split(z, {0.2, 4, 0.2}){wall, row, wall};
            row::split(x, {0.2, 4, 0.2, 4, 0.2}){wall, kitchen, between, pantry, wall};
            between::split(z, {~1, %s}){wall, opening};
            opening::split(y, {%s, ~1}){both, wall};
            both::{door, gap};
            wall::{terminal}; door::{terminal};
            kitchen::void(); pantry::void(); gap::void();
            """
                .formatted(x, turn, door, lintel))
        .model();
  }

  private static Vec3 kitchen(double turn, double x) {
    return Rotation.euler(0, turn, 0).apply(new Vec3(-2.1, 0, 0)).plus(new Vec3(x, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.4, 0", "0.785, 0", "0, 5247000"})
  void theWalkThroughADoorIsTwoTangentsAndTwoArcsRoundTheJamb(double turn, double x) {
    Routes routes =
        walk(rooms(1, 2.1, turn, x), new Walker(0.6, 1.9, 0.25, "door"), kitchen(turn, x));
    double toJamb = Math.hypot(2, 1);
    double arc = Math.atan2(1, 2) + Math.asin(0.3 / toJamb);
    double exact = 2 * (Math.sqrt(toJamb * toJamb - 0.09) + 0.3 * arc) + 0.2;
    assertThat(routes.rooms()).extracting(Room::label).containsExactly("kitchen", "pantry");
    assertThat(routes.rooms().get(0).route().length()).isCloseTo(0, within(0.01));
    assertThat(routes.rooms().get(1).route().length()).isCloseTo(exact, withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({
    "0.9, 2.1, 0.6, door, true",
    "0.9, 2.1, 0.6, '', false",
    "0.9, 2.1, 1.0, door, false",
    "0.9, 2.1, 0.85, door, true",
    "0.9, 1.9, 0.6, door, true",
    "0.9, 1.88, 0.6, door, false"
  })
  void aDoorMustBeOpenWideAndHighEnough(
      double door, double lintel, double width, String through, boolean passes) {
    Routes routes =
        walk(rooms(door, lintel, 0, 0), new Walker(width, 1.9, 0.25, through), kitchen(0, 0));
    assertThat(reached(routes).contains("pantry")).isEqualTo(passes);
  }

  @Test
  void anyDoorAtAnyAngleIsJudgedToWithinTheStatedShareOfTheWidth() {
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      double turn = i % 2 == 0 ? 0 : random.nextDouble(Math.PI);
      double width = random.nextDouble(0.5, 1.2);
      double margin = turn == 0 ? 0.05 : 0.2;
      Walker walker = new Walker(width, 1.9, 0.25, "door");
      assertThat(reached(walk(rooms((1 + margin) * width, 2, turn, 0), walker, kitchen(turn, 0))))
          .contains("pantry");
      assertThat(reached(walk(rooms(0.95 * width, 2, turn, 0), walker, kitchen(turn, 0))))
          .doesNotContain("pantry");
    }
  }

  /** A deck 1.5 high from x = 0 to 4, with a way up to it from x = −run. */
  private static Model deck(double run, String way) {
    return Sandbox.ofRules(
            """
            site::T(2, 0.75, 0) I(box, {4, 1.5, 4}) T(2, 3, 0) I(box, {4, 3, 4}) T(-%1$s / 2, 0.75, 0) I(box, {%1$s, 1.5, 2}){deck, terrace, way};
            deck::{terminal}; terrace::void();
            way::%2$s;
            tread::T(0, ((split_index + 1.0) / split_total - 1) * 0.75, 0) I(box, {scope.sx, 1.5 * (split_index + 1) / split_total, 2}){terminal};
            """
                .formatted(run, way))
        .model();
  }

  private static Model stair(double run, int steps) {
    return deck(run, "repeat(x, {scope.sx / %d}){tread}".formatted(steps));
  }

  private static Model ramp(double run) {
    return deck(run, "R(0, Math.PI, 0) I(ramp, {scope.sx, 1.5, 2}){terminal}");
  }

  @Test
  void stairsAndRampsAreClimbedAndCountByTheirSlope() {
    for (Model model : List.of(stair(3, 10), ramp(3))) {
      Route route = walk(model, Walker.USUAL, new Vec3(-5, 0, 0)).rooms().get(0).route();
      assertThat(route.length()).isCloseTo(2 + Math.hypot(3, 1.5) + 2, withinPercentage(1.5));
    }
  }

  @Test
  void highStepsSteepSlopesAndBatteredWallsAreNot() {
    for (Model model : List.of(stair(3, 5), ramp(1.2), stair(0.4, 8))) {
      assertThat(reached(walk(model, Walker.USUAL, null))).isEmpty();
    }
  }

  @Test
  void aWheelchairTakesTheRampAndNotTheStair() {
    Walker wheelchair = new Walker(0.8, 1.4, 0, "");
    assertThat(reached(walk(ramp(18), wheelchair, null))).containsExactly("terrace");
    assertThat(reached(walk(stair(3, 10), wheelchair, null))).isEmpty();
  }

  @Test
  void fromOutsideTheWalkStartsAtTheModelsBox() {
    Route route = walk(ramp(3), Walker.USUAL, null).rooms().get(0).route();
    assertThat(route.length()).isCloseTo(Math.hypot(3, 1.5) + 2, within(0.1));
  }

  @Test
  void aMoveClimbsStairsAndSlidesAlongWalls() {
    WalkableSurface stairs =
        new WalkableSurface(stair(3, 10), Walker.USUAL, new Cancellation(), share -> {});
    assertThat(
            stairs
                .move(new Vec3(-3.5, 0, 0), new Vec3(5, 0, 0))
                .orElseThrow()
                .minus(new Vec3(1.5, 1.5, 0))
                .length())
        .isLessThan(1e-6);
    WalkableSurface room =
        new WalkableSurface(rooms(1, 2.1, 0, 0), Walker.USUAL, new Cancellation(), share -> {});
    Vec3 end = room.move(kitchen(0, 0), new Vec3(5, 0, -1)).orElseThrow();
    assertThat(end.x()).isCloseTo(-0.4, within(0.06));
    assertThat(end.z()).isCloseTo(-1, within(1e-6));
    assertThat(room.move(new Vec3(-2, 1, 0), new Vec3(1, 0, 0))).isEmpty();
  }

  @Test
  void aBadStartAndTooMuchGroundAreRefused() {
    assertThatThrownBy(() -> walk(ramp(3), Walker.USUAL, new Vec3(2, 30, 0)))
        .hasMessageContaining("no floor with room to stand at 2, 30, 0");
    Model plain = Sandbox.ofRules("s::I(box, {5000, 1, 5000}){terminal};").model();
    assertThatThrownBy(() -> walk(plain, Walker.USUAL, null)).hasMessageContaining("--select");
  }
}
