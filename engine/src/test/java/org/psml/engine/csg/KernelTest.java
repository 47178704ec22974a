package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.psml.engine.csg.KernelFixture.DISC;
import static org.psml.engine.csg.KernelFixture.at;
import static org.psml.engine.csg.KernelFixture.cube;
import static org.psml.engine.csg.KernelFixture.moved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.GeometryException;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.MeshChecks;
import org.psml.engine.geometry.PlacedSolid;
import org.psml.engine.geometry.Samples;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.primitive.Axis;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;

class KernelTest {
  private static final Pose ASKEW = new Pose(Rotation.euler(0.3, 0.5236, 0.1), 3, -7, 11);
  private static final Primitive BALL = ShapeType.SPHERE.create(1);

  private final KernelFixture bench = new KernelFixture();

  @Test
  void stackedCuttersLeaveNothingOnlyIfTheyMeet() {
    Operand brick = cube(1, 0, 0, 0);
    Operand below = at(ShapeType.CONIC_FRUSTUM.create(2, 3, 2), 0, -1, 0);
    Operand above = at(ShapeType.CYLINDER.create(3, 2), 0, 1, 0);
    bench.assertEmpty(bench.minus(brick, above, below));
    bench.assertEmpty(bench.minus(brick, below, above));
    bench.assertVolume(
        bench.minus(brick, at(ShapeType.CYLINDER.create(3, 2), 0, 1.01, 0), below), 0.01);
    bench.assertVolume(bench.minus(brick, below, cube(1, 0.25, 0.5, 0)), 0.125);
    Operand tapered = at(ShapeType.CONE.create(3, 0.6), 0, 0.3, 0);
    assertThat(bench.kernel.evaluate(bench.minus(brick, below, tapered).body())).isPresent();
  }

  @Test
  void emptyOperandsBehaveAsInSetTheory() {
    Operand block = cube(2, 0, 0, 0);
    Operand ball = at(BALL, 0.5, 0, 0);
    for (Operand none : List.of(new Operand(CsgBody.EMPTY, ASKEW), bench.minus(ball, ball))) {
      bench.assertEmpty(bench.minus(none, block));
      bench.assertEmpty(bench.and(none, block));
      bench.assertEmpty(bench.and(block, none));
      assertThat(bench.minus(block, none)).isEqualTo(block);
      assertThat(bench.plus(block, none)).isEqualTo(block);
      PlacedSolid sum = bench.kernel.evaluate(bench.plus(none, ball).body()).orElseThrow();
      assertThat(sum.solid()).isSameAs(BALL);
      assertThat(none.pose().apply(sum.pose().origin()).minus(new Vec3(0.5, 0, 0)).length())
          .isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @EnumSource(ShapeType.class)
  void aSolidCombinedWithItselfIsItselfOrNothing(ShapeType type) {
    Primitive shape = Samples.of(type);
    Operand a = moved(at(shape, 0, 0, 0), ASKEW);
    bench.assertEmpty(bench.minus(a, a));
    assertThat(bench.solid(bench.plus(a, a))).isSameAs(shape);
    assertThat(bench.solid(bench.and(a, a))).isSameAs(shape);
  }

  @Test
  void whatIsNotChangedStaysExact() {
    Operand ball = at(BALL, 0, 0, 0);
    assertThat(bench.solid(bench.minus(ball, cube(1, 1.2, 1.2, 1.2)))).isSameAs(BALL);
    assertThat(bench.solid(bench.plus(ball, cube(0.5, 0, 0, 0)))).isSameAs(BALL);
    assertThat(bench.solid(bench.and(ball, cube(2, 0, 0, 0)))).isSameAs(BALL);
  }

  @Test
  void aResultIsCentredOnItsBox() {
    PlacedSolid rest =
        bench.kernel.evaluate(bench.minus(cube(2, 5, 0, 0), cube(2, 6, 0, 0)).body()).orElseThrow();
    assertThat(rest.pose()).isEqualTo(new Pose(Rotation.NONE, -0.5, 0, 0));
    assertThat(rest.solid().size()).isEqualTo(new Vec3(1, 2, 2));
  }

  @Test
  void anEnclosedCutterLeavesACavity() {
    bench.assertVolume(bench.minus(cube(10, 0, 0, 0), cube(4, 0, 0, 0)), 936);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "1, 0.5, 0.25", "1, 1, 0", "1, 1, 0.5", "1, 1, 1"})
  void touchingIsNotSharing(double x, double y, double z) {
    Operand a = moved(cube(1, 0, 0, 0), ASKEW);
    Operand b = moved(cube(1, x, y, z), ASKEW);
    assertThat(bench.kernel.intersects(a, b)).isFalse();
    assertThat(bench.solid(bench.minus(a, b))).isEqualTo(Primitive.box(1, 1, 1));
    bench.assertVolume(bench.plus(a, b), 2);
  }

  @Test
  void aHoleThatJustTouchesAWallHasItsPointsDoubled() {
    Operand hole = at(ShapeType.CYLINDER.create(1, 1), 0, 0, 0);
    bench.assertVolume(bench.minus(cube(2, 0, 0, 0), hole), 8 - DISC);
    bench.assertVolume(bench.minus(at(Primitive.box(2, 1, 2), 0, 0, 0), hole), 4 - DISC);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 1e3})
  void remainsThinnerThanTheToleranceAreEmpty(double size) {
    Operand block = cube(size, 0, 0, 0);
    bench.assertEmpty(bench.minus(block, cube(size, 5e-10 * size, 0, 0)));
    Operand leaf = bench.minus(block, cube(size, 1e-8 * size, 0, 0));
    assertThat(bench.solid(leaf).volume() / Math.pow(size, 3)).isCloseTo(1e-8, within(1e-14));
  }

  @Test
  void aMillimetreKeepsItsDetailBesideAKilometre() {
    Operand field = moved(at(Primitive.box(1000, 1, 1000), 0, -0.5, 0), ASKEW);
    Operand bead = moved(at(ShapeType.SPHERE.create(1e-3), 400, 0, 300), ASKEW);
    double half = BALL.mesh(KernelFixture.SEGMENTS).volume() / 2 * 1e-9;
    assertThat(bench.solid(bench.and(field, bead)).volume())
        .isCloseTo(half, withinPercentage(1e-5));
    assertThat(bench.solid(bench.minus(bead, field)).volume())
        .isCloseTo(half, withinPercentage(1e-5));
    bench.assertVolume(bench.minus(field, bead), 1e6);
  }

  @Test
  void aRoomOnlyTouchesTheStonesOfItsWall() {
    Operand room = at(ShapeType.CYLINDER.create(2, 4), 0, 0, 0);
    Operand stone =
        KernelFixture.of(ShapeType.CYLINDRICAL_RING.create(3, 2, 4).slice(Axis.THETA, 0.123, 0.7));
    assertThat(bench.kernel.intersects(room, stone)).isFalse();
    assertThat(bench.kernel.intersects(stone, room)).isFalse();
    assertThat(bench.minus(stone, room)).isEqualTo(stone);
    assertThat(bench.kernel.intersects(stone, at(ShapeType.CYLINDER.create(2.01, 4), 0, 0, 0)))
        .isTrue();
  }

  @Test
  void aResultThatIsAnOperandAgainLiesAboutItsOwnCentre() {
    Solid slab =
        bench.solid(
            bench.minus(
                cube(4, 0, 0, 0),
                cube(4, 3, 0, 0),
                cube(4, 0, 3, 0),
                cube(4, 0, 0, 3),
                cube(1, -1, -1, -1)));
    bench.assertVolume(bench.and(at(slab, 0, 0, 0), cube(3, 0, 0, 0)), 26);
    Solid corner = bench.solid(bench.and(cube(4, 0, 0, 0), cube(4, 3, 0, 0), cube(1, 1.5, 9, 0)));
    Operand ring = at(ShapeType.CYLINDRICAL_RING.create(9, 3, 1), 0, 0, 0);
    assertThat(bench.kernel.intersects(at(corner, -2, 0, 0), ring)).isTrue();
    assertThat(bench.kernel.intersects(at(corner, 0, 0, 0), ring)).isFalse();
  }

  @Test
  void whatWasCutAwayNoLongerIntersects() {
    Operand carved = bench.minus(cube(4, 0, 0, 0), cube(2, 1, 1, 1));
    assertThat(bench.kernel.intersects(carved, cube(1, 1, 1, 1))).isFalse();
    assertThat(bench.kernel.intersects(carved, cube(1, -1, -1, -1))).isTrue();
  }

  @Test
  void anIntersectionTakesTheUnionOfItsOperands() {
    Operand[] bars = {at(Primitive.box(9, 1, 1), 0, 0, 0), at(Primitive.box(1, 9, 1), 0, 0, 0)};
    bench.assertVolume(bench.and(cube(3, 0, 0, 0), bars), 5);
  }

  @Test
  void aGroinVaultHasTheVolumeOfItsBlockCutWhole() {
    Primitive barrel = ShapeType.CYLINDER.create(2.7, 8);
    List<Operand> barrels =
        List.of(
            new Operand(CsgBody.of(barrel), Pose.of(Rotation.euler(Math.PI / 2, 0, 0), Vec3.ZERO)),
            new Operand(CsgBody.of(barrel), Pose.of(Rotation.euler(0, 0, Math.PI / 2), Vec3.ZERO)));
    List<Operand> stones = new ArrayList<>();
    for (int n = 0; n < 12 * 6 * 12; n++) {
      int course = n / 12 % 6;
      int row = n / 72;
      stones.add(cube(0.5, n % 12 * 0.5 - 2.75, course * 0.5 + 0.25, row * 0.5 - 2.75));
    }
    List<CsgBody> cut = bench.kernel.apply(stones, Operation.DIFFERENCE, barrels);
    bench.kernel.evaluateAll(cut);
    double sum = 0;
    for (CsgBody stone : cut) {
      Optional<Solid> left = bench.kernel.evaluate(stone).map(PlacedSolid::solid);
      left.ifPresent(solid -> MeshChecks.assertClosed(solid.mesh(KernelFixture.SEGMENTS)));
      sum += left.map(Solid::volume).orElse(0.0);
    }
    Operand block = at(Primitive.box(6, 3, 6), 0, 1.5, 0);
    bench.assertVolume(bench.minus(block, barrels.get(0), barrels.get(1)), sum);
    assertThat(sum)
        .isCloseTo(
            108 - 6 * Math.PI * 2.7 * 2.7 + 8.0 / 3 * 2.7 * 2.7 * 2.7, withinPercentage(0.6));
  }

  @Test
  void hundredsOfFlushOperationsLeaveTheCellsThatTheyShould() {
    SplittableRandom random = new SplittableRandom(7);
    BitSet filled = new BitSet();
    Operand solid = new Operand(CsgBody.EMPTY, ASKEW);
    for (int i = 0; i < 400; i++) {
      int[] low = random.ints(3, 0, 6).toArray();
      int[] size = random.ints(3, 1, 4).toArray();
      boolean adds = random.nextBoolean();
      for (int x = low[0]; x < low[0] + size[0]; x++) {
        for (int y = low[1]; y < low[1] + size[1]; y++) {
          filled.set(64 * x + 8 * y + low[2], 64 * x + 8 * y + low[2] + size[2], adds);
        }
      }
      Primitive box = Primitive.box(size[0], size[1], size[2]);
      Operand step =
          at(box, low[0] + size[0] / 2.0, low[1] + size[1] / 2.0, low[2] + size[2] / 2.0);
      solid = bench.apply(solid, adds ? Operation.UNION : Operation.DIFFERENCE, moved(step, ASKEW));
      if (i % 50 == 49) {
        bench.assertVolume(solid, filled.cardinality());
      }
    }
  }

  @Test
  void theVolumeOfAHugeRoundSolidIsThatOfItsMesh() {
    new RandomBooleanCase(RandomBooleanCase.Layout.FREE, 79076).checkPair();
  }

  @Test
  void aTriangleWithoutAreaDoesNoHarm() {
    double[] points = {0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2, 1, 0, 0};
    int[] triangles = {0, 2, 1, 0, 4, 3, 4, 1, 3, 0, 1, 4, 0, 3, 2, 1, 2, 3};
    int[] corners = new int[3 * triangles.length];
    float[] uvs = new float[2 * triangles.length];
    for (int i = 0; i < triangles.length; i++) {
      corners[3 * i] = triangles[i];
      corners[3 * i + 2] = i;
      uvs[2 * i] = i * i;
    }
    Mesh mesh = new Mesh(points, new float[] {0, 1, 0}, uvs, corners, new int[0]);
    Operand corner = at(MeshSolid.of(MultiMaterialMesh.withoutMaterials(mesh)), 1, 1, 1);
    bench.assertVolume(bench.minus(corner, cube(4, 2.5, 0, 0)), (8 - 1.5 * 1.5 * 1.5) / 6);
  }

  @Test
  void anOpenMeshIsRefused() {
    Mesh box = Primitive.box(1, 1, 1).mesh(3);
    Mesh open =
        new Mesh(
            box.points(), box.normals(), box.uvs(), Arrays.copyOf(box.corners(), 99), new int[0]);
    Operand leaky = at(MeshSolid.of(MultiMaterialMesh.withoutMaterials(open)), 0, 0, 0);
    assertThatThrownBy(() -> bench.minus(cube(1, 9, 0, 0), leaky))
        .isInstanceOf(GeometryException.class)
        .hasMessageContaining("not closed");
  }

  /** Random cases that once went wrong. */
  @ParameterizedTest
  @CsvSource({
    "GRID, 8, 155", // a face in two pieces shared one verdict
    "FREE, 8, 159", // likewise
    "GRID, 8, 509", // flush faces of a solid that touches itself shared one verdict
    "NEAR_GRID, 6, 33450", // a face lay in a film that earlier near misses had left
    "NEAR_GRID, 6, 106550", // likewise
  })
  void earlierFindsStayMended(RandomBooleanCase.Layout layout, int length, long seed) {
    new RandomBooleanCase(layout, seed).checkChain(length);
  }
}
