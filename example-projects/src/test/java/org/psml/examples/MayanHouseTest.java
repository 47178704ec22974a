package org.psml.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.model.Element;

class MayanHouseTest {
  private static final Built HOUSE = Built.of("mayan-house/MayanHouse.psm");

  static List<Built> houses() {
    return List.of(
        HOUSE,
        HOUSE
            .inGroup("limestone", "painted")
            .with(Map.of("rooms", 1, "terraces", 3, "stone.length", 1.3, "roomDepth", 1.6)));
  }

  @Test
  void itHasAPlatformDoorwaysVaultsAndAFrieze() {
    assertThat(HOUSE.solids("Platform")).isNotEmpty();
    assertThat(List.of(HOUSE.count("room"), HOUSE.count("lintel"), HOUSE.count("CorbelVault")))
        .containsOnly(3L);
    assertThat(HOUSE.solids("Frieze/^column$")).hasSizeGreaterThan(100);
  }

  @ParameterizedTest
  @MethodSource("houses")
  void noStoneOverlapsAnotherOrARoom(Built house) {
    List<Element> parts = house.terminals("");
    for (int i = 0; i < parts.size(); i++) {
      Element part = parts.get(i);
      assertThat(parts.subList(0, i)).noneMatch(other -> Solids.shared(part, other) > 1e-9);
    }
  }

  @ParameterizedTest
  @MethodSource("houses")
  void everyStoneRestsOnTheGroundOrOnAnother(Built house) {
    List<Element> stones = house.solids("");
    for (Element stone : stones) {
      Pose sunk =
          Pose.of(stone.pose().rotation(), stone.pose().origin().minus(new Vec3(0, 0.001, 0)));
      Element lower = new Element(stone.label(), stone.solid(), sunk, stone.material(), false);
      assertThat(
              Solids.bounds(lower).minY() < 0
                  || stones.stream()
                      .anyMatch(
                          other -> !other.equals(stone) && Solids.shared(lower, other) > 1e-6))
          .as("%s at %s is carried", stone.label(), stone.pose().origin())
          .isTrue();
    }
  }
}
