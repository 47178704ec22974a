package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.FaceMerger;
import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.brep.ResultMesher;
import org.psml.engine.csg.extrusion.ExtrusionOverlay;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.csg.overlay.SelfOverlap;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.primitive.ShapeType;

/** The overlay of profiles against the general one, which shares none of its decisions. */
class ExtrusionOverlayTest {
  private static final Cancellation NEVER = new Cancellation();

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

  private static Overlay.Input input(Operation operation, Operand operand, Operand base) {
    MultiMaterialMesh mesh = MultiMaterialMesh.closedPartOf(operand.body().origin(), 16, NEVER);
    BoundaryRep faces = FaceMerger.merge(mesh, operand.body().digest(), NEVER);
    return new Overlay.Input(operation, faces, base.poseOf(operand));
  }

  private static boolean compare(List<Overlay.Input> inputs, String name) {
    double size = Precision.size(inputs.get(0).faces().bounds());
    ExtrusionOverlay overlay = ExtrusionOverlay.of(inputs, 1e-9 * size);
    if (overlay == null) {
      return false;
    }
    Optional<Overlay.Result> flat;
    try {
      flat = overlay.result(NEVER);
    } catch (TopologyException touchesItself) {
      return false;
    }
    Optional<Overlay.Result> general =
        new Overlay(inputs, 1e-9 * size, SelfOverlap.NONE, true, NEVER).result();
    assertThat(flat.map(Overlay.Result::unchangedInput))
        .as(name)
        .isEqualTo(general.map(Overlay.Result::unchangedInput));
    if (flat.isPresent()) {
      Mesh mesh = ResultMesher.toMesh(flat.get().faces(), NEVER).mesh();
      MeshChecks.assertClosed(mesh);
      assertThat(integrals(mesh, size))
          .as(name)
          .containsExactly(
              integrals(ResultMesher.toMesh(general.orElseThrow().faces(), NEVER).mesh(), size),
              within(1e-4));
    }
    return true;
  }

  /** What does not depend on the triangles: volume, area, and the integrals of u and of v. */
  private static double[] integrals(Mesh mesh, double size) {
    double[] sums = {1e4 * mesh.volume() / (size * size * size), 0, 0, 0};
    int[] corners = mesh.corners();
    for (int i = 0; i < corners.length; i += 9) {
      Vec3 a = mesh.point(corners[i]);
      Vec3 twice = mesh.point(corners[i + 3]).minus(a).cross(mesh.point(corners[i + 6]).minus(a));
      double area = twice.length() / (2 * size * size);
      sums[1] += 1e4 * area;
      for (int corner = i; corner < i + 9; corner += 3) {
        sums[2] += area * mesh.uvs()[2 * corners[corner + 2]] / size;
        sums[3] += area * mesh.uvs()[2 * corners[corner + 2] + 1] / size;
      }
    }
    return sums;
  }
}
