package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.psml.engine.csg.OverlayComparison.NEVER;
import static org.psml.engine.csg.OverlayComparison.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.psml.engine.csg.extrusion.ExtrusionOverlay;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.primitive.ShapeType;

class ExtrusionOverlayTest {
  @Test
  void itGivesTheSolidAndTheLookOfTheGeneralOverlay() {
    int compared = 0;
    for (int seed = 0; seed < 1500; seed++) {
      RandomBooleanCase.Layout layout =
          seed % 2 == 0 ? RandomBooleanCase.Layout.FREE : RandomBooleanCase.Layout.GRID;
      RandomBooleanCase source = new RandomBooleanCase(layout, seed).withExtrusions();
      Operand base = source.operand();
      List<Overlay.Input> inputs = new ArrayList<>(List.of(input(Operation.UNION, base, base)));
      for (int i = 0; i <= seed % 5 / 2; i++) {
        Operation operation = seed % 3 == 0 ? Operation.INTERSECTION : Operation.DIFFERENCE;
        inputs.add(input(operation, source.operand(), base));
      }
      compared += compare(inputs, "case " + seed) ? 1 : 0;
    }
    assertThat(compared).as("cases that were not left to the general overlay").isGreaterThan(1000);
  }

  @Test
  void itTakesHundredsOfHolesInOnePlate() {
    Operand plate = KernelFixture.at(ShapeType.BOX.create(20, 0.3, 20), 0, 0, 0);
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      List<Overlay.Input> inputs = new ArrayList<>(List.of(input(Operation.UNION, plate, plate)));
      for (int i = 0; i < 400; i++) {
        Operand hole =
            KernelFixture.at(
                ShapeType.CYLINDER.create(random.nextDouble(0.1, 0.5), 1),
                random.nextDouble(-10, 10),
                0,
                random.nextDouble(-10, 10));
        inputs.add(input(Operation.DIFFERENCE, hole, plate));
      }
      assertThat(compare(inputs, "plate " + seed)).isTrue();
    }
  }

  @Test
  void aBlindHoleAndACrossHoleAreLeftToTheGeneralOverlay() {
    Operand block = KernelFixture.cube(2, 0, 0, 0);
    Operand through = KernelFixture.at(ShapeType.CYLINDER.create(0.3, 2), 0, 0, 0);
    Operand blind = KernelFixture.moved(through, new Pose(Rotation.NONE, 0, 0.01, 0));
    Operand across =
        KernelFixture.moved(through, new Pose(Rotation.euler(Math.PI / 2, 0, 0), 0, 0, 0));
    assertThat(overlay(block, through)).isNotNull();
    assertThat(overlay(block, across)).isNotNull();
    assertThat(overlay(block, blind)).isNull();
    assertThat(overlay(block, through, across)).isNull();
  }

  private static ExtrusionOverlay overlay(Operand base, Operand... cutters) {
    List<Overlay.Input> inputs = new ArrayList<>(List.of(input(Operation.UNION, base, base)));
    for (Operand cutter : cutters) {
      inputs.add(input(Operation.DIFFERENCE, cutter, base));
    }
    return ExtrusionOverlay.of(inputs, 1e-9);
  }

  private static boolean compare(List<Overlay.Input> inputs, String name) {
    ExtrusionOverlay overlay = ExtrusionOverlay.of(inputs, OverlayComparison.tolerance(inputs));
    return overlay != null && OverlayComparison.check(inputs, () -> overlay.result(NEVER), name);
  }
}
