package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psml.engine.csg.OverlayComparison.NEVER;
import static org.psml.engine.csg.OverlayComparison.input;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.psml.engine.csg.clip.ConvexCut;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;

class ConvexCutTest {
  @Test
  void itGivesTheSolidAndTheLookOfTheGeneralOverlay() {
    int cases = Integer.getInteger("psml.cases", 3000);
    int compared = 0;
    for (int seed = 0; seed < cases; seed++) {
      RandomBooleanCase.Layout layout =
          seed % 2 == 0 ? RandomBooleanCase.Layout.FREE : RandomBooleanCase.Layout.GRID;
      RandomBooleanCase source = new RandomBooleanCase(layout, seed);
      Operand base = (seed % 7 < 2 ? source.withFreeForms() : source).operand();
      List<Overlay.Input> inputs = new ArrayList<>(List.of(input(Operation.UNION, base, base)));
      Operation operation = seed % 3 == 0 ? Operation.INTERSECTION : Operation.DIFFERENCE;
      while (inputs.size() <= (seed % 3 == 0 ? 1 : 1 + seed % 5 / 2)) {
        Overlay.Input cutter = input(operation, source.operand(), base);
        if (cutter.faces().convexForm() != null) {
          inputs.add(cutter);
        }
      }
      compared += compare(inputs, "case " + seed) ? 1 : 0;
    }
    assertThat(compared).as("cases that were clipped").isGreaterThan(cases / 2);
  }

  @Test
  void itTakesABlindHoleACavityAndCuttersThatEndFlushOnEachOther() {
    Operand block = KernelFixture.cube(2, 0, 0, 0);
    Primitive drum = ShapeType.CYLINDER.create(0.7, 1);
    assertThat(compare(less(block, KernelFixture.at(drum, 0, 0.8, 0)), "blind")).isTrue();
    assertThat(compare(less(block, KernelFixture.at(drum, 0, 0, 0)), "cavity")).isTrue();
    Operand upper = KernelFixture.at(drum, 0.9, 0.6, 0.1);
    Operand lower = KernelFixture.at(drum, 0.9, -0.4, 0.1);
    assertThat(compare(less(block, upper, lower), "stack")).isTrue();
  }

  @Test
  void aCavityThatTouchesTheSurfaceIsLeftToTheGeneralOverlay() {
    Operand block = KernelFixture.cube(2, 0, 0, 0);
    Operand cone = KernelFixture.at(ShapeType.CONE.create(0.5, 1), 0, 0.5, 0);
    assertThat(ConvexCut.suits(less(block, cone))).isTrue();
    assertThat(compare(less(block, cone), "tip")).isFalse();
  }

  @Test
  void aRingIsNoConvexCutter() {
    Operand ring = KernelFixture.at(ShapeType.CYLINDRICAL_RING.create(1, 0.5, 1), 0, 0, 0);
    assertThat(ConvexCut.suits(less(KernelFixture.cube(2, 0, 0, 0), ring))).isFalse();
  }

  private static List<Overlay.Input> less(Operand base, Operand... cutters) {
    List<Overlay.Input> inputs = new ArrayList<>(List.of(input(Operation.UNION, base, base)));
    for (Operand cutter : cutters) {
      inputs.add(input(Operation.DIFFERENCE, cutter, base));
    }
    return inputs;
  }

  private static boolean compare(List<Overlay.Input> inputs, String name) {
    double tolerance = OverlayComparison.tolerance(inputs);
    return ConvexCut.suits(inputs)
        && OverlayComparison.check(inputs, () -> ConvexCut.result(inputs, tolerance, NEVER), name);
  }
}
