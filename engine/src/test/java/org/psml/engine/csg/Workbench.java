package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.psml.engine.base.Cancellation;
import org.psml.engine.geometry.CoatedMesh;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.MeshSolid;
import org.psml.engine.geometry.Placed;
import org.psml.engine.geometry.Pose;
import org.psml.engine.geometry.Primitive;
import org.psml.engine.geometry.Rotation;
import org.psml.engine.geometry.ShapeType;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.Vec3;

/** A kernel with short words for tests. */
final class Workbench {
  static final int SEGMENTS = 64;

  /** The area of the polygon that stands for a circle of radius 1. */
  static final double DISC = SEGMENTS / 2.0 * Math.sin(2 * Math.PI / SEGMENTS);

  /** Off every axis, and near enough for two rocks to overlap. */
  static final Pose ASIDE = new Pose(Rotation.euler(0.4, 1.1, 1.3), 0.61, 0.33, 0.42);

  final Kernel kernel;

  Workbench() {
    this(new Booleans());
  }

  Workbench(Booleans booleans) {
    kernel = booleans.kernel(SEGMENTS, new Cancellation());
  }

  static Operand at(Solid solid, double x, double y, double z) {
    return new Operand(Body.of(solid), new Pose(Rotation.NONE, x, y, z));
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
        CoatedMesh.bare(
            new Mesh(points, ball.normals(), ball.uvs(), ball.corners(), ball.creases())));
  }

  static Operand moved(Operand operand, Pose pose) {
    return new Operand(operand.body(), pose.times(operand.pose()));
  }

  static Operand of(Placed placed) {
    return new Operand(Body.of(placed.solid()), placed.pose());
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
    return kernel.settle(operand.body()).orElseThrow().solid();
  }

  Mesh mesh(Operand operand) {
    return solid(operand).mesh(SEGMENTS);
  }

  void assertEmpty(Operand operand) {
    assertThat(kernel.settle(operand.body())).isEmpty();
  }

  /** The solid is closed, and both it and its mesh have this volume. */
  void assertVolume(Operand operand, double volume) {
    MeshChecks.assertClosed(mesh(operand));
    assertThat(solid(operand).volume()).isCloseTo(volume, withinPercentage(1e-7));
    assertThat(mesh(operand).volume()).isCloseTo(volume, withinPercentage(1e-7));
  }
}
