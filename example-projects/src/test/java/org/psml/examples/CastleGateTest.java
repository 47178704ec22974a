package org.psml.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.geometry.Bounds;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;
import org.psml.engine.model.Element;

class CastleGateTest {
  private final Built castle = Built.of("castle-gate/CastleGate.psm");

  @Test
  void itHasItsPartsAndThirtySixParameters() {
    assertThat(castle.solids("")).hasSizeGreaterThanOrEqualTo(8_900);
    assertThat(castle.nodes("Tower"))
        .hasSize(2)
        .allMatch(tower -> ((Primitive) tower.node().shape()).type() == ShapeType.CYLINDER);
    assertThat(List.of("Bridge/BarrelVault", "Bridge/Arch", "Portcullis", "ArrowSlit", "merlon"))
        .allMatch(path -> !castle.solids(path).isEmpty());
    assertThat(castle.sliders()).hasSize(36);
  }

  /** The doors that stand on the bridge: those between the towers' axes, above the ground. */
  private static List<Vec3> bridgeDoors(Built built) {
    double axis = built.nodes("Tower").get(1).pose().x();
    return built.nodes("GothicDoor").stream()
        .map(door -> door.pose().origin())
        .filter(centre -> Math.abs(centre.x()) < axis - 1)
        .toList();
  }

  /** How many of a tower's crenels are whole. */
  private static long crenels(Built built, int tower) {
    List<Element> crenels = new ArrayList<>();
    built.nodes("Tower").get(tower).elements("crenel").forEach(crenels::add);
    return crenels.stream().filter(crenel -> !Solids.isCut(crenel)).count();
  }

  @Test
  void aLowBridgeGetsADoorInEachTowerAtItsOwnLevel() {
    for (int storeys = 2; storeys <= 3; storeys++) {
      Built low = castle.with("bridgeStoreys", storeys);
      double deck = Solids.bounds(low.solids("Bridge/paving")).maxY();
      assertThat(bridgeDoors(low))
          .hasSize(2)
          .allMatch(door -> Math.abs(door.y() - 1.4 - deck) < 1e-6);
      assertThat(Solids.overlaps(low.solids("portal"), low.solids("Tower"))).isEmpty();
      assertThat(low.terminals("Tower/parapet")).noneMatch(Solids::isCut);
    }
  }

  @Test
  void aBridgeLevelWithTheRoofsHasNoDoorsAndTheInnerCrenelsGo() {
    Built level = castle.with("bridgeStoreys", 4);
    assertThat(bridgeDoors(level)).isEmpty();
    assertThat(crenels(level, 0)).isLessThan(crenels(castle, 0) - 1);
    assertThat(crenels(level, 1)).isLessThan(crenels(castle, 1) - 1);

    Bounds way = Solids.bounds(level.terminals("Bridge/walkway"));
    List<Element> inTheWay =
        level.solids("parapet|Terrace/edge").stream()
            .filter(
                part ->
                    Math.abs(part.pose().z()) < 1.5 && Math.abs(part.pose().x()) < way.maxX() + 2)
            .toList();
    assertThat(inTheWay).isEmpty();
  }

  @Test
  void eachTowerAnswersForItself() {
    Built uneven = castle.with("leftStoreys", 3);
    assertThat(bridgeDoors(uneven)).singleElement().matches(door -> door.x() > 0);
    assertThat(crenels(uneven, 0)).isLessThan(crenels(castle, 0));
    assertThat(crenels(uneven, 1)).isEqualTo(crenels(castle, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void theBridgeAndTheWallsEndAtTheTowers(int storeys) {
    Built built =
        castle.with(
            Map.of(
                "bridgeStoreys",
                storeys,
                "brick.length",
                1.5,
                "brick.height",
                0.7,
                "brick.joint",
                0));
    assertThat(Solids.overlaps(built.solids("Bridge|curtain"), built.terminals("Tower"))).isEmpty();
  }
}
