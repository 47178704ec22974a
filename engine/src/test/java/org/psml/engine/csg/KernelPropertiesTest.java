package org.psml.engine.csg;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.psml.engine.geometry.GeometryException;

/** A quick, seeded share of the random cases. {@code -Dpsml.cases=N} runs N more. */
class KernelPropertiesTest {
  @Property(tries = 400, seed = "1")
  void pairsPlacedFreelyObeySetTheory(@ForAll long seed) {
    new Trial(Trial.Layout.FREE, seed).checkPair();
  }

  @Property(tries = 400, seed = "2")
  void pairsOnAGridObeySetTheory(@ForAll long seed) {
    new Trial(Trial.Layout.GRID, seed).checkPair();
  }

  @Property(tries = 300, seed = "5")
  void pairsAHairOffTheGridObeySetTheory(@ForAll long seed) {
    new Trial(Trial.Layout.NEAR_GRID, seed).checkPair();
  }

  @Property(tries = 60, seed = "3")
  void chainsPlacedFreelyObeySetTheory(@ForAll long seed) {
    new Trial(Trial.Layout.FREE, seed).checkChain(6);
  }

  @Property(tries = 60, seed = "4")
  void chainsOnAGridObeySetTheory(@ForAll long seed) {
    new Trial(Trial.Layout.GRID, seed).checkChain(6);
  }

  @Test
  @EnabledIfSystemProperty(named = "psml.cases", matches = "\\d+")
  void asManyCasesAsAreAskedForObeySetTheory() {
    for (int seed = 0; seed < Integer.getInteger("psml.cases"); seed++) {
      Trial trial = new Trial(seed % 2 == 0 ? Trial.Layout.FREE : Trial.Layout.GRID, seed);
      try {
        if (seed % 10 < 8) {
          trial.checkPair();
        } else {
          trial.checkChain(6);
        }
      } catch (AssertionError | GeometryException fault) {
        throw new AssertionError("seed " + seed, fault);
      }
    }
  }
}
