package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.psml.engine.geometry.Mesh;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.math.Vec3;
import org.psml.engine.geometry.mesh.MeshSolid;
import org.psml.engine.geometry.mesh.MultiMaterialMesh;
import org.psml.engine.geometry.primitive.Primitive;

/** Meshes with no flat faces and no symmetry, as scanners and sculptors make them. */
class FreeFormTest {
  private final KernelFixture bench = new KernelFixture();

  @ParameterizedTest
  @ValueSource(ints = {8, 24, 96})
  void twoRocksObeySetTheory(int segments) {
    Operand a = KernelFixture.at(KernelFixture.rock(segments, 1), 0, 0, 0);
    Operand b =
        KernelFixture.moved(
            KernelFixture.at(KernelFixture.rock(segments, 2), 0, 0, 0), KernelFixture.ASIDE);
    double shared = bench.solid(bench.and(a, b)).volume();
    assertThat(shared).isBetween(0.3, 3.0);
    bench.assertVolume(bench.minus(a, b), bench.solid(a).volume() - shared);
    bench.assertVolume(
        bench.plus(a, b), bench.solid(a).volume() + bench.solid(b).volume() - shared);
  }

  @Test
  void aRockFitsTheHollowThatItLeft() {
    Operand rock =
        KernelFixture.moved(
            KernelFixture.at(KernelFixture.rock(24, 1), 0, 0, 0), KernelFixture.ASIDE);
    Operand block = KernelFixture.at(Primitive.box(5, 5, 5), 0, -2.5, 0);
    Operand mould = bench.minus(block, rock);
    assertThat(bench.kernel.intersects(mould, rock)).isFalse();
    bench.assertVolume(bench.plus(mould, bench.and(block, rock)), 125);
  }

  @Test
  void aRockTakesHundredsOfCutsThatCrossEachOther() {
    SplittableRandom random = new SplittableRandom(3);
    Operand rock = KernelFixture.at(KernelFixture.rock(24, 1), 0, 0, 0);
    double left = bench.solid(rock).volume();
    Operand carved = rock;
    List<Operand> chisels = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      Rotation turn =
          Rotation.euler(random.nextDouble(7), random.nextDouble(7), random.nextDouble(7));
      chisels.add(
          new Operand(
              CsgBody.of(Primitive.box(0.3, 0.1, 0.4)),
              Pose.of(turn, turn.apply(new Vec3(0, 0, 1)))));
      carved = bench.minus(carved, chisels.get(i));
    }
    double chips = bench.solid(bench.and(rock, chisels.toArray(Operand[]::new))).volume();
    assertThat(chips).isGreaterThan(0.5);
    bench.assertVolume(carved, left - chips);
  }

  @Test
  void shellsOfOneMeshThatRunIntoEachOtherCountOnce() {
    Mesh box = Primitive.box(2, 2, 2).mesh(3);
    int count = box.points().length;
    double[] points =
        IntStream.range(0, 2 * count)
            .mapToDouble(i -> box.points()[i % count] + (i < count ? 0 : 1))
            .toArray();
    int size = box.corners().length;
    int[] corners =
        IntStream.range(0, 2 * size)
            .map(i -> box.corners()[i % size] + (i >= size && i % 3 == 0 ? count / 3 : 0))
            .toArray();
    Solid pair =
        MeshSolid.of(
            MultiMaterialMesh.withoutMaterials(
                new Mesh(points, box.normals(), box.uvs(), corners, new int[0])));
    bench.assertVolume(
        bench.minus(
            KernelFixture.at(pair, 0, 0, 0), KernelFixture.at(Primitive.box(9, 9, 9), 4.5, 0, 0)),
        7.5);
  }
}
