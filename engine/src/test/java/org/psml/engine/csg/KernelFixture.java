package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;

/** A kernel with short words for tests. */
final class KernelFixture {
  static final int SEGMENTS = 64;

  /** The area of the polygon that stands for a circle of radius 1. */
  static final double DISC = SEGMENTS / 2.0 * Math.sin(2 * Math.PI / SEGMENTS);

  /** Off every axis, and near enough for two rocks to overlap. */
  static final Pose ASIDE = new Pose(Rotation.euler(0.4, 1.1, 1.3), 0.61, 0.33, 0.42);

  final BooleanKernel kernel;

  KernelFixture() {
    this(new BooleanCache());
  }

  KernelFixture(BooleanCache booleans) {
    kernel = booleans.kernel(SEGMENTS, new Cancellation());
  }

  static Operand at(Solid solid, double x, double y, double z) {
    return new Operand(CsgBody.of(solid), new Pose(Rotation.NONE, x, y, z));
  }

  static Operand cube(double size, double x, double y, double z) {
    return at(Primitive.box(size, size, size), x, y, z);
  }

  /** A ball with lumps and noise, so that no two triangles lie in one plane. */
  static Solid rock(int segments, long seed) {
    Mesh ball = ShapeType.SPHERE.create(1).mesh(segments);
    SplittableRandom random = new SplittableRandom(seed);
    double[] points = ball.points().clone();
    for (int i = 0; i < ball.pointCount(); i++) {
      Vec3 at = ball.point(i);
      double lumps = StrictMath.sin(5 * at.x() + seed) * StrictMath.cos(4 * at.y() - 3 * at.z());
      double radius = 1 + 0.2 * lumps + random.nextDouble() / segments;
      for (int axis = 0; axis < 3; axis++) {
        points[3 * i + axis] *= radius;
      }
    }
    return MeshSolid.of(
        MultiMaterialMesh.withoutMaterials(
            new Mesh(points, ball.normals(), ball.uvs(), ball.corners(), ball.creases())));
  }

  static Operand moved(Operand operand, Pose pose) {
    return new Operand(operand.body(), pose.times(operand.pose()));
  }

  static Operand of(PlacedSolid placed) {
    return new Operand(CsgBody.of(placed.solid()), placed.pose());
  }

  Operand apply(Operand a, Operation operation, Operand... bs) {
    return new Operand(kernel.apply(List.of(a), operation, List.of(bs)).get(0), a.pose());
  }

  Operand plus(Operand a, Operand... bs) {
    return apply(a, Operation.UNION, bs);
  }

  Operand minus(Operand a, Operand... bs) {
    return apply(a, Operation.DIFFERENCE, bs);
  }

  Operand and(Operand a, Operand... bs) {
    return apply(a, Operation.INTERSECTION, bs);
  }

  Solid solid(Operand operand) {
    return kernel.evaluate(operand.body()).orElseThrow().solid();
  }

  Mesh mesh(Operand operand) {
    return solid(operand).mesh(SEGMENTS);
  }

  void assertEmpty(Operand operand) {
    assertThat(kernel.evaluate(operand.body())).isEmpty();
  }

  /** The solid is closed, and both it and its mesh have this volume. */
  void assertVolume(Operand operand, double volume) {
    MeshChecks.assertClosed(mesh(operand));
    assertThat(solid(operand).volume()).isCloseTo(volume, withinPercentage(1e-7));
    assertThat(mesh(operand).volume()).isCloseTo(volume, withinPercentage(1e-7));
  }
}
