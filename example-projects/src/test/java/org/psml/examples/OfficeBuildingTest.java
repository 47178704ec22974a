package org.psml.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.psml.engine.model.Element;
import org.psml.engine.model.Statistics;

class OfficeBuildingTest {
  private final Built office = Built.of("office-building/OfficeBuilding.psm");

  @Test
  void itHasItsPartsAndTwentyFiveParameters() {
    assertThat(office.count("brick")).isGreaterThanOrEqualTo(14_500);
    assertThat(office.count("frame")).isGreaterThanOrEqualTo(2_500);
    assertThat(office.count("Storey")).isEqualTo(6).isEqualTo(office.count("UStairs"));
    assertThat(office.solids("Roof/railing")).isNotEmpty();
    assertThat(office.sliders()).hasSize(25);
  }

  @Test
  void officesHallsAndTheStairHaveWindowsOfTheirOwn() {
    assertThat(
            Stream.of("officeWindow", "hallWindow", "stairWindow")
                .map(style -> office.solids(style + "/glass").size() / office.count(style)))
        .containsExactly(6L, 2L, 20L);
  }

  @Test
  void theVoidsAreTheRoomsAndEachOfficeHasADoor() {
    assertThat(office.model().statistics().rows())
        .filteredOn(row -> row.kind() == Statistics.Kind.VOID)
        .map(Statistics.Row::label)
        .containsExactly("eastWestHall", "meetingRoom", "northSouthHall", "office");
    assertThat(office.nodes("doorWall"))
        .hasSize((int) (office.count("office") + office.count("meetingRoom")));
    assertThat(office.count("screen")).isEqualTo(office.count("meetingRoom"));
    assertThat(office.terminals("^office$").stream().map(Solids::bounds))
        .allMatch(
            room ->
                Math.max(-room.minX(), room.maxX()) > 20
                    || Math.max(-room.minZ(), room.maxZ()) > 12,
            "lies on an outer wall");
  }

  @Test
  void nothingStandsInARoomOrInAnotherPart() {
    List<Element> parts =
        office
            .with(
                Map.of(
                    "width",
                    18,
                    "height",
                    8,
                    "depth",
                    12,
                    "brick.length",
                    1.2,
                    "brick.height",
                    0.6))
            .terminals("")
            .stream()
            .filter(part -> !part.label().matches("baluster|handrail"))
            .toList();
    assertThat(Solids.overlaps(parts, parts)).isEmpty();
  }

  @Test
  void anotherSizeIsPlannedAnewAndNotStretched() {
    Built wider = office.with("width", 65);
    Built lower = office.with("height", 11);
    Built deeper = office.with("depth", 38);

    assertThat(wider.count("northSouthHall")).isGreaterThan(office.count("northSouthHall"));
    assertThat(lower.count("Storey")).isEqualTo(3);
    assertThat(deeper.count("eastWestHall")).isEqualTo(3 * 6);
    for (Built other : List.of(wider, lower, deeper)) {
      assertThat(other.volume("office") / (double) other.count("office"))
          .isCloseTo(
              office.volume("office") / (double) office.count("office"), withinPercentage(15));
    }
    assertThat(Solids.bounds(wider.solids("Facades/Bricks")).size().x())
        .isCloseTo(65, within(1e-9));
  }
}
