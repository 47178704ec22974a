package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eu.mihosoft.jcsg.CSG;
import eu.mihosoft.jcsg.Polygon;
import eu.mihosoft.vvecmath.Vector3d;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.Samples;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.primitive.ShapeType;

/** Compares volumes with those of JCSG, on operands small and plain enough for it. */
class JcsgComparisonTest {
  private static final int SEGMENTS = 8;

  @ParameterizedTest
  @EnumSource(ShapeType.class)
  void anotherKernelFindsTheSameDifference(ShapeType type) {
    Solid solid = Samples.of(type);
    Solid cutter = Samples.of(ShapeType.CONIC_FAN);
    Pose pose = new Pose(Rotation.euler(0.4, 1.1, 1.3), 0.21, 0.13, 0.32);
    BooleanKernel kernel = new BooleanCache().kernel(SEGMENTS, new Cancellation());
    List<CsgBody> rest =
        kernel.apply(
            List.of(new Operand(CsgBody.of(solid), Pose.IDENTITY)),
            Operation.DIFFERENCE,
            List.of(new Operand(CsgBody.of(cutter), pose)));
    double theirs = volume(convert(solid, Pose.IDENTITY).difference(convert(cutter, pose)));
    assertThat(kernel.evaluate(rest.get(0)).orElseThrow().solid().volume())
        .isCloseTo(theirs, within(1e-7));
  }

  @Test
  void anotherKernelFindsTheSameDifferenceOfFreeFormMeshes() {
    Solid one = KernelFixture.rock(12, 1);
    Solid other = KernelFixture.rock(12, 2);
    KernelFixture bench = new KernelFixture();
    Operand rest =
        bench.minus(
            KernelFixture.at(one, 0, 0, 0), new Operand(CsgBody.of(other), KernelFixture.ASIDE));
    assertThat(bench.solid(rest).volume())
        .isCloseTo(
            volume(convert(one, Pose.IDENTITY).difference(convert(other, KernelFixture.ASIDE))),
            within(1e-7));
  }

  private static CSG convert(Solid solid, Pose pose) {
    Mesh mesh = solid.mesh(SEGMENTS);
    List<Polygon> polygons = new ArrayList<>();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      List<Vector3d> corners = new ArrayList<>();
      for (int k = 0; k < 3; k++) {
        Vec3 corner = pose.apply(MeshChecks.corner(mesh, triangle, k));
        corners.add(Vector3d.xyz(corner.x(), corner.y(), corner.z()));
      }
      polygons.add(Polygon.fromPoints(corners));
    }
    return CSG.fromPolygons(polygons);
  }

  private static double volume(CSG solid) {
    double sum = 0;
    for (Polygon polygon : solid.getPolygons()) {
      for (int i = 2; i < polygon.vertices.size(); i++) {
        Vector3d twice = polygon.vertices.get(i - 1).pos.crossed(polygon.vertices.get(i).pos);
        sum += polygon.vertices.get(0).pos.dot(twice) / 6;
      }
    }
    return sum;
  }
}
