package org.psml.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallExamplesTest {
  @Test
  void theSpiralsSquaresAreFibonaccisNumbers() {
    Built spiral = Built.of("fibonacci/Fibonacci.psm");
    assertThat(spiral.model().root().elements("square"))
        .map(square -> square.solid().size().x())
        .containsExactly(21.0, 13.0, 8.0, 5.0, 3.0, 2.0, 1.0, 1.0);
    assertThat(spiral.count("arc")).isEqualTo(8);
  }

  @Test
  void theRubbleWallIsTheSameForOneSeedAndOtherForAnother() {
    Built wall = Built.of("rubble-wall/RubbleWall.psm");
    assertThat(
            wall.solids("^stone$").stream().map(stone -> stone.solid().volume()).distinct().count())
        .isEqualTo(wall.count("stone"))
        .isGreaterThan(50);
    assertThat(wall.withSeed(1).volume("stone")).isNotEqualTo(wall.volume("stone"));
    assertThat(wall.withSeed(0).volume("stone")).isEqualTo(wall.volume("stone"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 250, 1500})
  void theWaterTowerFindsTheSizeThatHoldsItsTarget(double target) {
    Built tower = Built.of("water-tower/WaterTower.psm").with("target", target);
    assertThat(tower.volume("water")).isCloseTo(target, within(1e-5));
    assertThat(tower.count("tower")).isEqualTo(1);
  }
}
