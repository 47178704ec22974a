package org.psml.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.psml.engine.model.Branch;

class CathedralTest {
  private final Built cathedral = Built.of("cathedral/Cathedral.psm");

  @Test
  void itHasFortyNineTraceriedWindowsAndThirtyTwoGroinVaults() {
    assertThat(cathedral.nodes("GothicWindow"))
        .hasSize(49)
        .allMatch(window -> window.elements("tracery").iterator().hasNext());
    assertThat(cathedral.nodes("GroinVault")).hasSize(32);
    assertThat(cathedral.count("Aisle")).isEqualTo(4);
  }

  @Test
  void everyVaultIsCutFromSingleStones() {
    for (Branch vault : cathedral.nodes("GroinVault")) {
      assertThat(vault.elements("voussoir"))
          .filteredOn(Solids::isCut)
          .hasSizeGreaterThan(60)
          .allMatch(stone -> stone.solid().volume() < 0.3);
    }
  }

  @Test
  void atLeast4600BooleansReallyCut() {
    assertThat(cathedral.solids("").stream().filter(Solids::isCut).count())
        .isGreaterThanOrEqualTo(4_600);
  }

  @Test
  void aBayMoreBringsThreeVaultsAndFourWindows() {
    Built longer = cathedral.with("naveBays", 8);
    assertThat(longer.count("GroinVault")).isEqualTo(35);
    assertThat(longer.count("GothicWindow")).isEqualTo(53);
  }
}
