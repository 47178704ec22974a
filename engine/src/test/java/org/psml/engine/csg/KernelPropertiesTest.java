package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.psml.engine.geometry.GeometryException;

/** A quick, seeded share of the random cases. {@code -Dpsml.cases=N} runs N more. */
class KernelPropertiesTest {
  @Property(tries = 400, seed = "1")
  void pairsPlacedFreelyObeySetTheory(@ForAll long seed) {
    new RandomBooleanCase(RandomBooleanCase.Layout.FREE, seed).checkPair();
  }

  @Property(tries = 400, seed = "2")
  void pairsOnAGridObeySetTheory(@ForAll long seed) {
    new RandomBooleanCase(RandomBooleanCase.Layout.GRID, seed).checkPair();
  }

  @Property(tries = 300, seed = "5")
  void pairsAHairOffTheGridObeySetTheory(@ForAll long seed) {
    new RandomBooleanCase(RandomBooleanCase.Layout.NEAR_GRID, seed).checkPair();
  }

  @Property(tries = 60, seed = "3")
  void chainsPlacedFreelyObeySetTheory(@ForAll long seed) {
    new RandomBooleanCase(RandomBooleanCase.Layout.FREE, seed).checkChain(6);
  }

  @Property(tries = 60, seed = "4")
  void chainsOnAGridObeySetTheory(@ForAll long seed) {
    new RandomBooleanCase(RandomBooleanCase.Layout.GRID, seed).checkChain(6);
  }

  @Property(tries = 150, seed = "6")
  void prismsRoofsAndRoughMeshesObeySetTheory(
      @ForAll RandomBooleanCase.Layout layout, @ForAll long seed) {
    new RandomBooleanCase(layout, seed).withFreeForms().checkPair();
  }

  @Property(tries = 300, seed = "7")
  void extrusionsObeySetTheory(@ForAll RandomBooleanCase.Layout layout, @ForAll long seed) {
    new RandomBooleanCase(layout, seed).withExtrusions().checkPair();
    new RandomBooleanCase(layout, seed).withExtrusions().checkChain(4);
  }

  @Property(tries = 300, seed = "8")
  void primitivesObeySetTheory(@ForAll RandomBooleanCase.Layout layout, @ForAll long seed) {
    new RandomBooleanCase(layout, seed).withPrimitives().checkPair();
    new RandomBooleanCase(layout, seed).withPrimitives().withFreeForms().checkChain(3);
  }

  @Property(tries = 400, seed = "9")
  void roundPrimitivesObeySetTheory(@ForAll RandomBooleanCase.Layout layout, @ForAll long seed) {
    new RandomBooleanCase(layout, seed).withRoundPrimitives().checkPair();
    new RandomBooleanCase(layout, seed).withRoundPrimitives().withFreeForms().checkChain(3);
  }

  @Test
  @EnabledIfSystemProperty(named = "psml.cases", matches = "\\d+")
  void asManyCasesAsAreAskedForObeySetTheory() {
    List<String> failures = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("psml.cases"); seed++) {
      try {
        checkCase(seed);
      } catch (AssertionError | GeometryException fault) {
        failures.add("case " + seed + ": " + fault.getMessage());
      }
    }
    assertThat(failures).isEmpty();
  }

  /**
   * Of ten cases, five are on the grid, one is a hair off it and four are free; a fifth chain, a
   * third have free forms, a seventh are of extrusions alone, half keep their flat primitives, and
   * a quarter their round ones too.
   */
  static void checkCase(int number) {
    RandomBooleanCase.Layout layout =
        number % 2 == 1
            ? RandomBooleanCase.Layout.GRID
            : number % 10 == 0 ? RandomBooleanCase.Layout.NEAR_GRID : RandomBooleanCase.Layout.FREE;
    RandomBooleanCase randomBooleanCase = new RandomBooleanCase(layout, number);
    if (number % 3 == 0) {
      randomBooleanCase.withFreeForms();
    }
    if (number % 7 == 0) {
      randomBooleanCase.withExtrusions();
    }
    if (number / 50 % 2 == 0) {
      randomBooleanCase.withPrimitives();
    }
    if (number / 100 % 4 == 3) {
      randomBooleanCase.withRoundPrimitives();
    }
    if (number / 10 % 5 == 0) {
      randomBooleanCase.checkChain(6);
    } else {
      randomBooleanCase.checkPair();
    }
  }
}
