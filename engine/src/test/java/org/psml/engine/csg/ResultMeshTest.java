package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.psml.engine.csg.KernelFixture.at;
import static org.psml.engine.csg.KernelFixture.cube;

import org.junit.jupiter.api.Test;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.ShapeType;

class ResultMeshTest {
  private final KernelFixture bench = new KernelFixture();
  private final Operand drilled =
      bench.minus(cube(4, 0, 0, 0), at(ShapeType.CYLINDER.create(1, 9), 0, 0, 0));

  @Test
  void aDrilledHoleShadesRound() {
    Mesh mesh = bench.mesh(drilled);
    MeshChecks.assertNormalsFaceOutward(mesh);
    int onWall = 0;
    for (int i = 0; i < mesh.corners().length; i += 3) {
      Vec3 point = mesh.point(mesh.corners()[i]);
      Vec3 normal = mesh.normal(mesh.corners()[i + 1]);
      Vec3 inward = new Vec3(-point.x(), 0, -point.z());
      if (inward.length() < 1.5 && Math.abs(normal.y()) < 0.5) {
        assertThat(normal.minus(inward).length()).isLessThan(1e-6);
        onWall++;
      }
    }
    assertThat(onWall).isEqualTo(6 * 64);
  }

  @Test
  void texturesKeepTheirSizeAndAreNotMirroredOnCutFaces() {
    Mesh mesh = bench.mesh(drilled);
    for (int i = 0; i < mesh.triangleCount(); i++) {
      assertThat(MeshChecks.textureScale(mesh, i)).isCloseTo(1, within(0.01));
    }
  }

  @Test
  void creasesFollowTheSharpEdgesOnly() {
    assertThat(creaseLength(drilled)).isCloseTo(48 + 4 * Math.PI, within(0.01));
    assertThat(creaseLength(bench.plus(cube(1, 0, 0, 0), cube(1, 1, 0, 0))))
        .isCloseTo(16, within(1e-9));
    Operand dome = bench.minus(at(ShapeType.SPHERE.create(1), 0, 0, 0), cube(4, 0, -1.4, 0));
    assertThat(creaseLength(dome)).isCloseTo(2 * Math.PI * 0.8, within(0.02));
  }

  private double creaseLength(Operand operand) {
    Mesh mesh = bench.mesh(operand);
    double sum = 0;
    for (int i = 0; i < mesh.creases().length; i += 2) {
      sum += mesh.point(mesh.creases()[i]).minus(mesh.point(mesh.creases()[i + 1])).length();
    }
    return sum;
  }
}
