package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.brep.BoundaryRep;
import org.psml.engine.csg.brep.FaceMerger;
import org.psml.engine.csg.brep.Precision;
import org.psml.engine.csg.brep.ResultMesher;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.csg.overlay.Overlay;
import org.psml.engine.csg.overlay.SelfOverlap;
import org.psml.engine.csg.overlay.TopologyException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;

/** Checks a quick method against the general overlay, which shares none of its decisions. */
final class OverlayComparison {
  static final Cancellation NEVER = new Cancellation();

  private OverlayComparison() {}

  static Overlay.Input input(Operation operation, Operand operand, Operand base) {
    MultiMaterialMesh mesh = MultiMaterialMesh.closedPartOf(operand.body().origin(), 16, NEVER);
    BoundaryRep faces = FaceMerger.merge(mesh, operand.body().digest(), NEVER);
    return new Overlay.Input(operation, faces, base.poseOf(operand));
  }

  static double tolerance(List<Overlay.Input> inputs) {
    return 1e-9 * Precision.size(inputs.get(0).faces().bounds());
  }

  /** Returns false if the method left the case to the general overlay. */
  static boolean check(
      List<Overlay.Input> inputs, Supplier<Optional<Overlay.Result>> method, String name) {
    double size = Precision.size(inputs.get(0).faces().bounds());
    Optional<Overlay.Result> quick;
    try {
      quick = method.get();
    } catch (TopologyException touchesItself) {
      return false;
    }
    Optional<Overlay.Result> general =
        new Overlay(inputs, tolerance(inputs), SelfOverlap.NONE, true, NEVER).result();
    assertThat(quick.map(Overlay.Result::unchangedInput))
        .as(name)
        .isEqualTo(general.map(Overlay.Result::unchangedInput));
    if (quick.isPresent()) {
      Mesh mesh = ResultMesher.toMesh(quick.get().faces(), NEVER).mesh();
      MeshChecks.assertClosed(mesh);
      boolean withU = inputs.stream().noneMatch(input -> input.faces().extrudedForms().isEmpty());
      assertThat(integrals(mesh, size, withU))
          .as(name)
          .containsExactly(
              integrals(
                  ResultMesher.toMesh(general.orElseThrow().faces(), NEVER).mesh(), size, withU),
              within(1e-4));
    }
    return true;
  }

  /**
   * What does not depend on the triangles: volume, area, and the integrals of v and of u. On the
   * side of a cone, u does depend on them.
   */
  private static double[] integrals(Mesh mesh, double size, boolean withU) {
    double[] sums = {1e4 * mesh.volume() / (size * size * size), 0, 0, 0};
    int[] corners = mesh.corners();
    for (int i = 0; i < corners.length; i += 9) {
      Vec3 a = mesh.point(corners[i]);
      Vec3 twice = mesh.point(corners[i + 3]).minus(a).cross(mesh.point(corners[i + 6]).minus(a));
      double area = twice.length() / (2 * size * size);
      sums[1] += 1e4 * area;
      for (int corner = i; corner < i + 9; corner += 3) {
        sums[2] += withU ? area * mesh.uvs()[2 * corners[corner + 2]] / size : 0;
        sums[3] += area * mesh.uvs()[2 * corners[corner + 2] + 1] / size;
      }
    }
    return sums;
  }
}
