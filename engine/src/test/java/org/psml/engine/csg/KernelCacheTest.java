package org.psml.engine.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.psml.engine.csg.KernelFixture.DISC;
import static org.psml.engine.csg.KernelFixture.at;
import static org.psml.engine.csg.KernelFixture.cube;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.psml.engine.base.Cancellation;
import org.psml.engine.csg.overlay.Operation;
import org.psml.engine.geometry.Solid;
import org.psml.engine.geometry.math.Pose;
import org.psml.engine.geometry.math.Rotation;
import org.psml.engine.geometry.primitive.Primitive;
import org.psml.engine.geometry.primitive.ShapeType;

class KernelCacheTest {
  private final BooleanCache booleans = new BooleanCache();

  @Test
  void aSecondRunRepeatsNoBooleanThoughBothOperandsHaveMoved() {
    KernelFixture first = new KernelFixture(booleans);
    Solid before = first.solid(first.minus(cube(2, 0, 0, 0), cube(2, 1, 1, 1)));
    assertThat(booleans.computed()).isEqualTo(1);
    KernelFixture second = new KernelFixture(booleans);
    assertThat(second.solid(second.minus(cube(2, 8, 0, 0), cube(2, 9, 1, 1)))).isSameAs(before);
    assertThat(booleans.computed()).isEqualTo(1);
    second.assertVolume(second.minus(cube(2, 0, 0, 0), cube(2, 1, 1, 0.5)), 6.5);
    assertThat(booleans.computed()).isEqualTo(2);
  }

  @Test
  void resultsAtOtherSegmentsAreNotMixedUp() {
    List<Operand> block = List.of(cube(4, 0, 0, 0));
    List<Operand> hole = List.of(at(ShapeType.CYLINDER.create(1, 9), 0, 0, 0));
    for (int segments : new int[] {4, 64}) {
      BooleanKernel kernel = booleans.kernel(segments, new Cancellation());
      CsgBody drilled = kernel.apply(block, Operation.DIFFERENCE, hole).get(0);
      assertThat(kernel.evaluate(drilled).orElseThrow().solid().volume())
          .isCloseTo(64 - 4 * (segments == 4 ? 2 : DISC), within(1e-12));
    }
  }

  @Test
  void theBytesDependNeitherOnTheCacheNorOnWhatWasSettledOnTheWay() {
    Solid plain = carved(new KernelFixture(new BooleanCache(0)), false);
    Solid watched = carved(new KernelFixture(booleans), true);
    assertThat(watched.volume()).isEqualTo(plain.volume());
    assertThat(watched.mesh(64)).usingRecursiveComparison().isEqualTo(plain.mesh(64));
  }

  @Test
  void measuringAPlateAfterEveryHoleDoesNotDrillTheEarlierOnesAgain() {
    KernelFixture bench = new KernelFixture(booleans);
    Operand plate = at(Primitive.box(10, 0.5, 10), 4.5, 0, 4.5);
    for (int n = 0; n < 100; n++) {
      int row = n / 10;
      plate = bench.minus(plate, at(ShapeType.CYLINDER.create(0.4, 2), n % 10, 0, row));

      assertThat(bench.kernel.measure(plate.body()).orElseThrow().solid().volume())
          .isCloseTo(50 - (n + 1) * 0.08 * DISC, within(1e-11));
    }
    assertThat(booleans.computed()).isLessThan(200);
    bench.assertVolume(plate, 50 - 8 * DISC);
    Operand trimmed = bench.minus(plate, at(Primitive.box(0.1, 1, 11), -0.5, 0, 4.5));
    assertThat(bench.solid(trimmed).size().x()).isCloseTo(9.95, within(1e-12));
  }

  @Test
  void movingOneOfAHundredHolesRepeatsOneCut() {
    for (double shift : new double[] {0, 0.05}) {
      KernelFixture bench = new KernelFixture(booleans);
      Operand[] holes = new Operand[100];
      for (int n = 0; n < holes.length; n++) {
        int row = n / 10;
        holes[n] = at(ShapeType.CYLINDER.create(0.4, 2), n % 10 + (n == 37 ? shift : 0), 0, row);
      }
      long before = booleans.computed();
      Operand plate = bench.minus(at(Primitive.box(10, 0.5, 10), 4.5, 0, 4.5), holes);
      assertThat(bench.solid(plate).volume()).isCloseTo(50 - 8 * DISC, within(1e-11));
      assertThat(booleans.computed() - before).isEqualTo(shift == 0 ? 100 : 1);
      bench.assertVolume(plate, 50 - 8 * DISC);
    }
  }

  @Test
  void movingOneOfManyCrowdedCuttersRepeatsOnlyTheUnionsAboveIt() {
    for (double shift : new double[] {0, 0.01}) {
      KernelFixture bench = new KernelFixture(booleans);
      Operand[] steps = new Operand[96];
      for (int n = 0; n < steps.length; n++) {
        steps[n] = at(Primitive.box(3, 1, 1), n / 10.0, n == 40 ? shift : 0, 0);
      }
      long before = booleans.computed();
      Operand block = bench.minus(at(Primitive.box(20, 2, 2), 5, 0, 0), steps);
      bench.assertVolume(block, 80 - 12.5 - 3 * shift);
      // A leaf of six takes five Booleans, each of four levels one, and the cut itself one.
      assertThat(booleans.computed() - before).isEqualTo(shift == 0 ? 96 : 10);
    }
  }

  @Test
  void meshingCanBeCancelledAndTakenUpAgain() {
    KernelFixture bench = new KernelFixture(booleans);
    Operand cut = bench.minus(cube(2, 0, 0, 0), cube(2, 1, 1, 1));
    Solid solid = bench.solid(cut);
    Cancellation cancelled = new Cancellation();
    cancelled.cancel();
    assertThatThrownBy(() -> solid.mesh(64, cancelled)).isInstanceOf(CancellationException.class);
    bench.assertVolume(cut, 7);
  }

  @Test
  void aCancelledRunStopsAndLeavesNothingWrongBehind() {
    Cancellation cancellation = new Cancellation();
    BooleanKernel kernel = booleans.kernel(64, cancellation);
    List<CsgBody> cut =
        kernel.apply(
            List.of(cube(2, 0, 0, 0), cube(2, 2, 0, 0)),
            Operation.DIFFERENCE,
            List.of(cube(2, 1, 1, 1)));
    cancellation.cancel();
    assertThatThrownBy(() -> kernel.evaluateAll(cut)).isInstanceOf(CancellationException.class);
    new KernelFixture(booleans).assertVolume(new Operand(cut.get(0), Pose.IDENTITY), 7);
  }

  private static Solid carved(KernelFixture bench, boolean settling) {
    SplittableRandom random = new SplittableRandom(5);
    Operand solid = cube(2, 0, 0, 0);
    for (int i = 0; i < 40; i++) {
      Rotation turn = Rotation.euler(random.nextDouble(), random.nextDouble(), 0);
      Pose pose = new Pose(turn, random.nextDouble(), random.nextDouble(), random.nextDouble());
      Operand tool = new Operand(CsgBody.of(Primitive.box(0.4, 1, 0.3)), pose);
      solid = bench.apply(solid, i % 3 == 0 ? Operation.UNION : Operation.DIFFERENCE, tool);
      if (settling) {
        bench.solid(solid);
      }
    }
    return bench.solid(solid);
  }
}
